package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.MathArrays;

/**
 * A natural cubic spline with four knots. Beside a variable's own column it needs two more, and it
 * is straight beyond its outer knots.
 */
@Internal
public final class Spline {
  /** The number of columns that it adds. */
  public static final int COLUMNS = 2;

  /** The percentiles at which the knots lie. */
  private static final double[] PERCENTILES = {5, 35, 65, 95};

  private final double[] knots;

  private Spline(double[] knots) {
    this.knots = knots;
  }

  /**
   * Returns the spline for a variable's values, which may be NaN, unless there are only two
   * different ones. Where so many values are tied that knots would coincide, each value counts
   * once.
   */
  public static Optional<Spline> of(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double[] distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    if (distinct.length < 3) {
      return Optional.empty();
    }
    double[] knots = knots(sorted);
    return Optional.of(
        new Spline(
            MathArrays.isMonotonic(knots, MathArrays.OrderDirection.INCREASING, true)
                ? knots
                : knots(distinct)));
  }

  private static double[] knots(double[] values) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(values);
    return Arrays.stream(PERCENTILES).map(percentile::evaluate).toArray();
  }

  /** Returns the first knot, which is the 5% point of the values. */
  public double low() {
    return knots[0];
  }

  /** Returns the last knot, which is their 95% point. */
  public double high() {
    return knots[3];
  }

  /** Returns one of the two columns at a value. */
  public double at(int column, double value) {
    double last = knots[3] - knots[2];
    return cube(value, column)
        - cube(value, 2) * (knots[3] - knots[column]) / last
        + cube(value, 3) * (knots[2] - knots[column]) / last;
  }

  /** Returns one of the two columns at each of some values. */
  public double[] column(int column, double[] values) {
    double[] all = new double[values.length];
    for (int row = 0; row < all.length; row++) {
      all[row] = at(column, values[row]);
    }
    return all;
  }

  private double cube(double value, int knot) {
    double past = Math.max(0, value - knots[knot]) / (knots[3] - knots[0]);
    return past * past * past;
  }
}
