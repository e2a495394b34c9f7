package io.github.tetradssd.evidence.rates;

import io.github.tetradssd.Internal;
import java.util.function.IntToDoubleFunction;

/**
 * A Beta distribution for the chance of an outcome.
 *
 * @param hits its first parameter
 * @param misses its second
 */
@Internal
public record Rate(double hits, double misses) {
  private static final double EXTREME = 1e-9;

  /** Returns the Beta with a mean and a variance, but worth at most so many rows. */
  public static Rate matching(double mean, double variance, int mostRows) {
    double inside = Math.max(EXTREME, Math.min(1 - EXTREME, mean));
    return of(inside, Math.max(1, Math.min(mostRows, inside * (1 - inside) / variance - 1)));
  }

  static Rate of(double mean, double size) {
    return new Rate(mean * size, (1 - mean) * size);
  }

  double size() {
    return hits + misses;
  }

  double mean() {
    return hits / size();
  }

  /** Allows for a rate in the experiment that differs from the observed one. */
  Rate widened(double allowance) {
    double size = 1 / (1 / size() + allowance * allowance / 2);
    return new Rate(0.5 + size * mean(), 0.5 + size * (1 - mean()));
  }

  Rate given(int moreHits, int units) {
    return new Rate(hits + moreHits, misses + units - moreHits);
  }

  /** Returns the log chance of one sequence of n units, as a function of its number of hits. */
  IntToDoubleFunction logSequence(int n) {
    double norm = logGamma(size()) - logGamma(hits) - logGamma(misses) - logGamma(size() + n);
    return x -> norm + logGamma(hits + x) + logGamma(misses + (n - x));
  }

  /**
   * Stirling's series, which is several times as fast as the library's, and as exact from 15 on. A
   * smaller argument is moved up to there.
   */
  static double logGamma(double x) {
    if (x < 15) {
      double product = 1;
      double shifted = x;
      for (; shifted < 15; shifted++) {
        product *= shifted;
      }
      return logGamma(shifted) - Math.log(product);
    }
    double inverse = 1 / (x * x);
    return (x - 0.5) * Math.log(x)
        - x
        + 0.9189385332046728
        + (1.0 / 12 - inverse * (1.0 / 360 - inverse * (1.0 / 1260 - inverse / 1680))) / x;
  }
}
