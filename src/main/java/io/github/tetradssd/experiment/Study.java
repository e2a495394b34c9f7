package io.github.tetradssd.experiment;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.orientation.Orienter;
import io.github.tetradssd.experiment.simulation.AllCorrectSizing;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.Planner;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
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
    MatchedData data = new MatchedData(observations, graph.variables(), "the data");
    graph.variables().forEach(data::require);
    return new Study(graph, data, BackgroundKnowledge.NONE, data.warnings());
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

  /** Returns which variables to intervene on, and with how many samples each. */
  public Plan plan(Settings settings, Progress progress) {
    Plan plan = Planner.plan(graph, knowledge, data, settings, notes, progress);
    return settings.allCorrect().isPresent() ? AllCorrectSizing.resize(plan, progress) : plan;
  }

  /**
   * Orients edges from experiments, and plans what they leave open.
   *
   * @param experiments each experiment's data, by the name of its target
   */
  public Orientation orient(
      Map<String, ? extends Observations> experiments, Settings settings, Progress progress) {
    return new Orienter(graph, knowledge, data, Planner.check(graph, settings), notes, progress)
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
    NameMatcher names = new NameMatcher(graph.variables(), "the graph");
    SortedMap<String, DataTable> experiments = rows.splitBy(targetColumn);
    List<String> others =
        experiments.keySet().stream().filter(label -> names.find(label).isEmpty()).toList();
    if (others.isEmpty() || others.size() == experiments.size()) {
      return orient(experiments, settings, progress);
    }
    others.forEach(experiments::remove);
    return withNotes(
            List.of(
                WarningCode.ROWS_LEFT_OUT.saying(
                    "Rows whose target is "
                        + Words.list(others.stream().map(Words::quote).toList())
                        + " are left out, since the graph has no such variable.")))
        .orient(experiments, settings, progress);
  }
}
