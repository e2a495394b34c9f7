package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Moments;
import java.util.OptionalDouble;

/**
 * A variable's observational mean and spread, in its own units.
 *
 * @param mean its mean, which a covariance matrix does not tell
 * @param sd its standard deviation
 */
@Internal
public record Scale(OptionalDouble mean, double sd) {
  /** Reads the scale of one column. */
  public static Scale of(Moments moments, int column) {
    return new Scale(moments.mean(column), moments.sd(column));
  }
}
