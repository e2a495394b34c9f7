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
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/**
 * The experiments that settle a learned graph's open edges, with a promise that was checked in
 * simulation. Immutable.
 */
public final class Proposal {
  private final Learner study;
  private final LearnedGraph today;
  private final Settings settings;
  private final Content content;

  /**
   * All that was worked out, as a saved box keeps it.
   *
   * @param openEdges the edges to settle
   * @param unsettleable those that cannot be settled, with the reasons
   * @param experiments the groups of units to run
   * @param units what is done to each unit of each group
   * @param expected the promise
   * @param curve what other sizes would do
   * @param warnings what to know before relying on it
   */
  @Internal
  public record Content(
      List<Link> openEdges,
      Map<Link, String> unsettleable,
      List<ProposedExperiment> experiments,
      List<List<Map<String, Assignment>>> units,
      Expectation expected,
      List<Expectation> curve,
      List<Warning> warnings) {}

  /**
   * Takes a study whose graph has been learned with these settings, and what {@link #work} gave for
   * it.
   */
  @Internal
  public Proposal(Learner study, LearnedGraph today, Settings given, Content content) {
    this.study = study;
    this.today = today;
    this.content = content;
    settings = Proposer.completed(given, today);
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
    LearnedGraph today = study.learn(Task.PROPOSE.toLearn(settings), progress);
    return new Proposal(study, today, settings, work(today, settings, progress));
  }

  /** Chooses the experiments for a learned graph, and checks their promise. */
  @Internal
  public static Content work(LearnedGraph today, Settings settings, Progress progress) {
    return new Proposer(today, settings, progress).propose();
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
    return study;
  }

  /** Returns the graph that the rows so far support. */
  public LearnedGraph today() {
    return today;
  }

  /** Returns that graph's undirected edges. */
  public List<Link> openEdges() {
    return List.copyOf(content.openEdges);
  }

  /**
   * Returns the open edges that no allowed experiment is likely to settle, each with the reason as
   * a clause.
   */
  public SortedMap<Link, String> unsettleable() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(content.unsettleable));
  }

  /** Returns the groups of units to run. */
  public List<ProposedExperiment> experiments() {
    return List.copyOf(content.experiments);
  }

  /** Returns the samples of them all. */
  public int totalSamples() {
    return content.expected.samples();
  }

  /** Returns the promise. */
  public Expectation expected() {
    return content.expected;
  }

  /**
   * Returns what proposals of other sizes would do, the smallest first, with this one among them.
   */
  public List<Expectation> curve() {
    return List.copyOf(content.curve);
  }

  /** Returns the settings that were used. */
  public Settings settings() {
    return settings;
  }

  /** Returns what to know before relying on the proposal. */
  public List<Warning> warnings() {
    return List.copyOf(content.warnings);
  }

  /** Returns what is done to each unit of one of the experiments, by its place. */
  @Internal
  public List<Map<String, Assignment>> units(int experiment) {
    return content.units.get(experiment);
  }
}
