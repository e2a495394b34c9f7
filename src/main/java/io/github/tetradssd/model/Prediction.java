package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Effect;
import java.util.ArrayList;
import java.util.List;

/**
 * The design prior of one edge: how the neighbour depends on the target, if it is its effect.
 *
 * @param terms a regression for each set of parents that the target may have
 * @param sampled whether those sets are a seeded sample rather than all
 */
@Internal
public record Prediction(List<Regression> terms, boolean sampled) {
  /** Returns the prediction of a single correlation from some rows, with nu degrees of freedom. */
  public static Prediction ofCorrelation(double rho, int rows, double nu) {
    double noise = (1 - rho) * (1 + rho);
    return new Prediction(List.of(new Regression(1, rho, nu, rows - 1, noise, noise)), false);
  }

  /** Returns the effects of setting the target to values of some spread, in its SDs. */
  public List<Effect> whenSet(double spread) {
    List<Effect> effects = new ArrayList<>(terms.size());
    for (Regression term : terms) {
      effects.add(term.effect(spread, term.noiseWhenSet()));
    }
    return effects;
  }

  /**
   * Returns the effects of moving the target by one SD. It keeps its own variation, and so does the
   * neighbour.
   */
  public List<Effect> whenShifted() {
    List<Effect> effects = new ArrayList<>(terms.size());
    for (Regression term : terms) {
      effects.add(term.effect(1, 1));
    }
    return effects;
  }
}
