package io.github.tetradssd.response.comparison;

import java.util.Optional;

/**
 * What one experiment changed in one variable, by a plain regression that assumes nothing about the
 * graph. Its standard error is the HC2 one. With two arms and nothing else, it is Welch's test.
 *
 * @param treatment the treatment's label, or the variable that was set
 * @param setTo for a discrete variable that was set, its level
 * @param against the controls' label, or the level that {@code setTo} is compared with; a slope has
 *     none
 * @param variable the variable that may have changed
 * @param level for a discrete variable, the level whose proportion is compared
 * @param difference the difference of means or proportions, or the slope for one unit of a dose
 * @param standardError its standard error
 * @param low the lower end of its 95% confidence interval
 * @param high the upper end
 * @param pValue the two-sided p-value, not adjusted for the other comparisons
 * @param rows the number of rows that are compared
 * @param status how it stands among the study's responses
 */
public record TreatmentComparison(
    String treatment,
    Optional<String> setTo,
    Optional<String> against,
    String variable,
    Optional<String> level,
    double difference,
    double standardError,
    double low,
    double high,
    double pValue,
    int rows,
    Status status) {
  /**
   * How a comparison stands among the study's responses, which allow for their number and for
   * drift.
   */
  public enum Status {
    /** The response is shown. */
    SHOWN,
    /** It is not. */
    NOT_SHOWN,
    /** The variable is the treatment's own target. */
    OWN_TARGET
  }

  /** Returns whether it is a slope on doses, and no difference between groups. */
  public boolean isSlope() {
    return against.isEmpty();
  }
}
