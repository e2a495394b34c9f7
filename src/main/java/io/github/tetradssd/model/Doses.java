package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The values that a target is set to, in SDs from its observational mean.
 *
 * @param spread their standard deviation
 * @param low a few that stand for those below their centre
 * @param high and for those above it
 */
@Internal
public record Doses(double spread, List<Double> low, List<Double> high) {
  /** The means of the four quarters of a half-normal distribution. */
  private static final List<Double> QUARTERS = List.of(0.158, 0.491, 0.895, 1.647);

  /** Returns the doses of a plan. */
  public static Doses of(Design design, double spread) {
    List<Double> low = new ArrayList<>();
    List<Double> high = new ArrayList<>();
    for (double z : design == Design.NORMAL ? QUARTERS : List.of(1.0)) {
      low.add(-spread * z);
      high.add(spread * z);
    }
    return new Doses(spread, low, high);
  }

  /**
   * Draws n values of mean 0 in mirrored pairs, so that half lie on each side. Their mean square is
   * 1.
   */
  public static double[] draw(Design design, int n, RandomGenerator random) {
    double[] values = new double[n];
    for (int i = 1; i < n; i += 2) {
      values[i] = design == Design.NORMAL ? random.nextGaussian() : 1;
      values[i - 1] = -values[i];
    }
    values[n - 1] = n % 2 == 0 ? values[n - 1] : design == Design.NORMAL ? 0 : 1;
    Summary drawn = Summary.of(values);
    Arrays.setAll(values, i -> (values[i] - drawn.mean()) / Math.sqrt(drawn.squares() / n));
    return values;
  }
}
