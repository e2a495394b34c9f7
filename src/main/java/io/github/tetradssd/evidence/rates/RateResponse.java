package io.github.tetradssd.evidence.rates;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import java.util.List;

/**
 * A discrete neighbour takes some of its levels more often.
 *
 * @param counted those levels
 * @param prior the design prior
 */
@Internal
public record RateResponse(List<String> counted, RatePrior prior) implements Response {
  /** Returns the squared Hellinger distance between two chances. */
  public static double separation(double a, double b) {
    return 1 - Math.sqrt(a * b) - Math.sqrt(Math.max(0, (1 - a) * (1 - b)));
  }

  @Override
  public double separation() {
    return prior.terms().stream()
        .mapToDouble(t -> t.weight() * separation(t.treated().mean(), t.control().mean()))
        .sum();
  }

  @Override
  public PowerCurve curve(double priorH0, Thresholds thresholds, Layout layout, Weighing weighing) {
    return new RateCurve(priorH0, thresholds, layout, prior, prior.widened(weighing.allowance()));
  }

  @Override
  public Analysis analysis(Weighing weighing) {
    RatePrior widened = prior.widened(weighing.allowance());
    return readings -> widened.logBf01(readings.batches());
  }
}
