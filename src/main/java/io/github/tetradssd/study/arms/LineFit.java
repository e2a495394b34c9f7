package io.github.tetradssd.study.arms;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Scatter;
import java.util.Arrays;

/**
 * A straight line with one slope, and an intercept for each batch. Only rows with both values
 * count.
 *
 * @param x each row's x less its batch's mean, or NaN if the row does not count
 * @param y the same for y
 * @param sums their sums of squares and products
 * @param rows the number of rows that count
 * @param degrees that number less the batches that they are in
 */
@Internal
public record LineFit(double[] x, double[] y, Scatter sums, int rows, int degrees) {
  /** Fits y on x. */
  public static LineFit of(double[] x, double[] y, Grouping batches) {
    double[] u = batches.centre(whereBoth(x, y));
    double[] v = batches.centre(whereBoth(y, x));
    double uu = 0;
    double uv = 0;
    double vv = 0;
    int rows = 0;
    for (int row = 0; row < u.length; row++) {
      if (!Double.isNaN(u[row])) {
        uu += u[row] * u[row];
        uv += u[row] * v[row];
        vv += v[row] * v[row];
        rows++;
      }
    }
    return new LineFit(u, v, new Scatter(uu, uv, vv), rows, batches.degreesWithin(u));
  }

  /** Returns some values, with NaN wherever another column has it. */
  public static double[] whereBoth(double[] values, double[] other) {
    double[] both = values.clone();
    for (int row = 0; row < both.length; row++) {
      both[row] = Double.isNaN(other[row]) ? Double.NaN : both[row];
    }
    return both;
  }

  /** Returns the slope, which is 0 if x does not vary. */
  public double slope() {
    return sums.uu() > 0 ? sums.uv() / sums.uu() : 0;
  }

  /** Returns each row's distance from the line. */
  public double[] residuals() {
    double slope = slope();
    double[] residuals = new double[x.length];
    Arrays.setAll(residuals, row -> y[row] - slope * x[row]);
    return residuals;
  }

  /** Returns the sum of their squares. */
  public double residualSquares() {
    return Math.max(0, sums.vv() - slope() * sums.uv());
  }

  /** Returns their degrees of freedom. */
  public int residualDegrees() {
    return degrees - (sums.uu() > 0 ? 1 : 0);
  }

  /** Returns the slope's standard error. */
  public double slopeError() {
    return Math.sqrt(residualSquares() / residualDegrees() / sums.uu());
  }
}
