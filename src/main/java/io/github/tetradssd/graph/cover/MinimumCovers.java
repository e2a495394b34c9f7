package io.github.tetradssd.graph.cover;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The smallest sets of vertices that cover every edge: the optimal sets of He and Geng (2008).
 *
 * <p>The vertices left out form an independent set, which meets each clique at most once, so on a
 * chordal graph the dynamic programme has one state for each edge and vertex (Gavril 1972). On
 * other graphs it is still exact, up to a limit on its states; past that the cover is greedy.
 */
@Internal
public final class MinimumCovers {
  private static final int MOST_STATES = 300_000;

  /**
   * A set of vertices and the sum of their largest finite prices. Cheaper sets sort first, and ties
   * go to the set with the earlier vertex.
   *
   * @param vertices the set
   * @param price its price
   */
  public record Cover(BitSet vertices, double price) implements Comparable<Cover> {
    @Override
    public int compareTo(Cover other) {
      if (price != other.price) {
        return Double.compare(price, other.price);
      }
      BitSet difference = VertexSets.copy(vertices);
      difference.xor(other.vertices);
      return difference.isEmpty() ? 0 : vertices.get(difference.nextSetBit(0)) ? -1 : 1;
    }
  }

  /**
   * The covers of least size.
   *
   * @param size that size
   * @param count how many there are, or 0 if the search was given up for a greedy cover
   * @param cheapest the cheapest few, in order
   * @param lowerBound a size that no cover beats
   */
  public record Result(int size, BigInteger count, List<Cover> cheapest, int lowerBound) {
    Result(int size, BigInteger count, List<Cover> cheapest) {
      this(size, count, cheapest, size);
    }
  }

  private record State(int vertex, BitSet leftOut) {
    // Written out, since the generated methods are slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State that && vertex == that.vertex && leftOut.equals(that.leftOut);
    }

