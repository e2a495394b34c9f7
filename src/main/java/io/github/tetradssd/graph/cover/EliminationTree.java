package io.github.tetradssd.graph.cover;

import io.github.tetradssd.graph.chordal.CliqueTree;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A tree decomposition with one node for each vertex, for dynamic programmes. On a chordal graph
 * each separator is a clique, as in the clique tree; elsewhere vertices go by least degree (Rose
 * 1972). It takes O(n&sup2;) operations on sets.
 */
final class EliminationTree {
  private final BitSet[] separators;
  private final BitSet[] children;
  private final BitSet[] subtrees;
  private final BitSet roots = new BitSet();

  EliminationTree(BitSet[] adjacent) {
    int size = adjacent.length;
    CliqueTree search = new CliqueTree(adjacent, VertexSets.all(size));
    boolean chordal = search.chordlessCycle().isEmpty();
    separators = VertexSets.copy(adjacent);
    children = VertexSets.table(size);
    subtrees = VertexSets.table(size);
    BitSet left = VertexSets.all(size);
    BitSet orphans = new BitSet();
    int[] degree = new int[size];
    Arrays.setAll(degree, v -> adjacent[v].cardinality());
    for (int i = size - 1; i >= 0; i--) {
      int v = chordal ? search.order()[i] : least(degree, left);
      left.clear(v);
      for (int neighbor : VertexSets.members(separators[v])) {
        separators[neighbor].or(separators[v]);
        separators[neighbor].clear(neighbor);
        separators[neighbor].clear(v);
        degree[neighbor] = separators[neighbor].cardinality();
      }
      subtrees[v].set(v);
      for (int orphan : VertexSets.members(orphans)) {
        if (separators[orphan].get(v)) {
          children[v].set(orphan);
          subtrees[v].or(subtrees[orphan]);
          orphans.clear(orphan);
        }
      }
      (separators[v].isEmpty() ? roots : orphans).set(v);
    }
  }

  int[] roots() {
    return VertexSets.members(roots);
  }

  int[] children(int vertex) {
    return VertexSets.members(children[vertex]);
  }

  /** Returns the ancestors of a vertex that are adjacent to its subtree. */
  BitSet separator(int vertex) {
    return separators[vertex];
  }

  BitSet subtree(int vertex) {
    return subtrees[vertex];
  }

  /** Returns the first of some vertices with the least degree. */
  static int least(int[] degree, BitSet vertices) {
    int least = vertices.nextSetBit(0);
    for (int v = least; v >= 0; v = vertices.nextSetBit(v + 1)) {
      least = degree[v] < degree[least] ? v : least;
    }
    return least;
  }
}
