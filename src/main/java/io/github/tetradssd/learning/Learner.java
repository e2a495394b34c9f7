package io.github.tetradssd.learning;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.learning.checks.KnowledgeChecks;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.reading.StudyInput;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Learns one graph from all of a study's rows. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * LearnedGraph result = Learner.of(observations).with(experiments).learn(Settings.defaults(), Progress.NONE);
 * }</pre>
 *
 * <p>Bad input is an {@link InputException}, and a cancelled call ends with a {@link
 * java.util.concurrent.CancellationException}. The result does not depend on the number of threads.
 */
public final class Learner {
  private final Optional<Observations> observed;
  private final Experiments experiments;
  private final BackgroundKnowledge knowledge;
  private final Optional<CausalGraph> start;
  private final List<Warning> notes;

  private Learner(
      Optional<Observations> observed,
      Experiments experiments,
      BackgroundKnowledge knowledge,
      Optional<CausalGraph> start,
      List<Warning> notes) {
    this.observed = observed;
    this.experiments = experiments;
    this.knowledge = knowledge;
    this.start = start;
    this.notes = notes;
  }

  /** Starts from observations. */
  public static Learner of(Observations observations) {
    return new Learner(
        Optional.of(observations),
        Experiments.none(),
        BackgroundKnowledge.NONE,
        Optional.empty(),
        List.of());
  }

  /** Starts from experiments with no separate observations, such as a screen with its controls. */
  public static Learner of(Experiments experiments) {
    return new Learner(
        Optional.empty(), experiments, BackgroundKnowledge.NONE, Optional.empty(), List.of());
  }

  /**
   * Returns this study with some experiments in place of any it had. Those with controls are
   * treatments, and the others doses.
   */
  public Learner with(Experiments others) {
    return new Learner(observed, others, knowledge, start, notes);
  }

  /**
   * Returns this study with knowledge, which forbids or requires arrows, in place of any it had.
   */
  public Learner with(BackgroundKnowledge other) {
    return new Learner(observed, experiments, other, start, notes);
  }

  /**
   * Returns this study with a graph to compare the result with. One chain starts there, but it is
   * no prior.
   */
  public Learner startingFrom(CausalGraph graph) {
    return new Learner(observed, experiments, knowledge, Optional.of(graph), notes);
  }

  /** Returns this study with notes from reading its files, which the result passes on. */
  @Internal
  public Learner withNotes(List<Warning> more) {
    return new Learner(
        observed,
        experiments,
        knowledge,
        start,
        Stream.concat(more.stream(), notes.stream()).toList());
  }

  /**
   * Returns this study with the rows of a further round: a filled-in run sheet, or any table with a
   * column "target".
   */
  public Learner withRound(DataTable rows) {
    return with(experiments.withTable(rows, Words.id(SheetColumn.TARGET), List.of()));
  }

  /** Returns how many rounds of experiments it holds. */
  @Internal
  public int rounds() {
    return experiments.rounds();
  }

  /** Returns the columns that are taken for variables, by which knowledge is read. */
  @Internal
  public List<String> variables(Settings settings) {
    return new StudyInput(observed, experiments, settings.tableOptions()).variablesToLearn();
  }

  /**
   * Returns what each column will be taken for, unless it turns out to be constant or otherwise
   * unusable.
   */
  @Internal
  public List<ColumnRole> columns(Settings settings) {
    return new StudyInput(observed, experiments, Task.LEARN.completed(settings).tableOptions())
        .rolesToLearn()
        .list();
  }

  /** Returns the graph, with a probability for every arrow. */
  public LearnedGraph learn(Settings given, Progress progress) {
    return learn(given, false, progress);
  }

  /**
   * Does the same, but also accepts a pilot with only untreated rows. Its graph of responses then
   * has no edges.
   */
  @Internal
  public LearnedGraph learnFromPilot(Settings given, Progress progress) {
    return learn(given, true, progress);
  }

  private LearnedGraph learn(Settings given, boolean pilot, Progress progress) {
    Settings settings = Task.LEARN.completed(given);
    List<Warning> all = new ArrayList<>(notes);
    KnowledgeChecks.of(knowledge, all);
    progress.update("Reading the rows", 0);
    WholeStudy study = new StudyInput(observed, experiments, settings.tableOptions()).toLearn(all);
    return new LearningRun(study, study.visits().addedTo(knowledge), settings, all, progress)
        .from(start, pilot);
  }

  /** Returns the study as it was before its last table of experiments, if it had rows then. */
  @Internal
  public Optional<Learner> beforeLastRound() {
    return experiments
        .withoutLastTable()
        .filter(rest -> observed.isPresent() || !rest.sources().isEmpty())
        .map(this::with);
  }
}
