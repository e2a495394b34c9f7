package io.github.tetradssd.graph.cover;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.util.BitSet;
import java.util.List;

/**
 * An edge that one of its ends must cover. A vertex pays the largest price among its edges.
 *
 * @param a one end
 * @param b the other end
 * @param priceAtA what covering it costs at a; infinite if a cannot
 * @param priceAtB likewise; at least one of the two prices is finite
 */
@Internal
public record PricedEdge(int a, int b, double priceAtA, double priceAtB) {
  double priceAt(int end) {
    return end == a ? priceAtA : priceAtB;
  }

  int other(int end) {
    return end == a ? b : a;
  }

  static BitSet[] adjacency(int size, List<PricedEdge> edges) {
    BitSet[] adjacent = VertexSets.table(size);
    for (PricedEdge edge : edges) {
      adjacent[edge.a].set(edge.b);
      adjacent[edge.b].set(edge.a);
    }
    return adjacent;
  }
}
