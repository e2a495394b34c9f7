package io.github.tetradssd.study;

import io.github.tetradssd.Internal;

/**
 * One file, Data box, data frame or simulation that some of a study's rows came from.
 *
 * @param number its place among the study's, in the order given
 * @param description how messages speak of it, such as "the controls"
 * @param observational whether it is the study's separate set of observations
 * @param summarised whether it was a table of frequencies or a covariance matrix, from which rows
 *     were made
 */
@Internal
public record Origin(int number, String description, boolean observational, boolean summarised) {
  /** Creates the origin of rows that are used as they were given. */
  public Origin(int number, String description, boolean observational) {
    this(number, description, observational, false);
  }
}
