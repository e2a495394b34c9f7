package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.graph.chain.ChainComponent;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * One of the search's arrows, or an edge with a circle, as an experiment on one of its ends sees
 * it: at even odds, and with the arrows round it in doubt too. So the target's parents may be those
 * in the graph, or none, or the variables that are adjacent to both ends.
 *
 * @param component the two ends, with all those variables as outside parents of the other end
 * @param sets the distinct sets of parents, equally likely
 */
@Internal
public record ArrowUnderTest(ChainComponent component, ParentSets sets) implements DagDistribution {
  /** Returns the beliefs about the edge between a target and a variable adjacent to it. */
  public static ArrowUnderTest of(CausalGraph graph, String target, String other) {
    List<List<String>> choices =
        List.of(
            graph.adjacent(target).stream()
                .filter(v -> !v.equals(other) && pointsInto(graph, v, target))
                .toList(),
            List.of(),
            graph.adjacent(target).stream()
                .filter(v -> !v.equals(other) && graph.isAdjacent(v, other))
                .toList());
    CausalGraph.Builder local = CausalGraph.builder().edge(target, Marks.UNDIRECTED, other);
    choices.forEach(set -> set.forEach(parent -> local.arrow(parent, other)));
    ChainComponent ends = ChainComponent.ofEdge(local.build(), new Link(target, other));
    List<String> outside = ends.outsideParents();
    Map<BitSet, Double> shares = new LinkedHashMap<>();
    for (List<String> set : choices) {
      BitSet numbers = new BitSet();
      set.forEach(parent -> numbers.set(ends.size() + Collections.binarySearch(outside, parent)));
      shares.put(numbers, 0.0);
    }
    shares.replaceAll((set, none) -> 1.0 / shares.size());
    return new ArrowUnderTest(ends, new ParentSets(shares, false));
  }

  @Override
  public double share(int from, int to) {
    return 0.5;
  }

  @Override
  public List<ParentSets> parentSets(int target) {
    return List.of(sets);
  }

  @Override
  public BigInteger count() {
    return BigInteger.TWO;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int[] draw(RandomGenerator random) {
    return random.nextBoolean() ? new int[] {0, 1} : new int[] {1, 0};
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }

  /**
   * In a CPDAG these are the parents. In a PAG, any edge with an arrowhead at the target counts.
   */
  private static boolean pointsInto(CausalGraph graph, String from, String to) {
    return graph.hasCircles() ? graph.has(Mark.ARROW, to, from) : graph.parents(to).contains(from);
  }
}
