package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Thresholds;
import java.util.List;

/**
 * A continuous neighbour's mean moves.
 *
 * @param effects the design prior, for a target that moves by one SD or from one level halfway to
 *     the other
 * @param strength how far it is planned to move for each 1 of u
 */
@Internal
public record MeanResponse(List<Effect> effects, double strength) implements Response {
  @Override
  public PowerCurve curve(double priorH0, Thresholds thresholds, Layout layout, Weighing weighing) {
    return new ContrastCurve(
        priorH0, thresholds, layout, weighing.factor(effects), effects, strength);
  }

  @Override
  public Analysis analysis(Weighing weighing) {
    return weighing.factor(effects).analysis();
  }

  @Override
  public double separation() {
    return effects.stream()
        .mapToDouble(
            e ->
                -e.weight()
                    * Math.expm1(-e.signal() * e.nu() * e.kappa() * strength * strength / 2))
        .sum();
  }

  @Override
  public List<String> counted() {
    return List.of();
  }
}
