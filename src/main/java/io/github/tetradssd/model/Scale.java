package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Moments;
import java.util.OptionalDouble;

/**
 * A variable's observational mean and spread, in its own units.
 *
 * @param mean its mean, which a covariance matrix does not tell
 * @param sd its standard deviation
 * @param rows the number of rows that they come from
 */
@Internal
public record Scale(OptionalDouble mean, double sd, int rows) {
  /** Stands in where no data are at hand, for what does not depend on them. */
  public static final Scale NOMINAL = new Scale(OptionalDouble.of(1), 1, Moments.FEWEST_ROWS);

  /** Reads the scale of one column. */
  public static Scale of(Moments moments, int column) {
    return new Scale(moments.mean(column), moments.sd(column), moments.rows());
  }
}
