package io.github.tetradssd.learning;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.fit.Verdicts;
import java.util.Optional;

/**
 * What all the rows say about one pair of variables.
 *
 * @param likelier the more probable of the two arrows between them
 * @param forward the probability of that arrow
 * @param backward the probability of the opposite one
 * @param isArrow whether the graph has the edge as that arrow
 * @param effect that arrow's effect, unless too few drawn graphs have it or an experiment speaks
 *     against it
 */
public record LearnedEdge(
    Arrow likelier,
    double forward,
    double backward,
    boolean isArrow,
    Optional<DirectEffect> effect) {
  /** Returns the pair, in the order of their names. */
  public Link link() {
    return likelier.link();
  }

  /** Returns the probability of an edge in either direction. */
  public double probability() {
    return Math.min(1, forward + backward);
  }

  /** Returns the probability of the arrow that starts at one of the two variables. */
  public double probabilityFrom(String tail) {
    return likelier.from().equals(tail) ? forward : backward;
  }

  /** Returns whether the graph has this edge, as an arrow or undirected. */
  public boolean isPresent() {
    return probability() > Verdicts.PRESENT;
  }

  /** Returns the arrow, if the graph has the edge as one. */
  public Optional<Arrow> arrow() {
    return isArrow ? Optional.of(likelier) : Optional.empty();
  }
}
