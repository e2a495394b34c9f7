package io.github.tetradssd.learning;

import io.github.tetradssd.learning.fit.DirectEffects;
import java.util.OptionalDouble;

/**
 * How much an arrow's head changes for one unit of its tail while its other causes stay the same,
 * in the units that were analysed. A variable with two levels counts as 0 at the first in
 * alphabetical order and 1 at the second. With more levels it is the largest difference between
 * two, and has no sign. Along a curve it is the mean over the range that {@link CurvedEffect}
 * gives.
 *
 * @param size the posterior mean, given the arrow
 * @param standardError the posterior standard deviation; there is none with more than two levels
 */
public record DirectEffect(double size, OptionalDouble standardError) {
  static DirectEffect of(DirectEffects.Size size) {
    return new DirectEffect(
        size.mean(),
        Double.isNaN(size.sd()) ? OptionalDouble.empty() : OptionalDouble.of(size.sd()));
  }
}
