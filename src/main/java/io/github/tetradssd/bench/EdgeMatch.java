package io.github.tetradssd.bench;

import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How a graph has one pair of variables, against the truth. */
public enum EdgeMatch {
  /** It has the true arrow. */
  RIGHT,
  /** It has the true edge, pointing the other way. */
  BACKWARD,
  /** It has the true edge without a direction. */
  UNDIRECTED,
  /** It has an edge that the truth lacks. */
  FALSE,
  /** It lacks a true edge. */
  MISSING,
  /** Neither has an edge. */
  ABSENT;

  /**
   * Compares one pair. A bidirected edge says that neither end causes the other, and so counts as
   * no edge.
   */
  public static EdgeMatch of(Link pair, CausalGraph graph, CausalGraph truth) {
    boolean found = graph.isAdjacent(pair.a(), pair.b()) && !graph.is(Marks.BIDIRECTED, pair);
    if (!truth.isAdjacent(pair.a(), pair.b())) {
      return found ? FALSE : ABSENT;
    }
    return !found
        ? MISSING
        : graph
            .arrowOn(pair)
            .map(arrow -> truth.arrowOn(pair).equals(Optional.of(arrow)) ? RIGHT : BACKWARD)
            .orElse(UNDIRECTED);
  }

  /** Counts the pairs of this kind among a graph's variables that either it or the truth joins. */
  public long count(CausalGraph graph, CausalGraph truth) {
    return pairs(graph.variables(), List.of(graph, truth)).stream()
        .filter(pair -> of(pair, graph, truth) == this)
        .count();
  }

  /** Returns the pairs among some variables that any of some graphs joins, sorted. */
  static List<Link> pairs(List<String> variables, List<CausalGraph> graphs) {
    Set<String> kept = Set.copyOf(variables);
    return graphs.stream()
        .flatMap(CausalGraph::links)
        .filter(link -> kept.contains(link.a()) && kept.contains(link.b()))
        .distinct()
        .sorted()
        .toList();
  }
}
