package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.UniformDags.Placement;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The parents that a target has in the biconnected block of one of its edges, over the DAGs in
 * which that edge points away from it.
 *
 * @param shares each set of vertices with its share, which sum to 1; the component's outside
 *     parents are numbered after its own vertices
 * @param sampled whether the shares come from a seeded sample of DAGs
 */
@Internal
public record ParentSets(Map<BitSet, Double> shares, boolean sampled) {
  /** The most distinct sets averaged exactly, and the number of DAGs drawn past that. */
  public static final int MOST_SETS = 256;

  static final ParentSets NO_PARENTS = new ParentSets(Map.of(new BitSet(), 1.0), false);

  /**
   * Returns the sets for each of a target's undirected edges, in the order of its neighbours. They
   * are read from the picks of {@link CliquePicking} that place the target, in time linear in the
   * sets listed or drawn.
   */
  static List<ParentSets> of(UniformDags dags, int target, long seed) {
    Map<BitSet, Optional<Map<BitSet, Double>>> byBlock = new HashMap<>();
    List<ParentSets> result = new ArrayList<>();
    SharedDraws shared = new SharedDraws(dags, target, seed);
    for (int neighbor : dags.component().neighbors(target)) {
      if (!dags.adjacent(target).intersects(dags.adjacent(neighbor))) {
        result.add(NO_PARENTS);
        continue;
      }
      BitSet block = dags.blockAround(target, neighbor);
      Map<BitSet, Double> sets =
          new LinkedHashMap<>(
              byBlock.computeIfAbsent(block, b -> list(dags, target, b)).orElse(Map.of()));
      sets.entrySet().removeIf(set -> set.getKey().get(neighbor) || set.getValue() == 0);
      boolean sampled = sets.isEmpty() || sets.size() > MOST_SETS;
      if (sampled && dags.share(target, neighbor) >= SharedDraws.RAREST) {
        sets = shared.without(neighbor, block);
      } else if (sampled) {
        String label = dags.component().name(target) + "\n" + dags.component().name(neighbor);
        sets = sample(dags, target, neighbor, block, Seeds.stream(seed, label));
      }
      DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
      sets.values().forEach(shares::accept);
      double total = shares.getSum();
      sets.replaceAll((set, share) -> share / total);
      result.add(new ParentSets(sets, sampled));
    }
    return result;
  }

  private static Optional<Map<BitSet, Double>> list(UniformDags dags, int target, BitSet block) {
    Map<BitSet, Double> sets = new LinkedHashMap<>();
    for (Placement placement : dags.placements(target)) {
      int[] clique = placement.pick().clique();
      BitSet outer = VertexSets.and(placement.outerParents(), block);
      if (!meets(clique, block)) {
        sets.merge(outer, placement.share(), Double::sum);
        continue;
      }
      Optional<DownsetOrders> steps = placement.pick().orders().steps();
      if (steps.isEmpty() || sets.size() > 16 * MOST_SETS) {
        return Optional.empty();
      }
      for (DownsetOrders.Step step : steps.get().placing(placement.member())) {
        BitSet set = VertexSets.copy(outer);
        for (long rest = step.placed(); rest != 0; rest &= rest - 1) {
          set.set(clique[Long.numberOfTrailingZeros(rest)]);
        }
        sets.merge(set, placement.share() * step.share(), Double::sum);
      }
    }
    return Optional.of(sets);
  }

  /**
   * Draws just the piece of each DAG that fixes the target's parents, given the edge's direction.
   */
  private static Map<BitSet, Double> sample(
      UniformDags dags, int target, int neighbor, BitSet block, RandomGenerator random) {
    List<Placement> possible =
        dags.placements(target).stream().filter(p -> shareAway(p, neighbor) > 1e-12).toList();
    if (possible.isEmpty()) {
      return new LinkedHashMap<>(NO_PARENTS.shares);
    }
    WeightedSampler<Placement> sampler =
        new WeightedSampler<>(possible, p -> p.share() * shareAway(p, neighbor));
    Map<BitSet, Double> sets = new LinkedHashMap<>();
    for (int i = 0; i < MOST_SETS; i++) {
      Placement placement = sampler.draw(random);
      BitSet set;
      do {
        set = draw(placement, random);
      } while (set.get(neighbor));
      sets.merge(VertexSets.and(set, block), 1.0, Double::sum);
    }
    return sets;
  }

  private static boolean meets(int[] clique, BitSet block) {
    for (int member : clique) {
      if (block.get(member)) {
        return true;
      }
    }
    return false;
  }

  private static double shareAway(Placement placement, int neighbor) {
    int[] clique = placement.pick().clique();
    for (int i = 0; i < clique.length; i++) {
      if (clique[i] == neighbor) {
        return placement.pick().orders().shareBefore(placement.member(), i);
      }
    }
    return placement.outerParents().get(neighbor) ? 0 : 1;
  }

  private static BitSet draw(Placement placement, RandomGenerator random) {
    BitSet set = VertexSets.copy(placement.outerParents());
    int[] order = placement.pick().orders().draw(random);
    for (int j = 0; order[j] != placement.member(); j++) {
      set.set(placement.pick().clique()[order[j]]);
    }
    return set;
  }

  /** One stream of a target's parent sets for all its edges, which then share their regressions. */
  private static final class SharedDraws {
    /** An edge that points away more rarely than this would reject too many draws. */
    static final double RAREST = 0.05;

    private final UniformDags dags;
    private final int target;
    private final long seed;
    private final List<BitSet> drawn = new ArrayList<>();
    private @Nullable Supplier<BitSet> source;

    SharedDraws(UniformDags dags, int target, long seed) {
      this.dags = dags;
      this.target = target;
      this.seed = seed;
    }

    /** Counts the first sets that lack a neighbour, within the block of its edge. */
    Map<BitSet, Double> without(int neighbor, BitSet block) {
      if (source == null) {
        RandomGenerator random = Seeds.stream(seed, dags.component().name(target));
        WeightedSampler<Placement> places =
            new WeightedSampler<>(dags.placements(target), Placement::share);
        source = () -> draw(places.draw(random), random);
      }
      Map<BitSet, Double> sets = new LinkedHashMap<>();
      for (int i = 0, kept = 0; kept < MOST_SETS; i++) {
        if (i == drawn.size()) {
          drawn.add(source.get());
        }
        if (!drawn.get(i).get(neighbor)) {
          sets.merge(VertexSets.and(drawn.get(i), block), 1.0, Double::sum);
          kept++;
        }
      }
      return sets;
    }
  }
}
