package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import java.util.function.DoublePredicate;

/** Finds where a condition on positive numbers starts to hold. */
@Internal
public final class Bisection {
  private static final double PRECISION = 1e-6;

  private Bisection() {}

  /**
   * Returns the least number in a range at which it holds, or the range's end if it holds nowhere.
   * It must hold for every larger number too.
   */
  public static double least(double from, double to, DoublePredicate holds) {
    double low = from;
    double high = to;
    while (high > low * (1 + PRECISION)) {
      double middle = Math.sqrt(low * high);
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /**
   * Returns the greatest number in a range at which it holds, or the range's start. It must hold
   * for every smaller number too.
   */
  public static double greatest(double from, double to, DoublePredicate holds) {
    return 1 / least(1 / to, 1 / from, inverse -> holds.test(1 / inverse));
  }
}
