package io.github.tetradssd.experiment.orientation;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.checks.MissingCodes;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts a study's rows into one experiment for each target. */
final class RealExperiments {
  private RealExperiments() {}

  static SortedMap<String, RealExperiment> of(
      StudyTable study,
      CausalGraph graph,
      Set<Link> verified,
      MatchedData observed,
      Settings settings,
      List<Warning> warnings) {
    explainUnused(study, warnings);
    List<Handling> untreated = study.handlings().stream().filter(Handling::isUntreated).toList();
    // Targets with the same controls share one table of them, which keeps their summaries.
    Map<BitSet, StudyTable> controls = new HashMap<>();
    SortedMap<String, RealExperiment> experiments = new TreeMap<>();
    study
        .byOnlyTarget()
        .forEach(
            (target, rows) -> {
              BitSet serving = new BitSet();
              IntStream.range(0, untreated.size())
                  .filter(i -> untreated.get(i).controlFor().contains(target))
                  .forEach(serving::set);
              List<String> neighbors =
                  Stream.concat(
                          graph.undecided(target).stream(),
                          graph.adjacent(target).stream()
                              .filter(v -> verified.contains(new Link(target, v))))
                      .toList();
              ExperimentData data =
                  new ExperimentData(
                      target,
                      neighbors,
                      rows,
                      controls.computeIfAbsent(
                          serving,
                          key -> study.where(handling -> handling.controlFor().contains(target))),
                      observed,
                      warnings);
              check(data, settings);
              if (neighbors.isEmpty()) {
                data.warn(
                    WarningCode.IDLE_TARGET,
                    List.of(),
                    graph.hasCircles()
                        ? "settles nothing, since there is no circle at that variable."
                        : "orients nothing, since no undirected edge "
                            + (settings.verifies() ? "or arrow to verify " : "")
                            + "touches that variable.");
              }
              experiments.put(target, new RealExperiment(data, settings));
            });
    return experiments;
  }

  private static void explainUnused(StudyTable study, List<Warning> warnings) {
    StudyTable combined = study.where(handling -> handling.targets().size() > 1);
    if (!combined.isEmpty()) {
      warnings.add(
          WarningCode.ROWS_LEFT_OUT.about(
              combined.handlings().stream()
                  .flatMap(handling -> handling.targets().stream())
                  .distinct()
                  .sorted()
                  .toList(),
              "Orienting tests one target at a time, so it leaves out the rows with several"
                  + " targets: "
                  + Words.quoted(
                      combined.handlings().stream().map(Handling::label).distinct().toList())
                  + "."));
    }
    List<Handling> all = study.handlings();
    if (all.stream()
        .anyMatch(
            handling -> handling.isUntreated() && handling.label().equals(TargetLabels.NONE))) {
      warnings.add(
          WarningCode.ROWS_LEFT_OUT.saying(
              "Rows whose target is \"none\" are left out of the tests. If they are controls, say"
                  + " so with --control-label."));
    }
  }

  private static void check(ExperimentData data, Settings settings) {
    List<String> measured =
        Stream.concat(Stream.of(data.target()), data.neighbors().stream()).toList();
    for (StudyTable rows : List.of(data.rows(), data.controls())) {
      for (StudyTable file : rows.byOrigin().values()) {
        if (!file.origin(0).observational()) {
          String subject =
              rows == data.rows()
                  ? "The data of the experiment on " + Words.oneLine(data.target())
                  : "The controls";
          MissingCodes.in(file::readable, measured, subject).forEach(data::warnOnce);
        }
      }
    }
    if (data.rows().byOrigin().size() > 1) {

      List<String> units =
          IntStream.range(0, data.rows().rows())
              .mapToObj(row -> data.rows().record(row).unit())
              .toList();
      if (!settings.tableOptions().isDetected(ColumnRole.Role.UNIT)
          && Grouping.ofLabels(units).count() < units.size()) {
        data.warn(
            WarningCode.REPLICATES,
            List.of(),
            "has the same sample IDs in several files, where they count as separate units. If they"
                + " are technical replicates, put them in one file.");
      }
    }
  }
}
