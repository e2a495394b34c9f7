package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.contrast.MeanResponse;
import io.github.tetradssd.evidence.contrast.Response;
import java.util.ArrayList;
import java.util.List;

/**
 * The prediction for a continuous neighbour of a continuous target.
 *
 * @param terms a regression for each set of parents that the target may have
 * @param sampled whether those sets are a seeded sample rather than all
 */
@Internal
public record Regressions(List<Regression> terms, boolean sampled) implements Prediction {
  /** Returns the prediction of a single correlation from some rows, with nu degrees of freedom. */
  static Prediction ofCorrelation(double rho, int rows, double nu) {
    double noise = (1 - rho) * (1 + rho);
    return new Regressions(List.of(new Regression(1, rho, nu, rows - 1, noise, noise)), false);
  }

  @Override
  public Response whenSet(Doses doses) {
    return response(doses.spread(), true);
  }

  /** A shifted target keeps its own variation, and so does the neighbour. */
  @Override
  public Response whenShifted(double sds) {
    return response(Math.abs(sds) / 2, false);
  }

  private Response response(double strength, boolean set) {
    List<Effect> effects = new ArrayList<>(terms.size());
    for (Regression term : terms) {
      effects.add(term.effect(set ? term.noiseWhenSet() : 1));
    }
    return new MeanResponse(effects, strength);
  }
}
