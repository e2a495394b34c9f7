package io.github.tetradssd.report.words;

import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedCircle;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;

/** The sentences that only a PAG needs. */
@Internal
public final class CircleWords {
  /** What a circle is. */
  public static final String MEANING =
      "A circle at A, as in A o-> B, means that the observations cannot tell whether A is a cause"
          + " of B. Setting A and watching B settles it.";

  /** Why a test may need more samples than planned. */
  public static final String CONFOUNDING =
      "A cause that also shares a hidden cause with its effect may need more samples than planned.";

  /** How the marks were found, for a paper. */
  public static final String RULES =
      "A decisive response turned a circle into a tail, and decisive evidence of no response turned"
          + " it into an arrowhead. Further marks were derived by the rules of Zhang (2008) and of"
          + " Wang, Qin and Zhou (2023), except where the tests and the PAG did not fit together.";

  private CircleWords() {}

  /** Returns what the experiments did for the circles. */
  public static String answer(Orientation result) {
    List<OrientedCircle> circles = result.circles();
    return OrientationWords.settled(
        "settle", "circle", circles.stream().map(OrientedCircle::basis).toList());
  }

  /** Explains the edges that ended with two arrowheads, if there are any. */
  public static Optional<String> bidirected(Orientation result) {
    List<String> edges =
        result.edges().stream()
            .map(OrientedEdge::edge)
            .filter(link -> result.graph().is(Marks.BIDIRECTED, link))
            .map(result.graph()::spell)
            .toList();
    return edges.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "In "
                + Words.list(edges)
                + ", neither variable moves the other. Either a hidden cause moves both, or the"
                + " edge is false.");
  }

  /** Says how many circles needed no experiment, if any did. */
  public static Optional<String> known(Plan plan) {
    return plan.chain()
        .pag()
        .map(given -> given.circles().size() - plan.graph().circles().size())
        .filter(count -> count > 0)
        .map(count -> "What is already known settles " + Words.count(count, "other circle") + ".");
  }
}
