package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.chordal.CliqueTree;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Counts the DAGs of a connected chordal graph that agree with known arrows, by Clique-Picking
 * (Wien&ouml;bst, Bannach and Li&#347;kiewicz 2023). Without arrows it takes polynomial time.
 *
 * <p>Each DAG starts with some maximal clique in some order. That directs part of the rest and
 * leaves smaller undirected parts, which are oriented independently. The recursion is kept, so that
 * priors and samples can be read from it.
 */
final class CliquePicking {
  /** An undirected part, all of whose vertices have the same parents outside it. */
  record Scope(BitSet vertices, BitSet parents) {}

  /** One way to start a part: a clique, its orders, and the parts that it leaves. */
  record Pick(int[] clique, CliqueOrders orders, List<Part> rest, BigInteger count) {}

  /** A solved part; {@code id} is its place in {@link #parts()}. */
  record Part(
      int id, Scope scope, BigInteger count, List<Pick> picks, WeightedSampler<Pick> sampler) {}

  private record Shape(List<BitSet> parents, List<Integer> prefixSizes) {}

  private final BitSet[] adjacent;
  private final BitSet[] knownParents;
  private final long seed;
  private final Progress progress;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Scope, Part> solved = new HashMap<>();
  private final Map<Shape, CliqueOrders> orders = new HashMap<>();

  CliquePicking(BitSet[] adjacent, BitSet[] knownParents, long seed, Progress progress) {
    this.adjacent = adjacent;
    this.knownParents = knownParents;
    this.seed = seed;
    this.progress = progress;
    solve(new Scope(VertexSets.all(adjacent.length), new BitSet()));
  }

  /** Returns the parts, each after those that it can leave; the last is the whole graph. */
  List<Part> parts() {
    return parts;
  }

  boolean isExact() {
    return orders.values().stream().allMatch(CliqueOrders::isExact);
  }

  private Part solve(Scope scope) {
    Part known = solved.get(scope);
    if (known != null) {
      return known;
    }
    List<Pick> picks = new ArrayList<>();
    if (agreesWithArrows(scope)) {
      CliqueTree tree = new CliqueTree(adjacent, scope.vertices());
      Part[] beyond = new Part[2 * tree.size()];
      for (int i = 0; i < tree.size(); i++) {
        progress.checkCancelled();
        pick(scope, tree, i, beyond).ifPresent(picks::add);
      }
    }
    BigInteger count = picks.stream().map(Pick::count).reduce(BigInteger.ZERO, BigInteger::add);
    Part part =
        new Part(
            parts.size(),
            scope,
            count,
            picks,
            new WeightedSampler<>(picks, p -> DagClass.ratio(p.count(), count)));
    parts.add(part);
    solved.put(scope, part);
    return part;
  }

  private boolean agreesWithArrows(Scope scope) {
    return scope.parents().stream().noneMatch(p -> knownParents[p].intersects(scope.vertices()));
  }

  /** Picks a clique; {@code beyond} remembers the part that each branch of the tree leads into. */
  private Optional<Pick> pick(Scope scope, CliqueTree tree, int index, Part[] beyond) {
    BigInteger count = BigInteger.ONE;
    List<Part> rest = new ArrayList<>();
    BitSet covered = VertexSets.copy(tree.clique(index));
    for (CliqueTree.Branch branch : tree.outwardFrom(index)) {
      if (!covered.get(branch.entered())) {
        if (beyond[branch.id()] == null) {
          beyond[branch.id()] = solve(entered(scope, branch));
        }
        Part part = beyond[branch.id()];
        covered.or(part.scope().vertices());
        rest.add(part);
        count = part.count().equals(BigInteger.ONE) ? count : count.multiply(part.count());
      }
    }
    if (count.signum() == 0) {
      return Optional.empty();
    }
    List<BitSet> prefixes = tree.forbiddenPrefixes(index);
    int[] clique =
        Stream.concat(prefixes.stream(), Stream.of(tree.clique(index)))
            .flatMapToInt(BitSet::stream)
            .distinct()
            .toArray();
    CliqueOrders allowed = ordersOf(clique, prefixes.stream().map(BitSet::cardinality).toList());
    return allowed.count().signum() == 0
        ? Optional.empty()
        : Optional.of(new Pick(clique, allowed, rest, count.multiply(allowed.count())));
  }

  /**
   * Returns the part that starts across a separator, all of which points into it. By Meek's first
   * rule it reaches only as far as the vertices that are adjacent to the whole separator.
   */
  private Scope entered(Scope scope, CliqueTree.Branch branch) {
    BitSet shielded = VertexSets.copy(scope.vertices());
    branch.separator().stream().forEach(v -> shielded.and(adjacent[v]));
    return new Scope(
        VertexSets.reachable(adjacent, branch.entered(), shielded),
        VertexSets.or(scope.parents(), branch.separator()));
  }

  private CliqueOrders ordersOf(int[] clique, List<Integer> prefixSizes) {
    BitSet[] parents = VertexSets.table(clique.length);
    for (int i = 0; i < clique.length; i++) {
      for (int j = 0; j < clique.length && !knownParents[clique[i]].isEmpty(); j++) {
        parents[i].set(j, knownParents[clique[i]].get(clique[j]));
      }
    }
    return orders.computeIfAbsent(
        new Shape(List.of(parents), prefixSizes),
        shape -> {
          if (Arrays.stream(parents).allMatch(BitSet::isEmpty)) {
            return new FreeOrders(clique.length, prefixSizes);
          }
          Optional<DownsetOrders> exact = DownsetOrders.of(parents, prefixSizes);
          return exact.isPresent() ? exact.get() : new SampledOrders(parents, prefixSizes, seed);
        });
  }
}
