package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** How far values lie from their median, which a few extreme ones cannot hide. */
@Internal
public final class RobustSpread {
  /** The median absolute deviation of a standard normal variable. */
  private static final double MAD = 0.6745;

  private RobustSpread() {}

  /** Returns each value's distance from the median. */
  public static double[] distances(double[] values) {
    double median = new Median().evaluate(values);
    return Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
  }

  /** Returns the standard deviation of a normal variable that has such distances. */
  public static double sd(double[] distances) {
    return new Median().evaluate(distances) / MAD;
  }
}
