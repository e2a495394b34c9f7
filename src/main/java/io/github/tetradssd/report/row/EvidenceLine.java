package io.github.tetradssd.report.row;

import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An edge with one of its tests, or alone if it has none.
 *
 * @param edge the edge
 * @param test the test
 */
@Internal
public record EvidenceLine(OrientedEdge edge, Optional<TestOutcome> test) {
  /** Returns every edge with its evidence, the tested ones first. */
  public static List<EvidenceLine> of(Orientation orientation) {
    return orientation.edges().stream()
        .sorted(Comparator.comparing(OrientedEdge::basis))
        .flatMap(
            e ->
                e.tests().isEmpty()
                    ? Stream.of(new EvidenceLine(e, Optional.empty()))
                    : e.tests().stream().map(t -> new EvidenceLine(e, Optional.of(t))))
        .toList();
  }
}
