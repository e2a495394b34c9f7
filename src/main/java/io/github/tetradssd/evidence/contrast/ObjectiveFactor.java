package io.github.tetradssd.evidence.contrast;

import org.apache.commons.math3.special.Beta;

/** BF01 = g(W - 1) (1 - r&sup2;)^((m-1)/2), which for equal arms without drift is the paper's. */
final class ObjectiveFactor implements ContrastFactor {
  @Override
  public double logBf01(Size size, double odds) {
    return logCeiling(size) - (size.degrees() - 1) / 2.0 * Math.log1p(odds);
  }

  @Override
  public double oddsAt(Size size, double logBf) {
    return Math.max(0, Math.expm1(2 * (logCeiling(size) - logBf) / (size.degrees() - 1)));
  }

  private static double logCeiling(Size size) {
    return Math.log((size.weight() - 1) / Math.PI) + Beta.logBeta(0.5, (size.weight() - 1) / 2);
  }
}
