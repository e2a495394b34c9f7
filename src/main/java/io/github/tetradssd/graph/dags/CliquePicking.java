package io.github.tetradssd.graph.dags;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.chordal.CliqueTree;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the DAGs of a connected chordal graph that agree with known arrows, by Clique-Picking
 * (Wien&ouml;bst, Bannach and Li&#347;kiewicz 2023). Without arrows it takes O(n&#8308;) arithmetic
 * steps for n vertices, and far fewer when the cliques are few or small.
 *
 * <p>Each DAG starts with some maximal clique in some order. That directs part of the rest and
 * leaves smaller undirected parts, which are oriented independently. The solved parts are kept, so
 * that priors and samples can be read from them.
 */
final class CliquePicking {
  /** In a larger tree, listing what each pick leaves would take quadratic memory. */
  private static final int MOST_CLIQUES_LISTED = 256;

  /** An undirected part, all of whose vertices have the same parents outside it. */
  record Scope(BitSet vertices, BitSet parents) {
    // Written out, since the generated methods are slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Scope that
          && vertices.equals(that.vertices)
          && parents.equals(that.parents);
    }

    @Override
    public int hashCode() {
      return 31 * vertices.hashCode() + parents.hashCode();
    }
  }

  /** One way to start a part: a clique, its orders, and the parts that it leaves. */
  record Pick(int[] clique, CliqueOrders orders, Supplier<List<Part>> leaves, BigInteger count) {
    List<Part> rest() {
      return leaves.get();
    }
  }

  /** A solved part; {@code id} is its place in {@link #parts()}. */
  record Part(
      int id, Scope scope, BigInteger count, List<Pick> picks, WeightedSampler<Pick> sampler) {}

  private final BitSet[] adjacent;
  private final BitSet[] knownParents;
  private final long seed;
  private final Progress progress;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Scope, Part> solved = new HashMap<>();

  /** By the known parents within a clique, and the sizes of its forbidden prefixes. */
  private final Map<List<?>, CliqueOrders> orders = new HashMap<>();

  CliquePicking(BitSet[] adjacent, BitSet[] knownParents, long seed, Progress progress) {
    this.adjacent = adjacent;
    this.knownParents = knownParents;
    this.seed = seed;
    this.progress = progress;
    Deque<Subproblem> open = new ArrayDeque<>();
    open.push(new Subproblem(new Scope(VertexSets.all(adjacent.length), new BitSet())));
    while (!open.isEmpty()) {
      Scope needed = open.element().unsolved.poll();
      if (needed == null) {
        open.pop().solve();
      } else if (!solved.containsKey(needed)) {
        open.push(new Subproblem(needed));
      }
    }
  }

  /** Returns the parts, each after those that it can leave; the last is the whole graph. */
  List<Part> parts() {
    return parts;
  }

  boolean isExact() {
    for (CliqueOrders counted : orders.values()) {
      if (!counted.isExact()) {
        return false;
      }
    }
    return true;
  }

  private CliqueOrders ordersOf(int[] clique, List<Integer> prefixSizes) {
    BitSet[] parents = VertexSets.table(clique.length);
    boolean free = true;
    for (int i = 0; i < clique.length; i++) {
      for (int j = 0; j < clique.length && !knownParents[clique[i]].isEmpty(); j++) {
        parents[i].set(j, knownParents[clique[i]].get(clique[j]));
      }
      free &= parents[i].isEmpty();
    }
    List<?> shape = List.of(List.of(parents), prefixSizes);
    CliqueOrders found = orders.get(shape);
    if (found == null) {
      Optional<? extends CliqueOrders> exact =
          free
              ? Optional.of(new FreeOrders(clique.length, prefixSizes))
              : DownsetOrders.of(parents, prefixSizes);
      found = exact.isPresent() ? exact.get() : new SampledOrders(parents, prefixSizes, seed);
      orders.put(shape, found);
    }
    return found;
  }

  /** A part that waits for those that its picks leave. */
  private final class Subproblem {
    private final Scope scope;
    private final CliqueTree tree;
    private final int cliques;
    private final Deque<Scope> unsolved = new ArrayDeque<>();

    /** By branch of the tree: the part that it leads into, and that part's vertices. */
    private final Scope[] beyond;

    private final int[][] membersBeyond;
    private final Part[] partsBeyond;

    Subproblem(Scope scope) {
      this.scope = scope;
      tree = new CliqueTree(adjacent, scope.vertices());
      cliques = agreesWithArrows() ? tree.size() : 0;
      beyond = new Scope[2 * cliques];
      membersBeyond = new int[2 * cliques][];
      partsBeyond = new Part[2 * cliques];
      for (int i = 0; i < cliques; i++) {
        progress.checkCancelled();
        openedBy(i);
      }
    }

    void solve() {
      for (int id = 0; id < beyond.length; id++) {
        if (beyond[id] != null) {
          partsBeyond[id] = requireNonNull(solved.get(beyond[id]));
        }
      }
      List<Pick> picks = new ArrayList<>();
      BigInteger total = BigInteger.ZERO;
      for (int i = 0; i < cliques; i++) {
        progress.checkCancelled();
        Pick pick = pick(i);
        if (pick != null) {
          picks.add(pick);
          total = total.add(pick.count());
        }
      }
      BigInteger count = total;
      Part part =
          new Part(
              parts.size(),
              scope,
              count,
              picks,
              new WeightedSampler<>(picks, p -> Counts.ratio(p.count(), count)));
      parts.add(part);
      solved.put(scope, part);
    }

    private boolean agreesWithArrows() {
      for (int parent : VertexSets.members(scope.parents())) {
        if (knownParents[parent].intersects(scope.vertices())) {
          return false;
        }
      }
      return true;
    }

    /** Returns the pick of a clique, or null if no DAG starts with it. */
    private @Nullable Pick pick(int index) {
      List<Part> rest = leftBy(index);
      BigInteger count = BigInteger.ONE;
      for (Part part : rest) {
        count = part.count().equals(BigInteger.ONE) ? count : count.multiply(part.count());
      }
      if (count.signum() == 0) {
        return null;
      }
      List<Integer> prefixSizes = new ArrayList<>();
      int[] clique = new int[tree.clique(index).cardinality()];
      BitSet placed = new BitSet();
      List<BitSet> nested = tree.forbiddenPrefixes(index);
      nested.add(tree.clique(index));
      for (BitSet prefix : nested) {
        int[] more = VertexSets.members(VertexSets.minus(prefix, placed));
        System.arraycopy(more, 0, clique, placed.cardinality(), more.length);
        placed = prefix;
        prefixSizes.add(prefix.cardinality());
      }
      CliqueOrders allowed = ordersOf(clique, prefixSizes.subList(0, nested.size() - 1));
      return allowed.count().signum() == 0
          ? null
          : new Pick(
              clique,
              allowed,
              cliques <= MOST_CLIQUES_LISTED ? () -> rest : () -> leftBy(index),
              count.multiply(allowed.count()));
    }

    private List<Part> leftBy(int index) {
      List<CliqueTree.Branch> opened = openedBy(index);
      List<Part> rest = new ArrayList<>(opened.size());
      for (CliqueTree.Branch branch : opened) {
        rest.add(partsBeyond[branch.id()]);
      }
      return rest;
    }

    /** Returns the branches at which picking a clique starts a part, nearest first. */
    private List<CliqueTree.Branch> openedBy(int index) {
      List<CliqueTree.Branch> opened = new ArrayList<>(cliques);
      BitSet covered = VertexSets.copy(tree.clique(index));
      for (CliqueTree.Branch branch : tree.outwardFrom(index)) {
        if (!covered.get(branch.entered())) {
          if (beyond[branch.id()] == null) {
            beyond[branch.id()] = entered(branch);
            membersBeyond[branch.id()] = VertexSets.members(beyond[branch.id()].vertices());
            unsolved.add(beyond[branch.id()]);
          }
          for (int vertex : membersBeyond[branch.id()]) {
            covered.set(vertex);
          }
          opened.add(branch);
        }
      }
      return opened;
    }

    /**
     * Returns the part that starts across a separator, all of which points into it. By Meek's first
     * rule it reaches only as far as the vertices that are adjacent to the whole separator.
     */
    private Scope entered(CliqueTree.Branch branch) {
      BitSet shielded = VertexSets.copy(scope.vertices());
      for (int vertex : VertexSets.members(branch.separator())) {
        shielded.and(adjacent[vertex]);
      }
      return new Scope(
          VertexSets.reachable(adjacent, branch.entered(), shielded),
          VertexSets.or(scope.parents(), branch.separator()));
    }
  }
}
