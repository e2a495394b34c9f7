package io.github.tetradssd.experiment.orientation;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataChecks;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.intervention.ExperimentData;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.model.Scale;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the data that a user gave into one experiment for each target. */
final class RealExperiments {
  private final CausalGraph graph;
  private final Set<Link> verified;
  private final MatchedData observed;
  private final Settings settings;
  private final List<Warning> warnings;
  private final Map<String, List<Observations>> treated = new TreeMap<>();
  private final Map<String, List<Observations>> controls = new TreeMap<>();
  private final Map<Observations, MatchedData> matched = new IdentityHashMap<>();

  private RealExperiments(
      CausalGraph graph,
      Set<Link> verified,
      MatchedData observed,
      Settings settings,
      List<Warning> warnings) {
    this.graph = graph;
    this.verified = verified;
    this.observed = observed;
    this.settings = settings;
    this.warnings = warnings;
  }

  static SortedMap<String, RealExperiment> of(
      Experiments given,
      CausalGraph graph,
      Set<Link> verified,
      MatchedData observed,
      Settings settings,
      List<Warning> warnings) {
    RealExperiments sorter = new RealExperiments(graph, verified, observed, settings, warnings);
    NameMatcher names = new NameMatcher(graph.variables(), "the graph");
    List<Experiments.Rows> all = new ArrayList<>(given.rows());
    given
        .tables()
        .forEach(
            table ->
                all.addAll(new InterventionRecord(table, graph.variables(), warnings).split()));
    for (Experiments.Rows rows : all) {
      String target =
          rows.control() && rows.target().isEmpty()
              ? ""
              : names.require(
                  rows.target(),
                  rows.control() ? "The controls' target" : "The experiment's target");
      (rows.control() ? sorter.controls : sorter.treated)
          .computeIfAbsent(target, key -> new ArrayList<>())
          .add(rows.data());
    }
    for (String target : sorter.controls.keySet()) {
      if (!target.isEmpty() && !sorter.treated.containsKey(target)) {
        throw new InputException(
            "There are controls for "
                + Words.quote(target)
                + ", but no experiment on it. Add it, or leave them out.");
      }
    }
    SortedMap<String, RealExperiment> experiments = new TreeMap<>();
    sorter.treated.forEach(
        (target, batches) -> experiments.put(target, sorter.experiment(target, batches)));
    return experiments;
  }

  /**
   * Controls make an experiment a treatment, unless they are everyone's and the settings shift only
   * others.
   */
  private RealExperiment experiment(String target, List<Observations> sets) {
    boolean stated = settings.kinds().shift(target).isPresent();
    boolean served = controls.containsKey("") || settings.controls() == Controls.OBSERVATIONAL;
    boolean treatment =
        stated || controls.containsKey(target) || (served && !settings.isGiven(Setting.SHIFT));
    List<String> neighbors =
        Stream.concat(
                graph.neighbors(target).stream(),
                graph.adjacent(target).stream().filter(v -> verified.contains(new Link(target, v))))
            .toList();
    List<String> measured = Stream.concat(Stream.of(target), neighbors.stream()).toList();
    List<MatchedData> batches =
        sets.stream()
            .map(
                rows ->
                    matched(
                        rows, "the data of the experiment on " + Words.oneLine(target), measured))
            .toList();
    List<MatchedData> untreated =
        controls.getOrDefault(target, controls.getOrDefault("", List.of())).stream()
            .map(rows -> matched(rows, "the controls", measured))
            .toList();
    for (int i = 1; i < batches.size(); i++) {
      checkDiffers(target, batches.get(i), batches.subList(0, i), measured);
    }
    Settings own = treatment && !stated ? settings.with(Setting.SHIFT, 1) : settings;
    if (treatment && untreated.isEmpty() && settings.controls() == Controls.OBSERVATIONAL) {
      untreated = List.of(observed);
    } else {
      own = own.without(Setting.CONTROLS);
    }
    ExperimentData data =
        new ExperimentData(
            target,
            neighbors,
            batches,
            treatment ? untreated : List.of(),
            observed,
            stated,
            warnings);
    Intervention intervention = own.kinds().planned(target, Scale.of(observed, target));
    intervention.warnings().stream()
        .filter(warning -> !warnings.contains(warning))
        .forEach(warnings::add);
    return new RealExperiment(data, intervention, settings);
  }

  /** The same rows twice would double the evidence. */
  private static void checkDiffers(
      String target, MatchedData batch, List<MatchedData> earlier, List<String> measured) {
    Function<MatchedData, List<List<String>>> cells =
        rows ->
            !(rows.source() instanceof DataTable table)
                ? List.of()
                : measured.stream()
                    .filter(rows::has)
                    .map(
                        name ->
                            IntStream.range(0, table.rows())
                                .mapToObj(rows.values(name)::text)
                                .toList())
                    .toList();
    List<List<String>> own = cells.apply(batch);
    if (!own.isEmpty()
        && own.stream()
            .anyMatch(
                column ->
                    Set.copyOf(column).size() > 5
                        || (column.size() > 100 && Set.copyOf(column).size() > 1 && own.size() > 2))
        && earlier.stream().map(cells).anyMatch(own::equals)) {
      throw new InputException(
          "The same rows are given twice for " + Words.quote(target) + ". Give each batch once.");
    }
  }

  private MatchedData matched(Observations rows, String place, List<String> measured) {
    String subject = Character.toUpperCase(place.charAt(0)) + place.substring(1);
    if (LabelledMatrix.in(rows).isPresent()) {
      throw new InputException(
          subject
              + " are a correlation or covariance matrix without its N. Give the rows themselves.");
    }
    MatchedData data =
        matched.computeIfAbsent(rows, key -> new MatchedData(rows, graph.variables(), place));
    Stream.concat(
            data.warnings().stream(),
            rows instanceof DataTable cells
                ? DataChecks.missingCodes(cells, data.columnsOf(measured), subject).stream()
                : Stream.empty())
        .filter(note -> !warnings.contains(note))
        .forEach(warnings::add);
    return data;
  }
}
