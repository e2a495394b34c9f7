package io.github.tetradssd.proposal;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;

/**
 * The experiments that settle a learned graph's open edges, with a promise that was checked in
 * simulation. Immutable.
 */
public final class Proposal {
  private final Origin origin;
  private final List<ProposedExperiment> experiments;
  private final List<List<Map<String, Assignment>>> units;
  private final Expectation expected;
  private final List<Expectation> curve;
  private final SortedMap<Link, String> unsettleable;

  /** What was proposed for. */
  record Origin(Learner study, LearnedGraph today, Settings settings, List<Warning> warnings) {}

  Proposal(
      Origin origin,
      List<ProposedExperiment> experiments,
      List<List<Map<String, Assignment>>> units,
      Expectation expected,
      List<Expectation> curve,
      SortedMap<Link, String> unsettleable) {
    this.origin = origin;
    this.experiments = List.copyOf(experiments);
    this.units = units;
    this.expected = expected;
    this.curve = curve;
    this.unsettleable = Collections.unmodifiableSortedMap(unsettleable);
  }

  /**
   * Learns a study's graph, and proposes the least experiments that reach the assurance, or the
   * best for the budget.
   *
   * @throws InputException for bad input
   * @throws CancellationException if the progress cancels it
   */
  public static Proposal of(Learner study, Settings settings, Progress progress) {
    checkSize(study, settings);
    return of(study, study.learn(Task.PROPOSE.toLearn(settings), progress), settings, progress);
  }

  /** Does the same for a study whose graph has been learned with these settings. */
  @Internal
  public static Proposal of(
      Learner study, LearnedGraph today, Settings settings, Progress progress) {
    return new Proposer(study, today, settings, progress).propose();
  }

  /** Fails at once if a study has too many variables. */
  @Internal
  public static void checkSize(Learner study, Settings settings) {
    int variables = study.variables(settings).size() - settings.leaveOut().size();
    if (variables > Limits.PROPOSED_VARIABLES) {
      throw new InputException(
          "The study has "
              + Words.count(variables, "variable")
              + ", and experiments can be proposed for at most "
              + Limits.PROPOSED_VARIABLES
              + ". Use plan, which sizes each edge of a graph at any scale, or keep the variables"
              + " of interest.");
    }
  }

  /**
   * Returns the rows so far. With {@link Learner#withRound} and the filled-in run sheet, they start
   * the next round.
   */
  public Learner study() {
    return origin.study;
  }

  /** Returns the graph that the rows so far support. */
  public LearnedGraph today() {
    return origin.today;
  }

  /** Returns that graph's undirected edges. */
  public List<Link> openEdges() {
    return origin.today.graph().undirected();
  }

  /**
   * Returns the open edges that no allowed experiment is likely to settle, each with the reason as
   * a clause.
   */
  public SortedMap<Link, String> unsettleable() {
    return unsettleable;
  }

  /** Returns the groups of units to run. */
  public List<ProposedExperiment> experiments() {
    return experiments;
  }

  /** Returns the samples of them all. */
  public int totalSamples() {
    return expected.samples();
  }

  /** Returns the promise. */
  public Expectation expected() {
    return expected;
  }

  /**
   * Returns what proposals of other sizes would do, the smallest first, with this one among them.
   */
  public List<Expectation> curve() {
    return curve;
  }

  /** Returns the settings that were used. */
  public Settings settings() {
    return origin.settings;
  }

  /** Returns what to know before relying on the proposal. */
  public List<Warning> warnings() {
    return Collections.unmodifiableList(origin.warnings);
  }

  /** Returns what is done to each unit of one of the experiments, by its place. */
  @Internal
  public List<Map<String, Assignment>> units(int experiment) {
    return units.get(experiment);
  }
}
