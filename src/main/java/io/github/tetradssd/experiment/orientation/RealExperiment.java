package io.github.tetradssd.experiment.orientation;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataChecks;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.ExperimentData;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.intervention.Results;
import io.github.tetradssd.plan.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One experiment that was run, and the tests of its target's edges. */
final class RealExperiment {
  private final ExperimentData data;
  private final Settings settings;
  private final Intervention intervention;
  private final Results results;
  private final Map<String, Readings> seen = new HashMap<>();

  RealExperiment(
      String target,
      Observations table,
      CausalGraph graph,
      MatchedData observed,
      Settings settings,
      List<Warning> warnings) {
    this.settings = settings;
    if (LabelledMatrix.in(table).isPresent()) {
      throw new InputException(
          "The data of the experiment on "
              + Words.oneLine(target)
              + " are a correlation or covariance matrix without its N. Give the rows themselves.");
    }
    MatchedData rows =
        new MatchedData(
            table, graph.variables(), "the data of the experiment on " + Words.oneLine(target));
    rows.require(target);
    rows.warnings().stream().filter(note -> !warnings.contains(note)).forEach(warnings::add);
    if (table instanceof DataTable cells) {
      warnings.addAll(
          DataChecks.missingCodes(
              cells,
              rows.columnsOf(
                  Stream.concat(Stream.of(target), graph.neighbors(target).stream()).toList()),
              "The data of the experiment on " + target));
    }
    data = new ExperimentData(target, rows, observed, warnings);
    if (graph.neighbors(target).isEmpty()) {
      data.warn(
          WarningCode.IDLE_TARGET,
          List.of(),
          "tests nothing, since no undirected edge touches that variable.");
    }
    intervention = settings.intervention(target);
    results = intervention.read(data);
  }

  /** Tests the edge to a neighbour, or warns why that cannot be done. */
  Optional<TestOutcome> test(String neighbor, EdgeQuestion edge) {
    if (!results.isUsable()) {
      return Optional.empty();
    }
    try {
      Readings readings = results.readings(neighbor);
      double logBf = intervention.analysis(edge).logBf01(readings);
      seen.put(neighbor, readings);
      return Optional.of(
          new TestOutcome(
              data.target(),
              neighbor,
              readings.rows(),
              readings.scatter().correlation(),
              logBf,
              edge.priorH0(),
              edge.thresholds().decide(logBf)));
    } catch (UnusableData e) {
      data.warn(
          WarningCode.NOT_TESTED,
          List.of(neighbor),
          "cannot test " + new Link(data.target(), neighbor) + ": " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  /** Returns how many more rows, as planned, the inconclusive test of a neighbour needs. */
  OptionalInt moreRows(String neighbor, PowerCurve planned) {
    return planned.moreRows(
        requireNonNull(seen.get(neighbor)),
        settings.criterion(),
        settings.assurance(),
        settings.maxN(),
        settings.seed());
  }

  void check(CausalGraph oriented) {
    results.check(oriented);
  }
}
