package io.github.tetradssd.evidence.numeric;

import io.github.tetradssd.Internal;
import org.apache.commons.math3.special.Beta;

/** The beta distribution Beta(1/2, m/2), which is that of a squared correlation under H0. */
@Internal
public final class HalfBeta {
  /** A search over sizes asks for the same few values again and again; 0 is one not yet known. */
  private static final double[] LOG_NORMS = new double[1 << 12];

  private HalfBeta() {}

  /** Returns log B(1/2, m/2). */
  public static double logNorm(int m) {
    if (m >= LOG_NORMS.length) {
      return Beta.logBeta(0.5, m / 2.0);
    }
    if (LOG_NORMS[m] == 0) {
      LOG_NORMS[m] = Beta.logBeta(0.5, m / 2.0);
    }
    return LOG_NORMS[m];
  }
}
