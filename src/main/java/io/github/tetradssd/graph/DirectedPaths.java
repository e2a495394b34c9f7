package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Follows the arrows of a graph. */
@Internal
public final class DirectedPaths {
  private DirectedPaths() {}

  /** Returns whether a path of arrows leads from one variable to another. */
  public static boolean lead(CausalGraph graph, String from, String to) {
    return reached(graph, from, variable -> true).contains(to);
  }

  /**
   * Returns the arrows of a DAG among some of its variables. A path through the others counts as an
   * arrow.
   */
  public static CausalGraph among(CausalGraph dag, Collection<String> kept) {
    Set<String> own = Set.copyOf(kept);
    List<String> variables = dag.variables().stream().filter(own::contains).toList();
    CausalGraph.Builder builder = CausalGraph.builder();
    variables.forEach(builder::variable);
    for (String tail : variables) {
      reached(dag, tail, variable -> !own.contains(variable)).stream()
          .filter(own::contains)
          .forEach(head -> builder.arrow(tail, head));
    }
    return builder.build();
  }

  /** Returns the ends of the paths from a variable that pass only through some others. */
  private static Set<String> reached(CausalGraph graph, String from, Predicate<String> passable) {
    Set<String> seen = new HashSet<>(graph.children(from));
    for (Deque<String> next = new ArrayDeque<>(seen); !next.isEmpty(); ) {
      String variable = next.remove();
      if (passable.test(variable)) {
        graph.children(variable).stream().filter(seen::add).forEach(next::add);
      }
    }
    return seen;
  }
}
