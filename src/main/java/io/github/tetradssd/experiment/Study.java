package io.github.tetradssd.experiment;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.data.DataChecks;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.LaggedColumns;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.orientation.Orienter;
import io.github.tetradssd.experiment.simulation.AllCorrectSizing;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.EquivalenceClass;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.Planner;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
  private final MatchedData data;
  private final BackgroundKnowledge knowledge;
  private final List<Warning> notes;

  private Study(
      CausalGraph graph, MatchedData data, BackgroundKnowledge knowledge, List<Warning> notes) {
    this.graph = graph;
    this.data = data;
    this.knowledge = knowledge;
    this.notes = notes;
  }

  /** Matches every variable of a graph, by name, to a variable of the data. */
  public static Study of(CausalGraph graph, Observations observations) {
    List<Warning> notes = new ArrayList<>();
    MatchedData data =
        new MatchedData(
            LaggedColumns.add(observations, graph.variables(), notes),
            graph.variables(),
            "the data");
    graph.variables().forEach(data::require);
    notes.addAll(data.warnings());
    return new Study(graph, data, BackgroundKnowledge.NONE, List.copyOf(notes));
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

  /**
   * Tells which columns of an experiment's file hold levels: a discrete variable's, and a run
   * sheet's own.
   */
  @Internal
  public Predicate<String> holdsLevels() {
    NameMatcher names = new NameMatcher(graph.variables(), "the graph");
    Set<String> sheets =
        Stream.of(SheetColumn.ARM, SheetColumn.SET_TO, SheetColumn.BATCH)
            .map(column -> column.heading(names))
            .collect(Collectors.toSet());
    return column ->
        sheets.contains(column) || names.find(column).filter(data::isDiscrete).isPresent();
  }

  /** Returns which variables to intervene on, and with how many samples each. */
  public Plan plan(Settings settings, Progress progress) {
    Study ready = prepared(settings);
    Plan plan = Planner.plan(ready.graph, knowledge, ready.data, settings, ready.notes, progress);
    return settings.allCorrect().isPresent() ? AllCorrectSizing.resize(plan, progress) : plan;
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
    Study ready = prepared(settings);
    return new Orienter(
            ready.graph,
            knowledge,
            ready.data,
            Planner.check(graph, settings),
            ready.notes,
            progress)
        .orient(experiments);
  }

  /**
   * Orients edges from the rows of several experiments in one table.
   *
   * @param targetColumn the column that names each row's target; rows that name no variable of the
   *     graph, such as controls, are left out with a warning
   */
  public Orientation orient(
      DataTable rows, String targetColumn, Settings settings, Progress progress) {
    return orient(Experiments.none().withTable(rows, targetColumn, List.of()), settings, progress);
  }

  /**
   * Returns data as the settings say to read them: a labelled matrix becomes one of so many rows.
   *
   * @param notes receives a note if that number is given for data that need none
   */
  @Internal
  public static Observations read(Observations data, Settings settings, List<Warning> notes) {
    Optional<LabelledMatrix> matrix = LabelledMatrix.in(data);
    if (matrix.isPresent()) {
      return matrix
          .get()
          .of(
              settings
                  .observations()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "The data are a correlation or covariance matrix, which does not say"
                                  + " how many rows it came from. Give that N with"
                                  + " --observations.")));
    }
    if (settings.observations().isPresent() && data instanceof DataTable) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "The data are rows and not a matrix, so --observations is not used."));
    }
    return data;
  }

  /** Applies the settings that say how to read the graph and the data, and checks both. */
  private Study prepared(Settings settings) {
    List<Warning> all = new ArrayList<>(notes);
    Observations read = read(data.source(), settings, all);
    MatchedData matched = read == data.source() ? data : of(graph, read).data;
    CausalGraph planned = EquivalenceClass.resolve(graph, knowledge, settings.toCpdag(), all);
    Set<String> needed = new LinkedHashSet<>();
    for (String variable : planned.variables()) {
      if (!(settings.verifies() ? planned.adjacent(variable) : planned.neighbors(variable))
          .isEmpty()) {
        needed.add(variable);
        needed.addAll(planned.parents(variable));
      }
    }
    all.addAll(DataChecks.ofObservations(matched, planned.variables(), List.copyOf(needed)));
    return new Study(planned, matched, knowledge, all);
  }
}
