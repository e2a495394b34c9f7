package io.github.tetradssd.experiment;

import io.github.tetradssd.evidence.EvidenceBand;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Mark;
import java.util.Optional;

/**
 * What one experiment showed about one edge.
 *
 * @param target the variable intervened on
 * @param neighbor the edge's other end
 * @param n the number of rows in which both were measured
 * @param correlation their correlation in those rows
 * @param logBf01 the natural log of the Bayes factor for "the edge points into the target"
 * @param priorH0 the prior probability of that
 * @param decisiveFor the direction for which the evidence is decisive, if any
 */
public record TestOutcome(
    String target,
    String neighbor,
    int n,
    double correlation,
    double logBf01,
    double priorH0,
    Optional<Hypothesis> decisiveFor) {
  /** Returns log10 BF01. */
  public double log10Bf01() {
    return logBf01 / Math.log(10);
  }

  /** Returns the class of the evidence. */
  public EvidenceBand band() {
    return EvidenceBand.of(logBf01);
  }

  /** Returns the probability, from this test alone, that the edge points into the target. */
  public double posteriorH0() {
    return 1 / (1 + (1 - priorH0) / priorH0 * Math.exp(-logBf01));
  }

  /** Returns the arrow that a hypothesis stands for. */
  public Arrow arrow(Hypothesis hypothesis) {
    return hypothesis == Hypothesis.H1 ? new Arrow(target, neighbor) : new Arrow(neighbor, target);
  }

  /**
   * Returns the mark that decisive evidence puts at the target: a tail if the neighbour responded,
   * and an arrowhead if it did not.
   */
  public Optional<Mark> mark() {
    return decisiveFor.map(found -> found == Hypothesis.H1 ? Mark.TAIL : Mark.ARROW);
  }

  /**
   * Returns the probability of the hypothesis that the evidence favours, from this test and the
   * prior.
   */
  public double probability() {
    return band().favours() == Hypothesis.H0 ? posteriorH0() : 1 - posteriorH0();
  }
}
