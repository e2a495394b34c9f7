package io.github.tetradssd.experiment;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Mark;
import java.util.List;
import java.util.Optional;

/**
 * What became of a circle of a PAG.
 *
 * @param circle the circle
 * @param mark a tail if its variable causes the neighbour, an arrowhead if it does not, and empty
 *     if that is still open
 * @param basis why; an implied mark follows from other marks or from background knowledge
 * @param tests the evidence of the experiment on its variable, if there was one
 */
public record OrientedCircle(
    Circle circle, Optional<Mark> mark, OrientedEdge.Basis basis, List<TestOutcome> tests) {
  /** Copies the list. */
  public OrientedCircle {
    tests = List.copyOf(tests);
  }

  /** Says what became of a circle, from the refined PAG and the tests of its edge. */
  @Internal
  public static OrientedCircle of(Circle circle, CausalGraph refined, List<TestOutcome> ofEdge) {
    Optional<Mark> mark =
        refined.markAt(circle.target(), circle.neighbor()).filter(found -> found != Mark.CIRCLE);
    List<TestOutcome> own =
        ofEdge.stream().filter(test -> test.target().equals(circle.target())).toList();
    Optional<Mark> shown = own.stream().flatMap(test -> test.mark().stream()).findAny();
    OrientedEdge.Basis basis;
    if (mark.isPresent()) {
      basis = mark.equals(shown) ? OrientedEdge.Basis.TESTED : OrientedEdge.Basis.IMPLIED;
    } else if (shown.isPresent()) {
      basis = OrientedEdge.Basis.CONFLICT;
    } else {
      basis = own.isEmpty() ? OrientedEdge.Basis.UNTESTED : OrientedEdge.Basis.INCONCLUSIVE;
    }
    return new OrientedCircle(circle, mark, basis, own);
  }
}
