package io.github.tetradssd.evidence;

import io.github.tetradssd.Internal;

/**
 * One variable in one arm.
 *
 * @param n the number of units in which it was measured
 * @param mean its mean there, or 0 if there are none
 * @param squares its sum of squares about that mean
 */
@Internal
public record Summary(int n, double mean, double squares) {
  /** No units. */
  public static final Summary EMPTY = new Summary(0, 0, 0);

  /** Summarises the values that are not NaN. */
  public static Summary of(double[] values) {
    int n = 0;
    double mean = 0;
    double squares = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        double gap = value - mean;
        mean += gap / ++n;
        squares += gap * (value - mean);
      }
    }
    return new Summary(n, mean, squares);
  }

  /** Returns the number of ones among values that are 0 or 1. */
  public int hits() {
    return (int) Math.round(n * mean);
  }

  /** Returns the summary of both sets of units together. */
  public Summary plus(Summary other) {
    double share = other.n == 0 ? 0 : other.n / (double) (n + other.n);
    double gap = other.mean - mean;
    return new Summary(
        n + other.n, mean + share * gap, squares + other.squares + n * share * gap * gap);
  }

  /** Returns the summary with an amount added to every unit. */
  public Summary moved(double amount) {
    return new Summary(n, mean + amount, squares);
  }
}
