package io.github.tetradssd.proposal;

/**
 * What a proposal of some size is expected to do.
 *
 * @param samples its samples, with any controls
 * @param cost their cost
 * @param settled the share of the open edges that end with the true arrow, or are rightly dropped
 *     or put down to a hidden cause
 * @param standardError the simulation's standard error of that share
 * @param backward the share that end with the wrong arrow
 * @param runs the number of simulated studies behind it
 */
public record Expectation(
    int samples, double cost, double settled, double standardError, double backward, int runs) {}
