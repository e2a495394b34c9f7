package io.github.tetradssd.proposal;

import io.github.tetradssd.learning.GraphBasis;
import java.util.List;

/**
 * The promise of experiments on the likely causes of an outcome.
 *
 * @param levers the levers, the best first
 * @param confirmed the causes that an experiment has shown already
 * @param refuted the variables that were moved with no sign of an effect
 * @param curve the first lever's chance of success at other sizes
 * @param samples the samples on the run sheet. Treatments share their controls, so these can be
 *     fewer than the levers' own.
 * @param cost their cost
 * @param basis what the levers' chances rest on
 */
public record LeverPromise(
    List<Lever> levers,
    List<String> confirmed,
    List<String> refuted,
    List<Point> curve,
    int samples,
    double cost,
    GraphBasis basis)
    implements Promise {
  /**
   * One size of the first lever's experiment.
   *
   * @param n its samples
   * @param success the chance that the lever is a cause, and that they show it
   */
  public record Point(int n, double success) {}

  /** Returns the levers that are on the run sheet. */
  public List<Lever> proposed() {
    return levers.stream().filter(Lever::proposed).toList();
  }
}
