package io.github.tetradssd.response;

/**
 * What one variable's responses are measured against.
 *
 * @param usual its usual level beside each set of controls
 * @param sd its standard deviation
 * @param degrees the degrees of freedom of that
 */
record ResponseScale(double[] usual, double sd, double degrees) {}
