package io.github.tetradssd.bench;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.DirectedPaths;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.TrueModel;
import java.util.List;

/**
 * One trial of a plan or a proposal in a known model: the rows that were drawn, and the graph that
 * they gave. Immutable.
 */
public final class Rehearsal {
  private final Content content;

  /**
   * All that was worked out, as a saved box keeps it.
   *
   * @param rows the drawn rows
   * @param truth the true graph
   * @param before the graph before the experiments
   * @param after the graph after them
   * @param warnings the warnings from reading the rows
   */
  @Internal
  public record Content(
      DataTable rows,
      CausalGraph truth,
      CausalGraph before,
      CausalGraph after,
      List<Warning> warnings) {}

  /** Takes what was worked out. */
  @Internal
  public Rehearsal(Content content) {
    this.content = content;
  }

  /** Returns what was worked out. */
  @Internal
  public Content content() {
    return content;
  }

  /** Draws a proposal's experiments, and learns from the old and the new rows. */
  @Internal
  public static Rehearsal of(Proposal proposal, TrueModel model, Progress progress) {
    DataTable rows = rows(proposal, model);
    LearnedGraph learned =
        proposal.study().withRound(rows).learn(proposal.today().settings(), progress);
    return new Rehearsal(
        new Content(
            rows,
            DirectedPaths.among(model.graph(), learned.graph().variables()),
            proposal.today().graph(),
            learned.graph(),
            learned.warnings()));
  }

  /** Draws a plan's experiments, and orients its graph from them. */
  @Internal
  public static Rehearsal of(Plan plan, TrueModel model, Progress progress) {
    DataTable rows = rows(plan, model);
    Orientation oriented =
        Study.of(plan.graph(), plan.data().source())
            .orient(
                rows,
                Words.id(SheetColumn.TARGET),
                plan.settings().without(Setting.OBSERVATIONS),
                progress);
    return new Rehearsal(
        new Content(
            rows,
            DirectedPaths.among(model.graph(), plan.graph().variables()),
            plan.graph(),
            oriented.graph(),
            oriented.warnings()));
  }

  /** Returns just the rows of a proposal's rehearsal. */
  @Internal
  public static DataTable rows(Proposal proposal, TrueModel model) {
    return DrawnSheet.of(
        BenchWork.of(proposal),
        model,
        Seeds.mix(proposal.settings().seed(), proposal.today().rows()));
  }

  /** Returns just the rows of a plan's rehearsal. */
  @Internal
  public static DataTable rows(Plan plan, TrueModel model) {
    if (plan.totalSamples() > Limits.ROWS
        || plan.graph().variables().stream().anyMatch(plan.data()::isLogged)) {
      throw new InputException(
          "A plan cannot be rehearsed if it takes logarithms, or has over "
              + Words.count(Limits.ROWS, "sample")
              + ".");
    }
    return DrawnSheet.of(
        BenchWork.of(plan), model, Seeds.mix(plan.settings().seed(), plan.graph().arrows().size()));
  }

  /** Returns the drawn rows, with a column "target". */
  public DataTable rows() {
    return content.rows;
  }

  /** Returns the true graph among the measured variables. */
  public CausalGraph truth() {
    return content.truth;
  }

  /** Returns the graph before the experiments. */
  public CausalGraph before() {
    return content.before;
  }

  /** Returns the graph after them. */
  public CausalGraph after() {
    return content.after;
  }

  /** Returns the pairs that any of the three graphs joins, sorted. */
  public List<Link> pairs() {
    return EdgeMatch.pairs(before().variables(), List.of(truth(), before(), after()));
  }

  /**
   * Returns how many of the open edges ended with the true arrow, or were rightly dropped or put
   * down to a hidden cause. For a PAG, it counts the circles that ended with the true mark.
   */
  public long settled() {
    return before().hasCircles()
        ? circlesThatEnded(true)
        : openEdgesThatEnded(EdgeMatch.RIGHT, EdgeMatch.ABSENT);
  }

  /** Returns how many edges were open before, or for a PAG how many circles. */
  public long open() {
    return (before().hasCircles() ? before().circles() : before().undirected()).size();
  }

  /**
   * Returns how many of those edges ended backward, or how many of those circles with the wrong
   * mark.
   */
  public long wrong() {
    return before().hasCircles() ? circlesThatEnded(false) : openEdgesThatEnded(EdgeMatch.BACKWARD);
  }

  private long circlesThatEnded(boolean rightly) {
    return before().circles().stream()
        .filter(
            circle ->
                after()
                    .has(
                        DirectedPaths.lead(truth(), circle.target(), circle.neighbor()) == rightly
                            ? Mark.TAIL
                            : Mark.ARROW,
                        circle.target(),
                        circle.neighbor()))
        .count();
  }

  /** Returns how many of the edges that were undirected before ended in some ways. */
  public long openEdgesThatEnded(EdgeMatch... ways) {
    return before().undirected().stream()
        .filter(edge -> List.of(ways).contains(EdgeMatch.of(edge, after(), truth())))
        .count();
  }

  /** Returns the warnings from reading the drawn rows. */
  public List<Warning> warnings() {
    return content.warnings;
  }
}
