package io.github.tetradssd.experiment;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LaggedColumns;
import io.github.tetradssd.data.LongTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.orientation.Orienter;
import io.github.tetradssd.experiment.simulation.AllCorrectSizing;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.EquivalenceClass;
import io.github.tetradssd.graph.chain.UnlikelyEdges;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.Planner;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.StudyRows;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.checks.DataChecks;
import io.github.tetradssd.study.checks.RowOrder;
import io.github.tetradssd.study.reading.StudyInput;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A graph, the observational data it was learned from, and any background knowledge: the way in to
 * the library for code that has no Tetrad objects. Immutable and safe to share between threads.
 *
 * <p>Every method throws an {@link InputException} for bad input, and a {@link
 * CancellationException} if its {@link Progress} cancels it. Work is spread over the fork-join pool
 * of the calling thread; the result does not depend on the number of threads.
 */
public final class Study {
  private final CausalGraph graph;
  private final Optional<MatchedData> data;
  private final BackgroundKnowledge knowledge;
  private final List<Warning> notes;

  /** The graph and the data as some settings say to read them. */
  private record Prepared(
      CausalGraph graph,
      MatchedData observed,
      StudyTable table,
      ColumnRoles roles,
      List<Warning> notes) {}

  private Study(
      CausalGraph graph,
      Optional<MatchedData> data,
      BackgroundKnowledge knowledge,
      List<Warning> notes) {
    this.graph = graph;
    this.data = data;
    this.knowledge = knowledge;
    this.notes = notes;
  }

  /** Matches every variable of a graph, by name, to a variable of the data. */
  public static Study of(CausalGraph graph, Observations observations) {
    List<Warning> notes = new ArrayList<>();
    MatchedData data =
        matched(
            graph,
            LongTable.widenIfLong(observations, graph.variables(), "the data", notes),
            "the data",
            notes);
    return new Study(graph, Optional.of(data), BackgroundKnowledge.NONE, List.copyOf(notes));
  }

  /**
   * Returns a study with no separate observations, such as a screen. When it orients, the
   * experiments' untreated rows serve.
   */
  public static Study of(CausalGraph graph) {
    return new Study(graph, Optional.empty(), BackgroundKnowledge.NONE, List.of());
  }

  /** Returns this study with background knowledge in place of any it had. */
  public Study with(BackgroundKnowledge other) {
    return new Study(graph, data, other, notes);
  }

  /** Returns this study with notes from reading its files, which its results pass on. */
  @Internal
  public Study withNotes(List<Warning> more) {
    return new Study(graph, data, knowledge, Stream.concat(more.stream(), notes.stream()).toList());
  }

  /** Returns the graph as given. */
  public CausalGraph graph() {
    return graph;
  }

  /** Tells which columns of an experiment's file hold the levels of a discrete variable. */
  @Internal
  public Predicate<String> holdsLevels() {
    return data.map(MatchedData::holdsLevels).orElse(column -> false);
  }

  /** Returns which variables to intervene on, and with how many samples each. */
  public Plan plan(Settings settings, Progress progress) {
    Prepared ready = prepared(Experiments.none(), settings);
    Plan plan =
        Planner.plan(ready.graph(), knowledge, ready.observed(), settings, ready.notes(), progress);
    return (settings.allCorrect().isPresent() ? AllCorrectSizing.resize(plan, progress) : plan)
        .with(ready.roles());
  }

  /**
   * Orients edges from experiments, and plans what they leave open.
   *
   * @param experiments each experiment's data, by the name of its target
   */
  public Orientation orient(
      Map<String, ? extends Observations> experiments, Settings settings, Progress progress) {
    Experiments all = Experiments.none();
    for (Map.Entry<String, ? extends Observations> each : new TreeMap<>(experiments).entrySet()) {
      all = all.with(each.getKey(), each.getValue());
    }
    return orient(all, settings, progress);
  }

  /**
   * Orients edges from experiments that may have controls and batches, and plans what they leave
   * open.
   */
  public Orientation orient(Experiments experiments, Settings settings, Progress progress) {
    return verify(experiments, settings, progress).orientation();
  }

  /** Does the same, and also gives the verdict on each arrow that the settings ask to verify. */
  public Verification verify(Experiments experiments, Settings settings, Progress progress) {
    Prepared ready = prepared(experiments, settings);
    return new Orienter(
            ready.graph(),
            knowledge,
            ready.observed(),
            Planner.check(graph, settings),
            ready.notes(),
            progress)
        .orient(ready.table(), ready.roles());
  }

  /** Returns what each column of the observations and of some experiments will be taken for. */
  @Internal
  public List<ColumnRole> columns(Experiments experiments, Settings settings) {
    return input(experiments, settings)
        .toOrient(graph.variables(), new ArrayList<>())
        .roles()
        .list();
  }

  private StudyInput input(Experiments experiments, Settings settings) {
    return new StudyInput(data.map(MatchedData::source), experiments, settings.tableOptions());
  }

  /**
   * Orients edges from the rows of several experiments in one table.
   *
   * @param targetColumn the column that names each row's target; rows with a usual label for
   *     controls are the controls, and any others that name no variable of the graph are left out
   *     with a warning
   */
  public Orientation orient(
      DataTable rows, String targetColumn, Settings settings, Progress progress) {
    return orient(Experiments.none().withTable(rows, targetColumn, List.of()), settings, progress);
  }

  private static MatchedData matched(
      CausalGraph graph, Observations observations, String place, List<Warning> notes) {
    MatchedData data =
        new MatchedData(
            LaggedColumns.add(observations, graph.variables(), notes), graph.variables(), place);
    graph.variables().forEach(data::require);
    notes.addAll(data.warnings());
    return data;
  }

  /** Applies the settings that say how to read the graph and the data, and checks both. */
  private Prepared prepared(Experiments experiments, Settings settings) {
    List<Warning> all = new ArrayList<>(notes);
    StudyRows rows = input(experiments, settings).toOrient(graph.variables(), all);
    MatchedData observed =
        data.filter(given -> given.source() == rows.observations())
            .orElseGet(
                () ->
                    matched(
                        graph,
                        rows.observations(),
                        data.isPresent() ? "the data" : "the untreated rows",
                        new ArrayList<>()));
    CausalGraph planned =
        EquivalenceClass.resolve(
            UnlikelyEdges.dropped(graph, all), knowledge, settings.toCpdag(), all);
    Set<String> needed = new LinkedHashSet<>();
    for (String variable : planned.variables()) {
      if (!(settings.verifies() ? planned.adjacent(variable) : planned.undecided(variable))
          .isEmpty()) {
        needed.add(variable);
        needed.addAll(
            planned.hasCircles() ? planned.adjacent(variable) : planned.parents(variable));
      }
    }
    // Codes and labels are looked for in the rows as they were given, before any logarithm or mean.
    MatchedData checked = observed.source() instanceof DataTable ? data.orElse(observed) : observed;
    all.addAll(DataChecks.ofObservations(checked, planned.variables(), List.copyOf(needed)));
    if (checked.source() instanceof DataTable table) {
      DataChecks.ofTargets(table, planned.variables(), settings.tableOptions().targetMap())
          .ifPresent(all::add);
    }
    if (planned.variables().stream().noneMatch(LaggedColumns::isLagged)) {
      rows.table().byOrigin().values().stream()
          .filter(file -> file.origin(0).observational())
          .forEach(file -> RowOrder.check(file, List.copyOf(needed)).ifPresent(all::add));
    }
    return new Prepared(planned, observed, rows.table(), rows.roles(), all);
  }
}
