package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.graph.chain.ChainComponent;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * An arrow that is taken as true. Both its ends depend on the tail's parents, so the head's
 * regression on the tail is the tail's whole effect, along every path.
 *
 * @param component the two ends
 * @param tail the number of the cause
 */
@Internal
public record TrueArrow(ChainComponent component, int tail) implements DagDistribution {
  /** Returns an arrow whose tail has some parents. */
  public static TrueArrow of(Arrow arrow, Collection<String> parents) {
    CausalGraph.Builder local =
        CausalGraph.builder().edge(arrow.from(), Marks.UNDIRECTED, arrow.to());
    parents.forEach(parent -> local.arrow(parent, arrow.from()).arrow(parent, arrow.to()));
    ChainComponent ends = ChainComponent.ofEdge(local.build(), arrow.link());
    return new TrueArrow(ends, ends.indexOf(arrow.from()));
  }

  @Override
  public double share(int from, int to) {
    return from == tail ? 1 : 0;
  }

  @Override
  public List<ParentSets> parentSets(int target) {
    return List.of(ParentSets.NO_PARENTS);
  }

  @Override
  public BigInteger count() {
    return BigInteger.ONE;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int[] draw(RandomGenerator random) {
    return new int[] {tail, 1 - tail};
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }
}
