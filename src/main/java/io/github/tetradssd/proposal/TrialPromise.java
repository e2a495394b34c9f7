package io.github.tetradssd.proposal;

import io.github.tetradssd.learning.GraphBasis;
import java.util.List;

/**
 * The promise of a new trial with two equal arms. Sizes count the units of both.
 *
 * @param treatment the label of the treated arm
 * @param difference the smallest difference that matters, in the outcome's own units
 * @param sd the standard deviation that the sizes assume, after any covariates
 * @param size the proposed size with its chances, which is 0 if none is allowed
 * @param classicalN the size at which a two-sided t-test at 0.05 has the wanted power, or 0 if that
 *     is not allowed
 * @param cost the cost of the proposed size
 * @param curve the chances at other sizes
 */
public record TrialPromise(
    String treatment,
    double difference,
    double sd,
    Point size,
    int classicalN,
    double cost,
    List<Point> curve)
    implements Promise {
  /**
   * One size of the trial, if the true difference is the smallest that matters.
   *
   * @param n the units of both arms
   * @param chance the chance of a decisive Bayes factor for an effect
   * @param classicalPower the power of a two-sided t-test at 0.05
   */
  public record Point(int n, double chance, double classicalPower) {}

  @Override
  public int samples() {
    return size.n;
  }

  @Override
  public GraphBasis basis() {
    return GraphBasis.EXPERIMENTS;
  }
}
