package io.github.tetradssd.evidence.numeric;

import io.github.tetradssd.Internal;
import java.util.random.RandomGenerator;

/** Random variates, fast enough for the inner loop of a simulation. */
@Internal
public final class Variates {
  private Variates() {}

  /** Draws a chi-square variate by the rejection method of Marsaglia and Tsang (2000). */
  public static double chiSquare(double degrees, RandomGenerator random) {
    if (degrees <= 0) {
      return 0;
    }
    if (degrees < 2) {
      return chiSquare(degrees + 2, random) * Math.pow(1 - random.nextDouble(), 2 / degrees);
    }
    double d = degrees / 2 - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double z = random.nextGaussian();
      double root = 1 + c * z;
      double v = root * root * root;
      double u = random.nextDouble();
      if (v > 0
          && (u < 1 - 0.0331 * z * z * z * z
              || Math.log(u) < z * z / 2 + d * (1 - v + Math.log(v)))) {
        return 2 * d * v;
      }
    }
  }
}
