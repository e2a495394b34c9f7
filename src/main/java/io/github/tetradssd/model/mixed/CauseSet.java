package io.github.tetradssd.model.mixed;

/**
 * The target and one set of its parents, on which a neighbour is regressed.
 *
 * @param weight this set's share of the prior
 * @param causes the target, and then the parents
 */
record CauseSet(double weight, int[] causes) {}
