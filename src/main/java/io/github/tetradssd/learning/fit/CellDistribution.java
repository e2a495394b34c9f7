package io.github.tetradssd.learning.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The distribution of one empty cell given the rest of its row. It is a product of normal factors,
 * which straight relations give, and of any others, from curves and levels.
 */
final class CellDistribution {
  private final List<DoubleUnaryOperator> others = new ArrayList<>();
  private double precision;

  /** The precision times the mean of the normal factors. */
  private double weightedMean;

  /** Forgets every factor. */
  void clear() {
    others.clear();
    precision = 0;
    weightedMean = 0;
  }

  /** Adds the knowledge that the cell times a slope is near some value, with normal noise. */
  void addNormal(double slope, double value, double variance) {
    precision += slope * slope / variance;
    weightedMean += slope * value / variance;
  }

  /** Adds any factor, as its logarithm at each value of the cell. */
  void add(DoubleUnaryOperator logFactor) {
    others.add(logFactor);
  }

  /** Draws the number of a level. */
  double drawLevel(int levels, RandomGenerator random) {
    int drawn = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int level = 0; level < levels; level++) {
      // The largest of these wins with just its probability (the Gumbel-max rule).
      double key =
          level * (weightedMean - precision * level / 2)
              + logOfOthers(level)
              - Math.log(random.nextExponential());
      if (key > best) {
        best = key;
        drawn = level;
      }
    }
    return drawn;
  }

  /**
   * Draws a number: exactly if every factor is normal, and otherwise by one step of elliptical
   * slice sampling (Murray, Adams and MacKay, 2010) from its present value.
   */
  double drawNumber(double present, RandomGenerator random) {
    double mean = weightedMean / precision;
    double noise = random.nextGaussian() / Math.sqrt(precision);
    if (others.isEmpty()) {
      return mean + noise;
    }
    double least = logOfOthers(present) - random.nextExponential();
    double angle = random.nextDouble(2 * Math.PI);
    double low = angle - 2 * Math.PI;
    double high = angle;
    while (high - low > 1e-9) {
      double value = mean + (present - mean) * Math.cos(angle) + noise * Math.sin(angle);
      if (logOfOthers(value) > least) {
        return value;
      }
      low = angle < 0 ? angle : low;
      high = angle < 0 ? high : angle;
      angle = low + (high - low) * random.nextDouble();
    }
    return present;
  }

  private double logOfOthers(double value) {
    double sum = 0;
    for (DoubleUnaryOperator factor : others) {
      sum += factor.applyAsDouble(value);
    }
    return sum;
  }
}
