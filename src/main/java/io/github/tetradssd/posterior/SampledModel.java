package io.github.tetradssd.posterior;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * What a Markov chain needs of a model. Its defaults are those of complete rows and straight
 * relations.
 */
@Internal
@FunctionalInterface
public interface SampledModel {
  /** Returns each family's term with every relation straight, which is what chooses directions. */
  Families straightFamilies();

  /** Returns each family's term with its curves. */
  default Families families() {
    return straightFamilies();
  }

  /** Returns, for each variable that has any, the parents whose effect on it may be curved. */
  default Map<Integer, int[]> curvedParents() {
    return Map.of();
  }

  /** Returns whether no cell of its rows is empty. */
  default boolean isComplete() {
    return true;
  }

  /** Returns the model with its empty cells drawn anew under a DAG. */
  default SampledModel redrawn(Dag dag, RandomGenerator random) {
    return this;
  }
}
