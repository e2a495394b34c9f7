package io.github.tetradssd.graph.chain;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A small, mutable, partly directed graph on numbered vertices, with Meek's (1995) four rules. Each
 * new arrow costs a look at the undirected edges near it, of O(degree) operations on sets each.
 */
@Internal
public final class PartialDag {
  /** Every pair with an edge, bidirected ones included: these shield a triple but imply nothing. */
  private final BitSet[] adjacent;

  private final BitSet[] undirected;
  private final BitSet[] parents;
  private final BitSet[] children;

  /** Undirected edges that the rules may orient. */
  private final BitSet[] free;

  /** Vertices at which a rule may have begun to apply. */
  private final BitSet changed;

  /** Takes the part of a graph on some variables, numbered by their place in the list. */
  PartialDag(CausalGraph graph, List<String> variables) {
    int size = variables.size();
    adjacent = VertexSets.table(size);
    undirected = VertexSets.table(size);
    parents = VertexSets.table(size);
    children = VertexSets.table(size);
    changed = VertexSets.all(size);
    Map<String, Integer> index = new HashMap<>();
    variables.forEach(name -> index.put(name, index.size()));
    for (int v = 0; v < size; v++) {
      for (int u : numbers(graph.neighbors(variables.get(v)), index)) {
        undirected[v].set(u);
        join(u, v);
      }
      for (int u : numbers(graph.parents(variables.get(v)), index)) {
        parents[v].set(u);
        children[u].set(v);
        join(u, v);
      }
    }
    for (Link link : graph.bidirected()) {
      int[] ends = numbers(List.of(link.a(), link.b()), index);
      if (ends.length == 2) {
        join(ends[0], ends[1]);
      }
    }
    free = VertexSets.copy(undirected);
  }

  /** Takes the skeleton of a DAG over so many vertices, of which only the first have parents. */
  public PartialDag(int[][] dag, int size) {
    adjacent = VertexSets.table(size);
    for (int v = 0; v < dag.length; v++) {
      for (int u : dag[v]) {
        join(u, v);
      }
    }
    undirected = VertexSets.copy(adjacent);
    free = VertexSets.copy(adjacent);
    parents = VertexSets.table(size);
    children = VertexSets.table(size);
    changed = new BitSet();
  }

  /** Copies a graph that is closed under the rules. */
  PartialDag(PartialDag other) {
    adjacent = other.adjacent;
    undirected = VertexSets.copy(other.undirected);
    parents = VertexSets.copy(other.parents);
    children = VertexSets.copy(other.children);
    free = VertexSets.copy(other.free);
    changed = new BitSet();
  }

  /** Returns whether the arrow is there. */
  public boolean hasArrow(int from, int to) {
    return parents[to].get(from);
  }

  /** Directs an undirected edge. */
  public void orient(int from, int to) {
    freeze(from, to);
    undirected[from].clear(to);
    undirected[to].clear(from);
    parents[to].set(from);
    children[from].set(to);
    changed.set(from);
    changed.set(to);
    changed.or(children[to]);
  }

  /** Keeps the rules from directing an edge. */
  public void freeze(int a, int b) {
    free[a].clear(b);
    free[b].clear(a);
  }

  /** Applies the rules until none applies. */
  public void close() {
    for (int a = changed.nextSetBit(0); a >= 0; a = changed.nextSetBit(0)) {
      changed.clear(a);
      for (int b = free[a].nextSetBit(0); b >= 0; b = free[a].nextSetBit(b + 1)) {
        if (isImplied(a, b)) {
          orient(a, b);
        } else if (isImplied(b, a)) {
          orient(b, a);
        }
      }
    }
  }

  /** Returns a vertex's parents, which the caller must not change. */
  public BitSet parents(int vertex) {
    return parents[vertex];
  }

  BitSet neighbors(int vertex) {
    return undirected[vertex];
  }

  /** Returns the vertices joined to one by an undirected or directed edge. */
  public BitSet skeleton(int vertex) {
    return VertexSets.or(undirected[vertex], VertexSets.or(parents[vertex], children[vertex]));
  }

  private boolean isImplied(int a, int b) {
    if (!VertexSets.contains(adjacent[b], parents[a]) || children[a].intersects(parents[b])) {
      return true; // rules 1 and 2
    }
    if (!parents[b].intersects(adjacent[a])) {
      return false;
    }
    BitSet shared = VertexSets.and(parents[b], undirected[a]);
    for (int c : VertexSets.members(shared)) {
      if (VertexSets.minus(shared, adjacent[c]).cardinality() > 1) {
        return true; // rule 3
      }
    }
    BitSet apart = VertexSets.minus(undirected[a], adjacent[b]);
    apart.clear(b);
    for (int d : VertexSets.members(VertexSets.and(parents[b], adjacent[a]))) {
      if (parents[d].intersects(apart)) {
        return true; // rule 4
      }
    }
    return false;
  }

  private void join(int a, int b) {
    adjacent[a].set(b);
    adjacent[b].set(a);
  }

  private static int[] numbers(List<String> names, Map<String, Integer> index) {
    int[] numbers = new int[names.size()];
    int count = 0;
    for (String name : names) {
      Integer number = index.get(name);
      if (number != null) {
        numbers[count++] = number;
      }
    }
    return Arrays.copyOf(numbers, count);
  }
}
