package io.github.tetradssd.experiment.orientation;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Results;
import io.github.tetradssd.intervention.Trial;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.checks.Outliers;
import io.github.tetradssd.study.checks.RowCheck;
import io.github.tetradssd.study.checks.UnequalMissing;
import io.github.tetradssd.study.checks.UnusedLabels;
import io.github.tetradssd.support.WarningCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** One experiment that was run, and the tests of its target's edges. */
final class RealExperiment {
  private final ExperimentData data;
  private final Settings settings;

  private final Results results;
  private final List<RowCheck> checks;
  private final Map<String, Trial> seen = new HashMap<>();

  RealExperiment(ExperimentData data, Settings settings) {
    this.data = data;

    this.settings = settings;
    results = settings.kinds().read(data);
    TableOptions options = settings.tableOptions();
    checks =
        List.of(
            new UnequalMissing(),
            new Outliers(),
            new UnusedLabels(
                options.isDetected(ColumnRole.Role.BATCH)
                    && options.isDetected(ColumnRole.Role.UNIT)));
  }

  /** Tests the edge to a neighbour, or warns why that cannot be done. */
  Optional<TestOutcome> test(String neighbor, EdgeQuestion edge) {
    try {
      Optional<TestOutcome> outcome = outcome(neighbor, edge, data);
      if (outcome
          .filter(test -> !test.decisiveFor().equals(edge.thresholds().decide(test.logBf01())))
          .isPresent()) {
        results.withheld();
      }
      return outcome;
    } catch (UnusableData e) {
      data.warn(
          WarningCode.NOT_TESTED,
          List.of(neighbor),
          "cannot test " + new Link(data.target(), neighbor) + ": " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  /** Tests an edge that nobody asked about, if the data happen to allow it. */
  Optional<TestOutcome> testIfPossible(String neighbor, EdgeQuestion edge) {
    try {
      return outcome(neighbor, edge, data.quietly());
    } catch (UnusableData | InputException e) {
      return Optional.empty();
    }
  }

  /** Returns whether the test of a neighbour could rely on the target having moved. */
  boolean isDelivered(String neighbor) {
    return requireNonNull(seen.get(neighbor)).readings().delivered();
  }

  /** Returns how many more rows, as planned, the inconclusive test of a neighbour needs. */
  OptionalInt moreRows(String neighbor, PowerCurve planned) {
    Trial trial = requireNonNull(seen.get(neighbor));
    return trial
        .continuation()
        .apply(planned)
        .moreRows(
            trial.readings(),
            settings.criterion(),
            settings.assurance(),
            settings.maxN(),
            settings.seed());
  }

  /** Returns whether the next round plans this kind of experiment, and it moved its target. */
  boolean canContinue(String neighbor, Settings next) {
    return isDelivered(neighbor)
        && (data.observed().isDiscrete(data.target())
            || isTreatment() == next.kinds().shift(data.target()).isPresent());
  }

  boolean isTreatment() {
    return !data.controls().isEmpty() && !data.observed().isDiscrete(data.target());
  }

  OptionalDouble shift() {
    return results.shift();
  }

  void check(CausalGraph oriented) {
    results.check(oriented);
  }

  /** Returns nothing if a check withholds the test; {@code warned} receives the reason. */
  private Optional<TestOutcome> outcome(String neighbor, EdgeQuestion edge, ExperimentData warned) {
    if (!results.isUsable()) {
      return Optional.empty();
    }
    Trial trial = results.trial(neighbor, edge);
    Function<EdgeRows, Optional<Hypothesis>> retest = rows -> verdict(trial, rows, edge);
    RowCheck.Test test =
        new RowCheck.Test(neighbor, trial.rows(), retest.apply(trial.rows()), retest);
    if (!checks.stream().allMatch(check -> check.allows(warned, test))) {
      return Optional.empty();
    }
    Readings readings = trial.readings();
    double logBf = trial.analysis().logBf01(readings);
    seen.put(neighbor, trial);
    return Optional.of(
        new TestOutcome(
            data.target(),
            neighbor,
            readings.rows(),
            readings.correlation(),
            logBf,
            edge.priorH0(),
            readings.verdict(edge.thresholds(), logBf)));
  }

  private static Optional<Hypothesis> verdict(Trial trial, EdgeRows rows, EdgeQuestion edge) {
    try {
      Readings readings = trial.reading().apply(rows);
      return readings.verdict(edge.thresholds(), trial.analysis().logBf01(readings));
    } catch (UnusableData e) {
      return Optional.empty();
    }
  }
}
