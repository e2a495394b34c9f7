package io.github.tetradssd.evidence.numeric;

import io.github.tetradssd.Internal;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** Kummer's confluent hypergeometric function, which Commons Math lacks. */
@Internal
public final class Kummer {
  private static final double TOLERANCE = 1e-16;

  /** Up to here the series can start at its first term without overflow. */
  private static final int NEAR = 100;

  private Kummer() {}

  /**
   * Returns log 1F1(a; 1/2; z) for a &ge; 1/2 and z &ge; 0. The terms are positive and have one
   * peak, so they are summed outward from it, in O(sqrt z) steps.
   */
  public static double logHalf(double a, double z) {
    double half = (z - 1.5) / 2;
    double peak = Math.floor(half + Math.sqrt(Math.max(0, half * half + a * z - 0.5)));
    double start = peak < NEAR ? 0 : peak;
    double sum = 1;
    double term = 1;
    for (double j = start; j <= peak || term > TOLERANCE * sum; j++) {
      term *= (a + j) * z / ((j + 0.5) * (j + 1));
      sum += term;
    }
    if (start == 0) {
      return Math.log(sum);
    }
    term = 1;
    for (double j = start - 1; j >= 0 && term > TOLERANCE * sum; j--) {
      term *= (j + 0.5) * (j + 1) / ((a + j) * z);
      sum += term;
    }
    return Math.log(sum)
        + start * Math.log(z)
        - Math.log(start)
        - Beta.logBeta(a, start)
        + Gamma.logGamma(0.5)
        - Gamma.logGamma(start + 0.5);
  }
}
