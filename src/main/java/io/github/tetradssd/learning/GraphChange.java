package io.github.tetradssd.learning;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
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
    /** An edge with one arrowhead now points the other way. */
    TURNED,
    /** An edge without a direction, or with a circle, is now an arrow. */
    ORIENTED,
    /**
     * The edge now has no single direction: it is undirected, a loop, or put down to a hidden
     * cause.
     */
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
                    && !given.mark(link).equals(learned.mark(link))
                    && !staysOpen(link, given, learned))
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
    Arrow arrow = learned.arrowOn(link).orElseThrow();
    boolean pointedBack =
        given.has(Mark.ARROW, arrow.from(), arrow.to())
            && !given.has(Mark.ARROW, arrow.to(), arrow.from());
    return pointedBack ? Kind.TURNED : Kind.ORIENTED;
  }

  /** Two circles say no more than an undirected edge does. */
  private static boolean staysOpen(Link link, CausalGraph given, CausalGraph learned) {
    return given.is(new Marks(Mark.CIRCLE, Mark.CIRCLE), link)
        && learned.is(Marks.UNDIRECTED, link);
  }
}
