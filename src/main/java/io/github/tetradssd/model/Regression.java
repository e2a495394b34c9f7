package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Effect;

/**
 * The regression of a neighbour v on a target u and one set of u's parents, in standard units.
 *
 * @param weight this set's share of the prior
 * @param rho the correlation of u and v given the parents
 * @param nu the posterior's degrees of freedom
 * @param targetSquares u's sum of squares given the parents
 * @param noise the variance of v given u and the parents
 * @param noiseWhenSet its variance given u alone once u is set, when the parents add to the noise
 */
@Internal
public record Regression(
    double weight, double rho, double nu, double targetSquares, double noise, double noiseWhenSet) {
  /**
   * Returns the effect of moving the target by one SD, where the neighbour varies so much about its
   * prediction.
   */
  public Effect effect(double noiseInExperiment) {
    return new Effect(weight, rho, nu, 1 / targetSquares * noise / noiseInExperiment);
  }
}
