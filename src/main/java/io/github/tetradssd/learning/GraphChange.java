package io.github.tetradssd.learning;

import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One difference between the graph that was given and the one that was learned.
 *
 * @param edge the pair of variables
 * @param kind what happened to it
 * @param before the given edge as Tetrad writes it, with {@code ...} for none
 * @param after the learned edge
 */
public record GraphChange(Link edge, Kind kind, String before, String after) {
  /** The kinds of change. */
  public enum Kind {
    /** The edge is new. */
    ADDED,
    /** The edge is gone. */
    DROPPED,
    /** An arrow now points the other way. */
    TURNED,
    /** An edge without a direction is now an arrow. */
    ORIENTED,
    /** An arrow is now an edge without a direction. */
    UNDIRECTED
  }

  /** Lists the changes among the variables that both graphs have. */
  static List<GraphChange> between(CausalGraph given, CausalGraph learned) {
    Set<String> variables = Set.copyOf(learned.variables());
    return Stream.concat(given.links(), learned.links())
        .distinct()
        .filter(
            link ->
                variables.contains(link.a())
                    && variables.contains(link.b())
                    && !given.mark(link).equals(learned.mark(link)))
        .map(
            link ->
                new GraphChange(
                    link, kindOf(link, given, learned), given.spell(link), learned.spell(link)))
        .sorted(Comparator.comparing(GraphChange::kind).thenComparing(GraphChange::edge))
        .toList();
  }

  private static Kind kindOf(Link link, CausalGraph given, CausalGraph learned) {
    if (!given.isAdjacent(link.a(), link.b())) {
      return Kind.ADDED;
    }
    if (learned.arrowOn(link).isEmpty()) {
      return learned.isAdjacent(link.a(), link.b()) ? Kind.UNDIRECTED : Kind.DROPPED;
    }
    return given.arrowOn(link).isPresent() ? Kind.TURNED : Kind.ORIENTED;
  }
}
