package io.github.tetradssd.graph.chain;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.OptionalDouble;

/** Tetrad's bootstrap can keep every edge that any resample had, however few. */
@Internal
public final class UnlikelyEdges {
  private static final double LIKELY = 0.5;

  private UnlikelyEdges() {}

  /** Returns a graph without the edges that most resamples lack, and warns of them. */
  public static CausalGraph dropped(CausalGraph graph, List<Warning> warnings) {
    List<Link> unlikely =
        !graph.hasProbabilities()
            ? List.of()
            : graph.links().filter(edge -> isUnlikely(graph, edge)).sorted().toList();
    if (unlikely.isEmpty()) {
      return graph;
    }
    warnings.add(
        WarningCode.UNLIKELY_EDGE.about(
            Link.ends(unlikely),
            "Edges whose probability in the graph is under a half are left out, and get no"
                + " experiment: "
                + Words.list(unlikely.stream().map(graph::spell).toList())
                + "."));
    return graph.without(unlikely);
  }

  /** A graph may list the share of resamples without the edge, those with it, or both. */
  private static boolean isUnlikely(CausalGraph graph, Link edge) {
    OptionalDouble absent = graph.probability(edge.a(), Marks.NO_EDGE, edge.b());
    double present =
        Marks.ALL.stream()
            .map(Marks::toString)
            .mapToDouble(mark -> graph.probability(edge.a(), mark, edge.b()).orElse(0))
            .sum();
    return absent.isPresent()
        && (absent.getAsDouble() > 0 ? absent.getAsDouble() > LIKELY : present < LIKELY);
  }
}
