package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import org.apache.commons.math3.special.Beta;

/**
 * How much of a variable's variation some labels explain, by an analysis of variance.
 *
 * @param share the share of the variance, less what as many random groups would explain
 * @param chance how often labels that mean nothing would explain as much (the F test's p-value)
 */
@Internal
public record Explained(double share, double chance) {
  /** Compares the labels within groups that are known to differ, such as arms or batches. */
  public static Explained by(Grouping labels, Grouping known, double[] values) {
    Grouping cells = known.and(labels);
    int before = known.degreesWithin(values);
    int after = cells.degreesWithin(values);
    double total = known.squaresWithin(values);
    if (after == before || after == 0 || !(total > 0)) {
      return new Explained(0, 1);
    }
    double left = Math.min(1, cells.squaresWithin(values) / total);
    return new Explained(
        1 - left * before / after, Beta.regularizedBeta(left, after / 2.0, (before - after) / 2.0));
  }
}
