package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.study.arms.EdgeRows;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One edge in a real experiment.
 *
 * @param rows its rows
 * @param reading sums those rows, or what a check has made of them; it fails with {@link
 *     UnusableData} if they are too few
 * @param analysis the test that fits the sums
 * @param continuation turns the curve of a fresh experiment into that of more rows like these
 */
@Internal
public record Trial(
    EdgeRows rows,
    Function<EdgeRows, Readings> reading,
    Analysis analysis,
    UnaryOperator<PowerCurve> continuation) {
  /** Returns a trial whose further rows come in two equal arms like those in hand. */
  public static Trial ofArms(
      EdgeRows rows,
      Function<EdgeRows, Readings> reading,
      Analysis analysis,
      Supplier<Response> response,
      double drift,
      Weighing weighing) {
    return new Trial(
        rows,
        reading,
        analysis,
        fresh ->
            response
                .get()
                .curve(fresh.priorH0(), fresh.thresholds(), new Layout(2, 0, drift), weighing));
  }

  /** Returns the sums of its own rows. */
  public Readings readings() {
    return reading.apply(rows);
  }
}
