package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.chain.ChainComponent;
import java.math.BigInteger;
import java.util.List;

/**
 * What a chain component's shape says of its edges before any experiment, whether or not a DAG fits
 * it.
 */
@Internal
public interface ComponentPriors extends EdgePriors {
  /**
   * Takes the DAGs that fit a component as equally likely, or gives even odds if none does. The
   * seed matters only where a count or a set of parents has to be sampled.
   */
  static ComponentPriors of(ChainComponent component, long seed, Progress progress) {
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
}
