package io.github.tetradssd.response.comparison;

import io.github.tetradssd.Internal;

/**
 * How much the outcome varies between units that were handled alike.
 *
 * @param mean its mean in the untreated rows
 * @param sd its standard deviation within arms and batches
 * @param adjustedSd the same after its covariates and its baseline
 * @param degrees the degrees of freedom of that
 * @param isBinary whether all its values are 0 or 1
 * @param lost the share of the rows that lack it
 */
@Internal
public record OutcomeSpread(
    double mean, double sd, double adjustedSd, int degrees, boolean isBinary, double lost) {}
