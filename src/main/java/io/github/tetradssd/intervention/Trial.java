package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One edge in a real experiment.
 *
 * @param readings what was measured
 * @param analysis the test that fits it
 * @param continuation turns the curve of a fresh experiment into that of more rows like these
 */
@Internal
public record Trial(Readings readings, Analysis analysis, UnaryOperator<PowerCurve> continuation) {
  /** Returns a trial whose further rows come in two equal arms like those in hand. */
  static Trial ofArms(
      Readings readings,
      Analysis analysis,
      Supplier<Response> response,
      double drift,
      Weighing weighing) {
    return new Trial(
        readings,
        analysis,
        fresh ->
            response
                .get()
                .curve(fresh.priorH0(), fresh.thresholds(), new Layout(2, 0, drift), weighing));
  }
}
