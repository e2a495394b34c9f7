package io.github.tetradssd.experiment;

/**
 * The experiment that is expected to orient the most edges for its cost.
 *
 * @param variable its target
 * @param n the rows to collect
 * @param continues whether they are added to an experiment already run on this target
 * @param expectedEdges the edges it is expected to orient correctly, implied ones included
 */
public record NextExperiment(String variable, int n, boolean continues, double expectedEdges) {}
