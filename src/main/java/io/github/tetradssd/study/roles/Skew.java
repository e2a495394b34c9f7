package io.github.tetradssd.study.roles;

import io.github.tetradssd.Internal;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;

/** Tells whether values belong on a logarithmic scale. */
@Internal
public final class Skew {
  private Skew() {}

  /**
   * Returns whether some positive values have more than a certain skewness, which their logarithm
   * lessens.
   */
  public static boolean isLessenedByLogarithm(double[] values, double least) {
    double skewness = new Skewness().evaluate(values);
    return skewness > least
        && Math.abs(new Skewness().evaluate(Arrays.stream(values).map(StrictMath::log).toArray()))
            < skewness;
  }
}
