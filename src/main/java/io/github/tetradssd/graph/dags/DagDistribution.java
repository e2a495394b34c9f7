package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.chain.ChainComponent;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;

/** The DAGs that a chain component may be, from which its edges have their priors. */
@Internal
public interface DagDistribution extends EdgePriors {
  /**
   * Takes the DAGs that fit a component as equally likely, or gives even odds if none does. The
   * seed matters only where a count or a set of parents has to be sampled.
   */
  static DagDistribution of(ChainComponent component, long seed, Progress progress) {
    return UniformDags.orEvenOdds(component, seed, progress);
  }

  /** Returns a target's possible parents if each edge points away from it, in neighbours' order. */
  List<ParentSets> parentSets(int target);

  /** Returns the number of DAGs. */
  BigInteger count();

  /** Returns whether some DAG fits the component. */
  default boolean fits() {
    return count().signum() > 0;
  }

  /** Draws a DAG, as an order of the vertices in which causes come first. One must fit. */
  int[] draw(RandomGenerator random);
}
