package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import java.util.random.RandomGenerator;

/** The DAGs that a chain component may be, of which there is at least one. */
@Internal
public interface DagDistribution extends ComponentPriors {
  /** Draws a DAG, as an order of the vertices in which causes come first. */
  int[] draw(RandomGenerator random);
}