    @Override
    public int hashCode() {
      return 31 * vertex + leftOut.hashCode();
    }
  }

  private final int wanted;
  private final double[] price;
  private final BitSet forced = new BitSet();
  private final BitSet[] adjacent;
  private final EliminationTree tree;
  private final Map<State, Result> memo = new HashMap<>();

  private MinimumCovers(int size, List<PricedEdge> edges, int wanted) {
    this.wanted = wanted;
    price = new double[size];
    for (PricedEdge edge : edges) {
      for (int end : new int[] {edge.a(), edge.b()}) {
        if (Double.isFinite(edge.priceAt(end))) {
          price[end] = Math.max(price[end], edge.priceAt(end));
        } else {
          forced.set(edge.other(end));
        }
      }
    }
    adjacent =
        PricedEdge.adjacency(
            size, edges.stream().filter(d -> !forced.get(d.a()) && !forced.get(d.b())).toList());
    tree = new EliminationTree(adjacent);
  }

  /** Counts the minimum covers of a graph on so many vertices, and lists the cheapest few. */
  public static Result of(int size, List<PricedEdge> edges, int wanted) {
    MinimumCovers search = new MinimumCovers(size, edges, wanted);
    try {
      TooManyStates.check(search.fewestStates(), TooManyStates.limit(MOST_STATES, size));
      for (int root : search.tree.roots()) {
        search.solve(new State(root, new BitSet()));
      }
      return search.join(search.just(search.forced), search.tree.roots(), new BitSet());
    } catch (TooManyStates e) {
      return search.greedy();
    }
  }

  /**
   * Each subset of an independent set in a separator is a state, so a hopeless search need not
   * start.
   */
  private double fewestStates() {
    double states = 0;
    for (int v = 0; v < adjacent.length; v++) {
      BitSet independent = new BitSet();
      for (int member : VertexSets.members(tree.separator(v))) {
        independent.set(member, !adjacent[member].intersects(independent));
      }
      states += Math.pow(2, independent.cardinality());
    }
    return states;
  }

  /** Solves a subtree's state after those of its children, on a stack of our own. */
  private void solve(State goal) {
    Deque<State> open = new ArrayDeque<>();
    open.push(goal);
    while (!open.isEmpty()) {
      State state = open.element();
      int[] children = tree.children(state.vertex());
      BitSet self = new BitSet();
      self.set(state.vertex());
      boolean mayBeLeftOut = !state.leftOut().intersects(adjacent[state.vertex()]);
      BitSet withSelf = VertexSets.or(state.leftOut(), self);
      int waiting = open.size();
      for (int child : children) {
        for (BitSet leftOut :
            mayBeLeftOut ? List.of(state.leftOut(), withSelf) : List.of(state.leftOut())) {
          State needed = state(child, leftOut);
          if (!memo.containsKey(needed)) {
            open.push(needed);
          }
        }
      }
      if (open.size() == waiting && !memo.containsKey(open.pop())) {
        TooManyStates.check(memo.size(), TooManyStates.limit(MOST_STATES, price.length));
        Result best = join(just(self), children, state.leftOut());
        memo.put(
            state,
            mayBeLeftOut ? better(best, join(just(new BitSet()), children, withSelf)) : best);
      }
    }
  }

  private State state(int vertex, BitSet leftOutAbove) {
    return new State(vertex, VertexSets.and(leftOutAbove, tree.separator(vertex)));
  }

  private Result join(Result start, int[] subtrees, BitSet leftOut) {
    Result joined = start;
    for (int subtree : subtrees) {
      Result next = requireNonNull(memo.get(state(subtree, leftOut)));
      List<Cover> covers = new ArrayList<>();
      for (int i = 0; i < joined.cheapest().size(); i++) {
        // The pair (i, j) is beaten by (i + 1)(j + 1) - 1 others.
        for (int j = 0; j < next.cheapest().size() && (i + 1) * (j + 1) <= wanted; j++) {
          Cover a = joined.cheapest().get(i);
          Cover b = next.cheapest().get(j);
          covers.add(new Cover(VertexSets.or(a.vertices(), b.vertices()), a.price() + b.price()));
        }
      }
      joined =
          new Result(
              joined.size() + next.size(), joined.count().multiply(next.count()), cheapest(covers));
    }
    return joined;
  }

  private Result better(Result a, Result b) {
    if (a.size() != b.size()) {
      return a.size() < b.size() ? a : b;
    }
    List<Cover> covers = new ArrayList<>(a.cheapest());
    covers.addAll(b.cheapest());
    return new Result(a.size(), a.count().add(b.count()), cheapest(covers));
  }

  private List<Cover> cheapest(List<Cover> covers) {
    Collections.sort(covers);
    return List.copyOf(covers.subList(0, Math.min(wanted, covers.size())));
  }

  private Result just(BitSet vertices) {
    double sum = 0;
    for (int v : VertexSets.members(vertices)) {
      sum += price[v];
    }
    return new Result(vertices.cardinality(), BigInteger.ONE, List.of(new Cover(vertices, sum)));
  }

  /**
   * Spares a vertex of least degree and takes its neighbours, again and again. These groups are
   * disjoint, so the fewest that each needs on its own add up to a lower bound.
   */
  private Result greedy() {
    BitSet cover = VertexSets.copy(forced);
    BitSet left = VertexSets.minus(VertexSets.all(adjacent.length), forced);
    int[] degree = new int[adjacent.length];
    Arrays.setAll(degree, v -> adjacent[v].cardinality());
    int bound = forced.cardinality();
    while (!left.isEmpty()) {
      int spared = EliminationTree.least(degree, left);
      BitSet taken = VertexSets.and(adjacent[spared], left);
      cover.or(taken);
      left.andNot(taken);
      left.clear(spared);
      taken.stream().forEach(v -> adjacent[v].stream().forEach(other -> degree[other]--));
      BitSet clique = new BitSet();
      taken.stream().forEach(v -> clique.set(v, VertexSets.contains(adjacent[v], clique)));
      bound += clique.cardinality();
    }
    return new Result(cover.cardinality(), BigInteger.ZERO, just(cover).cheapest(), bound);
  }
}
