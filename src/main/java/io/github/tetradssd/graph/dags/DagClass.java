package io.github.tetradssd.graph.dags;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.PartialDag;
import io.github.tetradssd.graph.chordal.CliqueTree;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.CliquePicking.Part;
import io.github.tetradssd.graph.dags.CliquePicking.Pick;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The DAGs that fit a chain component, taken as equally likely: their number, each edge's share of
 * either direction, and uniform draws. Where no DAG fits, every share is 1/2.
 */
@Internal
public final class DagClass {
  /** Below this many bits a share times the count rounds to the exact number of DAGs. */
  private static final int EXACT_BITS = 40;

  /** Far from a large clique a share can round to 0 or 1, though both directions are possible. */
  private static final double RAREST = 1e-15;

  /** One way in which a vertex gets its parents: as a member of a picked clique. */
  record Placement(BitSet outerParents, Pick pick, int member, double share) {}

  private final ChainComponent component;
  private final BitSet[] adjacent;
  private final List<List<Placement>> placements = new ArrayList<>();
  private final double[][] shares;
  private final @Nullable Part whole;
  private final @Nullable String obstacle;
  private final boolean exact;

  /** Counts a component's DAGs; the seed matters only if the count has to be estimated. */
  public DagClass(ChainComponent component, long seed, Progress progress) {
    this.component = component;
    int size = component.size();
    PartialDag graph = component.toPartialDag();
    adjacent = IntStream.range(0, size).mapToObj(graph::skeleton).toArray(BitSet[]::new);
    shares = new double[size][size];
    String cause = component.obstacle() != null ? component.obstacle() : chordlessCycle();
    Part root = null;
    boolean counted = true;
    if (cause == null) {
      BitSet[] known = IntStream.range(0, size).mapToObj(graph::parents).toArray(BitSet[]::new);
      CliquePicking picking = new CliquePicking(adjacent, known, seed, progress);
      root = picking.parts().get(picking.parts().size() - 1);
      counted = picking.isExact();
      spreadShares(picking.parts());
      if (root.count().signum() == 0 || hasForcedEdge(root.count())) {
        cause = "the arrows inside it contradict each other or its other edges";
      }
    }
    obstacle = cause;
    whole = cause == null ? root : null;
    exact = counted;
  }

  /** Returns the component. */
  public ChainComponent component() {
    return component;
  }

  /** Returns whether some DAG fits the component. */
  public boolean fits() {
    return whole != null;
  }

  /** Returns the number of DAGs. */
  public BigInteger count() {
    return whole == null ? BigInteger.ZERO : whole.count();
  }

  /** Returns false if the count and the shares are estimates from a seeded sample. */
  public boolean isExact() {
    return exact;
  }

  /** Returns the share of the DAGs in which an undirected edge points from one end to the other. */
  public double share(int from, int to) {
    if (whole == null) {
      return 0.5;
    }
    double share = shares[from][to] / (shares[from][to] + shares[to][from]);
    double count = whole.count().doubleValue();
    if (exact && whole.count().bitLength() < EXACT_BITS) {
      return Math.rint(share * count) / count;
    }
    return Math.max(RAREST, Math.min(1 - RAREST, share));
  }

  /** Draws a DAG uniformly, as an order of the vertices in which causes come first. */
  public int[] draw(RandomGenerator random) {
    int[] order = new int[component.size()];
    fill(requireNonNull(whole, "no DAG fits"), order, 0, random);
    return order;
  }

  /** Returns what the user should know about this count. */
  public List<Warning> warnings() {
    String names = Words.list(component.variables());
    if (obstacle != null) {
      return List.of(
          WarningCode.NO_CONSISTENT_DAG.about(
              component.variables(),
              "No DAG fits the component of "
                  + names
                  + ": "
                  + obstacle
                  + ". Each of its edges is given even odds. The search probably made a mistake"
                  + " here."));
    }
    return exact
        ? List.of()
        : List.of(
            WarningCode.SAMPLED_PRIORS.about(
                component.variables(),
                "The component of "
                    + names
                    + " has known arrows inside a large clique, so its DAG count and priors are"
                    + " estimates from a seeded sample."));
  }

  /** Returns a ratio of counts that may each be far past the range of a double. */
  static double ratio(BigInteger part, BigInteger whole) {
    int excess = Math.max(0, whole.bitLength() - 1000);
    return part.shiftRight(excess).doubleValue() / whole.shiftRight(excess).doubleValue();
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

  private @Nullable String chordlessCycle() {
    List<Integer> cycle =
        new CliqueTree(adjacent, VertexSets.all(adjacent.length)).chordlessCycle();
    return cycle.isEmpty()
        ? null
        : "the cycle through "
            + Words.list(cycle.stream().map(component::name).toList())
            + " has no chord";
  }

  /**
   * Passes each part's share of the DAGs down to its picks, their edges and the parts they leave.
   */
  private void spreadShares(List<Part> parts) {
    component.variables().forEach(v -> placements.add(new ArrayList<>()));
    double[] reach = new double[parts.size()];
    reach[parts.size() - 1] = 1;
    for (int id = parts.size() - 1; id >= 0; id--) {
      Part part = parts.get(id);
      int[] parents = VertexSets.members(part.scope().parents());
      for (Pick pick : reach[id] > 0 ? part.picks() : List.<Pick>of()) {
        double share = reach[id] * ratio(pick.count(), part.count());
        pick.rest().forEach(rest -> reach[rest.id()] += share);
        int[] clique = pick.clique();
        for (int i = 0; i < clique.length; i++) {
          placements.get(clique[i]).add(new Placement(part.scope().parents(), pick, i, share));
          for (int parent : parents) {
            shares[parent][clique[i]] += share;
          }
          for (int j = 0; j < clique.length; j++) {
            shares[clique[i]][clique[j]] += share * pick.orders().shareBefore(i, j);
          }
        }
      }
    }
  }

  /** Meek's rules leave no edge that goes one way in every DAG, unless a bidirected one hid it. */
  private boolean hasForcedEdge(BigInteger count) {
    return count.bitLength() < EXACT_BITS
        && IntStream.range(0, shares.length)
            .anyMatch(
                u ->
                    Arrays.stream(component.neighbors(u))
                        .anyMatch(v -> shares[u][v] * count.doubleValue() < 0.5));
  }

  private static int fill(Part part, int[] order, int start, RandomGenerator random) {
    Pick pick = part.sampler().draw(random);
    int next = start;
    for (int member : pick.orders().draw(random)) {
      order[next++] = pick.clique()[member];
    }
    for (Part rest : pick.rest()) {
      next = fill(rest, order, next, random);
    }
    return next;
  }
}
