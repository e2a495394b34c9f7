package io.github.tetradssd.evidence.numeric;

import io.github.tetradssd.Internal;
import org.apache.commons.math3.special.Beta;

/** Student's t distribution, as the checks on an experiment use it. */
@Internal
public final class Student {
  private Student() {}

  /** Returns the chance of a statistic at least this far from 0. */
  public static double twoSided(double t, double degrees) {
    return Double.isNaN(t)
        ? 1
        : Beta.regularizedBeta(degrees / (degrees + t * t), degrees / 2, 0.5);
  }
}
