package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Seeds;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.DagClass.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The parents that a target has in the biconnected block of one of its edges, over the DAGs in
 * which that edge points away from it.
 *
 * @param shares each set of the component's vertices with its share; they sum to 1
 * @param sampled whether the shares come from a seeded sample of DAGs
 */
@Internal
public record ParentSets(Map<BitSet, Double> shares, boolean sampled) {
  /** The most distinct sets averaged exactly, and the number of DAGs drawn past that. */
  public static final int MOST_SETS = 256;

  private static final ParentSets NO_PARENTS = new ParentSets(Map.of(new BitSet(), 1.0), false);

  /** Returns the sets for each of a target's undirected edges, in the order of its neighbours. */
  public static List<ParentSets> of(DagClass dags, int target, long seed) {
    Map<BitSet, Optional<Map<BitSet, Double>>> byBlock = new HashMap<>();
    List<ParentSets> result = new ArrayList<>();
    for (int neighbor : dags.component().neighbors(target)) {
      if (!dags.fits() || !dags.adjacent(target).intersects(dags.adjacent(neighbor))) {
        result.add(NO_PARENTS);
        continue;
      }
      BitSet block = dags.blockAround(target, neighbor);
      Map<BitSet, Double> sets =
          new LinkedHashMap<>(
              byBlock.computeIfAbsent(block, b -> list(dags, target, b)).orElse(Map.of()));
      sets.entrySet().removeIf(set -> set.getKey().get(neighbor) || set.getValue() == 0);
      boolean sampled = sets.isEmpty() || sets.size() > MOST_SETS;
      if (sampled) {
        String label = dags.component().name(target) + "\n" + dags.component().name(neighbor);
        sets = sample(dags, target, neighbor, block, Seeds.stream(seed, label));
      }
      double total = sets.values().stream().mapToDouble(share -> share).sum();
      sets.replaceAll((set, share) -> share / total);
      result.add(new ParentSets(sets, sampled));
    }
    return result;
  }

  private static Optional<Map<BitSet, Double>> list(DagClass dags, int target, BitSet block) {
    Map<BitSet, Double> sets = new LinkedHashMap<>();
    for (Placement placement : dags.placements(target)) {
      int[] clique = placement.pick().clique();
      BitSet outer = VertexSets.and(placement.outerParents(), block);
      if (Arrays.stream(clique).noneMatch(block::get)) {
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
      DagClass dags, int target, int neighbor, BitSet block, RandomGenerator random) {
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
        set = VertexSets.copy(placement.outerParents());
        int[] order = placement.pick().orders().draw(random);
        for (int j = 0; order[j] != placement.member(); j++) {
          set.set(placement.pick().clique()[order[j]]);
        }
      } while (set.get(neighbor));
      sets.merge(VertexSets.and(set, block), 1.0, Double::sum);
    }
    return sets;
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
}
