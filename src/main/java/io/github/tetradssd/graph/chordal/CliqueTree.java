package io.github.tetradssd.graph.chordal;

import io.github.tetradssd.Internal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * A rooted tree of the maximal cliques of a chordal graph, by maximum cardinality search (Tarjan
 * and Yannakakis 1984), in O(n&sup2;) time. Clique 0 is the root, and parents come before their
 * children.
 */
@Internal
public final class CliqueTree {
  /**
   * An edge of the tree, in one direction.
   *
   * @param id its number, below twice the number of cliques
   * @param separator what the two cliques share
   * @param entered a vertex of the second clique that the first lacks
   */
  public record Branch(int id, int from, int to, BitSet separator, int entered) {}

  private final BitSet[] adjacent;
  private final int[] order;
  private final int[] position;
  private final List<BitSet> cliques = new ArrayList<>();
  private final List<BitSet> separators = new ArrayList<>();
  private final List<Integer> parents = new ArrayList<>();
  private final List<List<Branch>> branches = new ArrayList<>();

  /** Builds the tree of an induced subgraph. It means nothing if that has a chordless cycle. */
  public CliqueTree(BitSet[] adjacent, BitSet vertices) {
    this.adjacent = adjacent;
    int[] members = VertexSets.members(vertices);
    order = new int[members.length];
    position = new int[vertices.length()];
    int[] weight = new int[vertices.length()];
    int[] home = new int[vertices.length()];
    BitSet visited = new BitSet();
    int lastWeight = 0;
    for (int i = 0; i < order.length; i++) {
      int v = members[0];
      for (int candidate : members) {
        v = weight[candidate] > weight[v] ? candidate : v;
      }
      if (weight[v] <= lastWeight) {
        BitSet separator = VertexSets.and(adjacent[v], visited);
        open(separator, separator.isEmpty() ? -1 : home[latest(separator)]);
      }
      lastWeight = weight[v];
      weight[v] = Integer.MIN_VALUE;
      home[v] = cliques.size() - 1;
      cliques.get(home[v]).set(v);
      order[i] = v;
      position[v] = i;
      visited.set(v);
      for (int neighbor : VertexSets.members(VertexSets.and(adjacent[v], vertices))) {
        weight[neighbor]++;
      }
    }
    for (int child = 0; child < cliques.size(); child++) {
      if (parents.get(child) >= 0) {
        addBranch(2 * child, parents.get(child), child, separators.get(child));
        addBranch(2 * child + 1, child, parents.get(child), separators.get(child));
      }
    }
  }

  /** Returns a cycle of four or more vertices without a chord, or nothing if there is none. */
  public List<Integer> chordlessCycle() {
    BitSet visited = new BitSet();
    for (int v : order) {
      BitSet earlier = VertexSets.and(adjacent[v], visited);
      if (!earlier.isEmpty()) {
        int last = latest(earlier);
        earlier.clear(last);
        for (int apart : VertexSets.members(VertexSets.minus(earlier, adjacent[last]))) {
          BitSet allowed = VertexSets.minus(visited, adjacent[v]);
          allowed.set(apart);
          allowed.set(last);
          List<Integer> cycle = shortestPath(last, apart, allowed);
          if (!cycle.isEmpty()) {
            cycle.add(v);
            return cycle;
          }
        }
      }
      visited.set(v);
    }
    return List.of();
  }

  /** Returns the vertices in the order visited, the reverse of a perfect elimination order. */
  public int[] order() {
    return order;
  }

  /** Returns the number of cliques. */
  public int size() {
    return cliques.size();
  }

  /** Returns a clique's vertices. */
  public BitSet clique(int index) {
    return cliques.get(index);
  }

  /** Returns the tree's edges as they lead away from a clique, nearest first. */
  public List<Branch> outwardFrom(int index) {
    List<Branch> outward = new ArrayList<>(branches.get(index));
    for (int i = 0; i < outward.size(); i++) {
      Branch branch = outward.get(i);
      for (Branch next : branches.get(branch.to())) {
        if (next.to() != branch.from()) {
          outward.add(next);
        }
      }
    }
    return outward;
  }

  /**
   * Returns the separators on the way to the root that lie inside a clique, smallest first. They
   * are nested. An order of the clique that starts with one is counted nearer the root.
   */
  public List<BitSet> forbiddenPrefixes(int index) {
    List<BitSet> prefixes = new ArrayList<>();
    BitSet clique = cliques.get(index);
    for (int i = index; separators.get(i).intersects(clique); i = parents.get(i)) {
      BitSet separator = separators.get(i);
      if (VertexSets.contains(clique, separator)
          && (prefixes.isEmpty() || !prefixes.get(0).equals(separator))) {
        prefixes.add(0, separator);
      }
    }
    return prefixes;
  }

  /** Returns the vertices of a shortest path within a set, or nothing if there is none. */
  private List<Integer> shortestPath(int from, int to, BitSet within) {
    var graph = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    within.stream().forEach(graph::addVertex);
    within.stream()
        .forEach(
            v -> VertexSets.and(adjacent[v], within).stream().forEach(w -> graph.addEdge(v, w)));
    var path = BFSShortestPath.findPathBetween(graph, from, to);
    return new ArrayList<>(path == null ? List.of() : path.getVertexList());
  }

  private void open(BitSet separator, int parent) {
    branches.add(new ArrayList<>());
    cliques.add(VertexSets.copy(separator));
    separators.add(separator);
    parents.add(parent);
  }

  private void addBranch(int id, int from, int to, BitSet separator) {
    branches
        .get(from)
        .add(
            new Branch(
                id,
                from,
                to,
                separator,
                VertexSets.minus(cliques.get(to), separator).nextSetBit(0)));
  }

  private int latest(BitSet vertices) {
    int latest = vertices.nextSetBit(0);
    for (int v : VertexSets.members(vertices)) {
      latest = position[v] > position[latest] ? v : latest;
    }
    return latest;
  }
}
