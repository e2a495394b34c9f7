package io.github.tetradssd.learning;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.fit.CurveFit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How an arrow's head follows its tail, where that is not a straight line. The values are in the
 * units that were analysed, and the head's other causes are at their means.
 *
 * @param arrow the arrow, or the likelier direction of an open edge
 * @param low the tail's 5% point, from which the edge's effect is stated
 * @param high its 95% point, up to which it is
 * @param change how much the head changes between the two
 * @param points the curve, over all the tail's values
 * @param rows up to 500 of the rows, less what the head's other causes add to them
 */
public record CurvedEffect(
    Arrow arrow, double low, double high, double change, List<Point> points, List<Point> rows) {
  private static final int STEPS = 30;
  private static final int MOST_ROWS = 500;

  /**
   * One point of a plot.
   *
   * @param cause the value of the arrow's tail
   * @param effect that of its head
   */
  public record Point(double cause, double effect) {}

  /** Takes a fit, and the edge's effect for one unit. */
  static CurvedEffect of(Arrow arrow, CurveFit fit, double slope) {
    double[] causes = fit.parentValues();
    DoubleSummaryStatistics range =
        DoubleStream.concat(DoubleStream.of(fit.low(), fit.high()), Arrays.stream(causes))
            .summaryStatistics();
    int shown = Math.min(MOST_ROWS, causes.length);
    return new CurvedEffect(
        arrow,
        fit.low(),
        fit.high(),
        slope * (fit.high() - fit.low()),
        IntStream.rangeClosed(0, STEPS)
            .boxed()
            .flatMapToDouble(
                step ->
                    DoubleStream.of(
                        range.getMin() + (range.getMax() - range.getMin()) * step / STEPS,
                        fit.low() + (fit.high() - fit.low()) * step / STEPS))
            .sorted()
            .distinct()
            .mapToObj(value -> new Point(value, fit.curve().applyAsDouble(value)))
            .toList(),
        IntStream.range(0, shown)
            .map(i -> (int) ((long) i * causes.length / shown))
            .mapToObj(row -> new Point(causes[row], fit.values()[row]))
            .toList());
  }
}
