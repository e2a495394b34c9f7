package io.github.tetradssd.evidence.numeric;

import io.github.tetradssd.Internal;
import java.util.Arrays;

/**
 * The distribution of W, the doses' sum of squares over their variance, as the nodes of a
 * quadrature rule. For n normal doses W is chi-square with n degrees of freedom.
 *
 * @param values the nodes
 * @param weights their weights, which need not sum to 1
 */
@Internal
public record DoseSquares(double[] values, double[] weights) {

  /** Below this n, three nodes are too few even for a rough answer. */
  private static final int FEWEST_GAUSS_ROWS = 30;

  /** More nodes than the fine rule has at any n. */
  private static final int MOST_NODES = 200;

  /** Returns a W that the design fixes. */
  public static DoseSquares fixed(double w) {
    return new DoseSquares(new double[] {w}, new double[] {1});
  }

  /** Returns the trapezoid rule in log W, which is good to 1e-10 even at n = 2. */
  public static DoseSquares fine(int n) {
    return trapezoid(n, 0.7, -25);
  }

  /** Leaves out the nodes whose density is below the mode's by {@code logTail}, in logs. */
  private static DoseSquares trapezoid(int n, double step, double logTail) {
    double spacing = step / Math.sqrt(n / 2.0 + 4);
    double[] values = new double[MOST_NODES];
    double[] weights = new double[MOST_NODES];
    int count = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int i = direction < 0 ? -1 : 0; ; i += direction) {
        double growth = Math.expm1(i * spacing);
        double logWeight = n / 2.0 * (i * spacing - growth);
        if (logWeight < logTail) {
          break;
        }
        values[count] = n * (1 + growth);
        weights[count++] = Math.exp(logWeight);
      }
    }
    return new DoseSquares(Arrays.copyOf(values, count), Arrays.copyOf(weights, count));
  }

  /**
   * Returns a rule of a fraction of the work: a coarse trapezoid rule, or three-point Gauss. With a
   * = n/2 + 2, its nodes are 2(a + t) at the roots t of t&sup3; - 3at - 2a, which is a shifted
   * Laguerre polynomial.
   */
  public static DoseSquares rough(int n) {
    if (n < FEWEST_GAUSS_ROWS) {
      return trapezoid(n, 1.6, -6);
    }
    double a = n / 2.0 + 2;
    double angle = Math.acos(1 / Math.sqrt(a));
    double[] values = new double[3];
    double[] weights = new double[3];
    for (int i = 0; i < 3; i++) {
      double t = 2 * Math.sqrt(a) * Math.cos((angle + 2 * Math.PI * i) / 3);
      values[i] = 2 * (a + t);
      weights[i] = 1 / ((a + t) * (t * t - a) * (t * t - a));
    }
    return new DoseSquares(values, weights);
  }

  /** Returns more than the rough rule's error in any chance, which falls with the cube of n. */
  public static double roughError(int n) {
    return n < FEWEST_GAUSS_ROWS ? 0.005 : 500 / ((double) n * n * n) + 1e-9;
  }
}
