package io.github.tetradssd.graph.cover;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The cheapest way to give every edge to one of its ends (power vertex cover, NP-hard; Angel,
 * Bampis, Escoffier and Lampis 2016), by a dynamic programme over the elimination tree. It is
 * linear in the vertices and exponential in the largest separator. Past a limit on its states,
 * {@link CoverHeuristic} takes over.
 */
@Internal
public final class CheapestCover {
  /** The level of a vertex that covers nothing. */
  public static final double UNUSED = -1;

  /**
   * A cover.
   *
   * @param levels what each vertex pays, or {@link #UNUSED}; it covers edges up to that price
   * @param lowerBound a price that no cover beats; the cover's own if it is proved cheapest
   */
  public record Result(double[] levels, double lowerBound) {
    /** Returns the sum of the levels. */
    public double price() {
      return CoverHeuristic.total(levels);
    }
  }

  private record Choice(double level, double price) {}

  private final List<List<PricedEdge>> incident = new ArrayList<>();
  private final EliminationTree tree;
  private final double[] levels;
  private final Node[] nodes;
  private final int mostStates;
  private int states;

  private CheapestCover(int size, List<PricedEdge> edges, int mostStates) {
    this.mostStates = mostStates;
    for (int v = 0; v < size; v++) {
      incident.add(new ArrayList<>());
    }
    for (PricedEdge edge : edges) {
      incident.get(edge.a()).add(edge);
      incident.get(edge.b()).add(edge);
    }
    tree = new EliminationTree(PricedEdge.adjacency(size, edges));
    levels = new double[size];
    nodes = new Node[size];
  }

  /**
   * Finds the cheapest cover, or else one no dearer than a known cover.
   *
   * @param known the vertices of some cover
   */
  public static Result of(int size, List<PricedEdge> edges, BitSet known, int mostStates) {
    CheapestCover search = new CheapestCover(size, edges, mostStates);
    try {
      for (int v = 0; v < size; v++) {
        search.nodes[v] = search.new Node(v);
      }
      search.commit();
      return new Result(search.levels, CoverHeuristic.total(search.levels));
    } catch (TooManyStates e) {
      return new CoverHeuristic(search.incident).improve(known, edges);
    }
  }

  /** Fixes each vertex's level, from the roots down. */
  private void commit() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int root : tree.roots()) {
      open.add(root);
    }
    while (!open.isEmpty()) {
      Node node = nodes[open.remove()];
      levels[node.vertex] = solve(node).level();
      for (int child : node.children) {
        open.add(child);
      }
    }
  }

  /** Solves a subtree at the current levels of its separator, on a stack of our own. */
  private Choice solve(Node goal) {
    Deque<Attempt> open = new ArrayDeque<>();
    for (Node node = goal; ; ) {
      long key = node.key();
      Choice result = node.memo.get(key);
      if (result == null) {
        TooManyStates.check(++states, mostStates);
        open.push(new Attempt(node, key));
      }
      while (result != null || !open.element().advance()) {
        if (result == null) {
          result = open.pop().finish();
        } else if (open.isEmpty()) {
          return result;
        } else {
          open.element().price += result.price();
          result = null;
        }
      }
      node = open.element().nextChild();
    }
  }

  /** The search for one node's best level: each level in turn, and under it each child. */
  private final class Attempt {
    private final Node node;
    private final long key;
    private Choice best = new Choice(UNUSED, Double.POSITIVE_INFINITY);
    private boolean tried;
    private double level;
    private double price;
    private int nextPrice;
    private int child;

    Attempt(Node node, long key) {
      this.node = node;
      this.key = key;
      start(node.leastLevel());
    }

    /** Moves on to a level at which a child is still worth solving, if there is one. */
    boolean advance() {
      while (child == node.children.length || price >= best.price()) {
        if (!tried || price < best.price()) {
          best = new Choice(level, price);
        }
        tried = true;
        while (nextPrice < node.ownPrices.length && node.ownPrices[nextPrice] <= level) {
          nextPrice++;
        }
        if (nextPrice == node.ownPrices.length) {
          return false;
        }
        start(node.ownPrices[nextPrice]);
      }
      return true;
    }

    Node nextChild() {
      return nodes[node.children[child++]];
    }

    Choice finish() {
      node.memo.put(key, best);
      return best;
    }

    private void start(double next) {
      level = next;
      levels[node.vertex] = next;
      price = Math.max(0, next);
      child = 0;
    }
  }

  /** A vertex's subproblem: the cheapest levels for its subtree, given those of its separator. */
  private final class Node {
    private final int vertex;
    private final int[] children;
    private final int[] separator;
    private final double[] ownPrices;
    private final List<PricedEdge> upward = new ArrayList<>();

    /** For each separator vertex, the only prices at which its level matters to this subtree. */
    private final double[][] breakpoints;

    private final Map<Long, Choice> memo = new HashMap<>();

    Node(int vertex) {
      this.vertex = vertex;
      children = tree.children(vertex);
      separator = VertexSets.members(tree.separator(vertex));
      ownPrices = pricesInto(vertex, tree.subtree(vertex));
      for (PricedEdge edge : incident.get(vertex)) {
        if (tree.separator(vertex).get(edge.other(vertex))) {
          upward.add(edge);
        }
      }
      breakpoints = new double[separator.length][];
      double keys = 1;
      for (int i = 0; i < separator.length; i++) {
        breakpoints[i] = pricesInto(separator[i], tree.subtree(vertex));
        keys *= breakpoints[i].length + 1;
        TooManyStates.check(keys, Long.MAX_VALUE / 2);
      }
    }

    long key() {
      long key = 0;
      for (int i = 0; i < separator.length; i++) {
        int found = Arrays.binarySearch(breakpoints[i], levels[separator[i]]);
        key = key * (breakpoints[i].length + 1) + Math.abs(found + 1);
      }
      return key;
    }

    /** Returns the level that the edges to the separator force on the vertex. */
    double leastLevel() {
      double least = UNUSED;
      for (PricedEdge edge : upward) {
        int above = edge.other(vertex);
        if (levels[above] < edge.priceAt(above)) {
          least = Math.max(least, edge.priceAt(vertex));
        }
      }
      return least;
    }

    private double[] pricesInto(int end, BitSet others) {
      SortedSet<Double> distinct = new TreeSet<>();
      for (PricedEdge edge : incident.get(end)) {
        if (others.get(edge.other(end)) && Double.isFinite(edge.priceAt(end))) {
          distinct.add(edge.priceAt(end));
        }
      }
      double[] prices = new double[distinct.size()];
      int next = 0;
      for (double price : distinct) {
        prices[next++] = price;
      }
      return prices;
    }
  }
}
