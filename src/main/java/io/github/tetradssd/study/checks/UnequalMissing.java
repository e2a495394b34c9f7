package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * Allows only an outward arrow where the arms have lost clearly different shares of a neighbour's
 * values. If a treatment pushes it past a detection limit, the values that are left look unmoved.
 */
@Internal
public final class UnequalMissing implements RowCheck {
  /**
   * The chance of a false alarm, over all the neighbours of one experiment, or all the experiments
   * of a study.
   */
  private static final double FALSE_ALARM = 0.005;

  @Override
  public boolean allows(ExperimentData data, Test test) {
    EdgeRows rows = test.rows();
    if (Summary.of(rows.neighbor()).n() == rows.neighbor().length) {
      return true;
    }
    Summary first = Summary.EMPTY;
    Summary second = Summary.EMPTY;
    for (Readings.Batch batch :
        rows.arms(
            Arrays.stream(rows.neighbor()).map(value -> Double.isNaN(value) ? 1 : 0).toArray())) {
      // A batch in which the neighbour was not measured at all says nothing of the arms.
      if (batch.treated().hits() + batch.control().hits()
          < batch.treated().n() + batch.control().n()) {
        first = first.plus(batch.treated());
        second = second.plus(batch.control());
      }
    }
    List<String> arms =
        rows.dosed()
            ? List.of("the rows with high doses", "those with low ones")
            : rows.table().record(rows.table().rows() - 1).handling().isUntreated()
                ? List.of("the treated rows", "the controls")
                : List.of("the rows at one level", "those at the other");
    Optional<String> shares =
        between(first, arms.get(0), second, arms.get(1), data.neighbors().size());
    shares.ifPresent(
        words ->
            data.warn(
                WarningCode.UNEQUAL_MISSING,
                List.of(test.neighbor()),
                "has " + test.neighbor() + words));
    return shares.isEmpty() || test.verdict().equals(Optional.of(Hypothesis.H1));
  }

  /**
   * Compares two groups' losses, where 1 stands for a lost row.
   *
   * @param tests how many such comparisons share the chance of a false alarm
   * @return the end of a warning that begins by naming what is missing, if they clearly differ
   */
  static Optional<String> between(
      Summary first, String firstName, Summary second, String secondName, int tests) {
    if (first.n() == 0
        || second.n() == 0
        || fishersExactTest(first, second) >= FALSE_ALARM / Math.max(1, tests)) {
      return Optional.empty();
    }
    return Optional.of(
        " missing in "
            + Words.fixed(100 * first.mean(), 0)
            + "% of "
            + firstName
            + " and "
            + Words.fixed(100 * second.mean(), 0)
            + "% of "
            + secondName
            + ". The values that are left may bias the comparison or hide a response, so no arrow"
            + " into a target is drawn from them. If the missing values are beyond a detection"
            + " limit, fill them in with --detection-limit.");
  }

  /** Returns the two-sided p-value of two arms' shares of ones, as twice the smaller tail. */
  private static double fishersExactTest(Summary first, Summary second) {
    HypergeometricDistribution lost =
        new HypergeometricDistribution(
            null, first.n() + second.n(), Math.max(1, first.hits() + second.hits()), first.n());
    return first.hits() + second.hits() == 0
        ? 1
        : 2
            * Math.min(
                lost.cumulativeProbability(first.hits()),
                lost.upperCumulativeProbability(first.hits()));
  }
}
