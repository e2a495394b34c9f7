package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.PartialDag;
import io.github.tetradssd.graph.chordal.CliqueTree;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.CliquePicking.Part;
import io.github.tetradssd.graph.dags.CliquePicking.Pick;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The DAGs that fit a chain component, taken as equally likely. Every edge's share comes from one
 * pass over the recursion of {@link CliquePicking}, at the cost of the count itself, and is kept in
 * memory linear in the edges. A draw takes linear time in a tree of cliques.
 */
final class UniformDags implements DagDistribution {
  /** Below this many bits a share times the count rounds to the exact number of DAGs. */
  private static final int EXACT_BITS = 40;

  /** Far from a large clique a share can round to 0 or 1, though both directions are possible. */
  private static final double RAREST = 1e-15;

  /** One way in which a vertex gets its parents: as a member of a picked clique. */
  record Placement(BitSet outerParents, Pick pick, int member, double share) {}

  private final ChainComponent component;
  private final BitSet[] adjacent;
  private final long seed;
  private final List<List<Placement>> placements = new ArrayList<>();

  /** For each vertex, those adjacent to it in order, and the share of the arrow to each. */
  private final int[][] heads;

  private final double[][] shares;
  private final Part whole;
  private final boolean exact;

  private UniformDags(
      ChainComponent component, BitSet[] adjacent, CliquePicking picking, long seed) {
    this.component = component;
    this.adjacent = adjacent;
    this.seed = seed;
    heads = new int[adjacent.length][];
    shares = new double[adjacent.length][];
    for (int v = 0; v < adjacent.length; v++) {
      heads[v] = VertexSets.members(adjacent[v]);
      shares[v] = new double[heads[v].length];
      placements.add(new ArrayList<>());
    }
    whole = picking.parts().get(picking.parts().size() - 1);
    exact = picking.isExact();
    spreadShares(picking.parts());
  }

  static ComponentPriors orEvenOdds(ChainComponent component, long seed, Progress progress) {
    if (component.obstacle() != null) {
      return EvenOdds.sinceNoDagFits(component, true, component.obstacle());
    }
    PartialDag graph = component.toPartialDag();
    BitSet[] adjacent = new BitSet[component.size()];
    BitSet[] known = new BitSet[component.size()];
    for (int v = 0; v < adjacent.length; v++) {
      adjacent[v] = graph.skeleton(v);
      known[v] = graph.parents(v);
    }
    List<Integer> cycle =
        new CliqueTree(adjacent, VertexSets.all(adjacent.length)).chordlessCycle();
    if (!cycle.isEmpty()) {
      return EvenOdds.sinceNoDagFits(
          component,
          true,
          "the cycle through "
              + Words.list(cycle.stream().map(component::name).toList())
              + " has no chord");
    }
    UniformDags dags =
        new UniformDags(
            component, adjacent, new CliquePicking(adjacent, known, seed, progress), seed);
    return dags.fits() && !dags.hasForcedEdge()
        ? dags
        : EvenOdds.sinceNoDagFits(
            component, dags.exact, "the arrows inside it contradict each other or its other edges");
  }

  @Override
  public ChainComponent component() {
    return component;
  }

  @Override
  public BigInteger count() {
    return whole.count();
  }

  @Override
  public boolean isExact() {
    return exact;
  }

  @Override
  public double share(int from, int to) {
    double share = rawShare(from, to) / (rawShare(from, to) + rawShare(to, from));
    double count = whole.count().doubleValue();
    if (exact && whole.count().bitLength() < EXACT_BITS) {
      return Math.rint(share * count) / count;
    }
    return Math.max(RAREST, Math.min(1 - RAREST, share));
  }

  @Override
  public List<ParentSets> parentSets(int target) {
    return ParentSets.of(this, target, seed);
  }

  @Override
  public int[] draw(RandomGenerator random) {
    int[] order = new int[component.size()];
    int next = 0;
    Deque<Part> open = new ArrayDeque<>();
    for (Part part = whole; part != null; part = open.poll()) {
      Pick pick = part.sampler().draw(random);
      for (int member : pick.orders().draw(random)) {
        order[next++] = pick.clique()[member];
      }
      List<Part> rest = pick.rest();
      for (int i = rest.size() - 1; i >= 0; i--) {
        open.push(rest.get(i));
      }
    }
    return order;
  }

  @Override
  public List<Warning> warnings() {
    return exact
        ? List.of()
        : List.of(
            WarningCode.SAMPLED_PRIORS.about(
                component.variables(),
                "The component of "
                    + Words.list(component.variables())
                    + " has known arrows inside a large clique, so its DAG count and priors are"
                    + " estimates from a seeded sample."));
  }

  List<Placement> placements(int vertex) {
    return placements.get(vertex);
  }

  BitSet adjacent(int vertex) {
    return adjacent[vertex];
  }

  /** Returns a vertex's neighbours in the block of one of its edges, which chordality connects. */
  BitSet blockAround(int vertex, int neighbor) {
    return VertexSets.reachable(adjacent, neighbor, adjacent[vertex]);
  }

  /**
   * Passes each part's share of the DAGs down to its picks, their edges and the parts they leave.
   */
  private void spreadShares(List<Part> parts) {
    double[] reach = new double[parts.size()];
    reach[parts.size() - 1] = 1;
    for (int id = parts.size() - 1; id >= 0; id--) {
      Part part = parts.get(id);
      int[] parents = VertexSets.members(part.scope().parents());
      for (Pick pick : reach[id] > 0 ? part.picks() : List.<Pick>of()) {
        double share = reach[id] * Counts.ratio(pick.count(), part.count());
        for (Part rest : pick.rest()) {
          reach[rest.id()] += share;
        }
        int[] clique = pick.clique();
        for (int i = 0; i < clique.length; i++) {
          placements.get(clique[i]).add(new Placement(part.scope().parents(), pick, i, share));
          for (int parent : parents) {
            addShare(parent, clique[i], share);
          }
          for (int j = 0; j < clique.length; j++) {
            if (j != i) {
              addShare(clique[i], clique[j], share * pick.orders().shareBefore(i, j));
            }
          }
        }
      }
    }
  }

  private double rawShare(int from, int to) {
    return shares[from][Arrays.binarySearch(heads[from], to)];
  }

  private void addShare(int from, int to, double share) {
    shares[from][Arrays.binarySearch(heads[from], to)] += share;
  }

  /** Meek's rules leave no edge that goes one way in every DAG, unless a bidirected one hid it. */
  private boolean hasForcedEdge() {
    for (int u = 0; u < heads.length && count().bitLength() < EXACT_BITS; u++) {
      for (int v : component.neighbors(u)) {
        if (rawShare(u, v) * count().doubleValue() < 0.5) {
          return true;
        }
      }
    }
    return false;
  }
}
