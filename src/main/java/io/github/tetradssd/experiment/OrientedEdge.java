package io.github.tetradssd.experiment;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import java.util.List;
import java.util.Optional;

/**
 * What became of an edge that was undirected in the input, or had a circle.
 *
 * @param edge the edge
 * @param arrow its direction, unless it is still open or has two arrowheads
 * @param basis why
 * @param tests the experiments' evidence about it
 */
public record OrientedEdge(Link edge, Optional<Arrow> arrow, Basis basis, List<TestOutcome> tests) {
  /** Why an edge has its direction, or has none. */
  public enum Basis {
    /** A test was decisive and none contradicted it. */
    TESTED,
    /** It follows from other arrows by Meek's rules, or from background knowledge. */
    IMPLIED,
    /** It was tested without decisive evidence. */
    INCONCLUSIVE,
    /** Its decisive test cannot be right together with another. */
    CONFLICT,
    /** No experiment tested it. */
    UNTESTED
  }

  /** Copies the list. */
  public OrientedEdge {
    tests = List.copyOf(tests);
  }
}
