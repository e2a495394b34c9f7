package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.contrast.ContrastFactor;
import io.github.tetradssd.response.comparison.ExperimentComparison;
import java.util.OptionalInt;

/**
 * What the clearest experiment on one variable, or one treatment, says of its effect on the
 * outcome.
 *
 * @param test the comparison
 * @param error its standard error, with any drift
 * @param variable the variable whose effect it measures, unless it speaks only of a treatment as a
 *     whole
 * @param moved how far it moved that variable in its own units; 1 for a slope, a level or a
 *     treatment
 */
@Internal
public record Tested(ExperimentComparison test, double error, OptionalInt variable, double moved) {
  /** Returns the comparison in standard errors. */
  public double t() {
    return test.comparison().difference() / error;
  }

  /** Returns the paper's Bayes factor for an effect against none, as a natural logarithm. */
  public double logBayesFactor() {
    int degrees = (int) Math.round(test.degrees());
    return -ContrastFactor.OBJECTIVE.logBf01(
        new ContrastFactor.Size(degrees + 1, Math.max(2, test.weight()), 1), t() * t() / degrees);
  }

  /** Returns the effect for one unit, a level or the treatment. */
  double effect() {
    return test.comparison().difference() / moved;
  }

  /** Returns the standard error of that. */
  double effectError() {
    return error / Math.abs(moved);
  }
}
