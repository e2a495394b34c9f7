package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.dags.DagDistribution;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** What the observations say about the mechanisms of one component's numbered variables. */
@Internal
public interface LocalModel extends EdgeModel {

  /**
   * Returns a way to draw whole worlds from their posterior. Their DAGs are those of this
   * component.
   *
   * @throws UnusableData if the data cannot tell, which a draw may also find
   */
  Function<RandomGenerator, ComponentWorld> worlds(DagDistribution possible);

  /** Returns whether a simulated experiment takes as long with many units as with few. */
  default boolean simulatesAnySizeAlike() {
    return true;
  }
}
