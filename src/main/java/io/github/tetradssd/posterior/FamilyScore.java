package io.github.tetradssd.posterior;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.NodeSets;
import java.util.Arrays;

/**
 * The log marginal likelihood of a variable, given its parents. Nodes are numbers: the variables
 * come first, and then those that can only be parents, such as treatments. Implementations are safe
 * to share between threads.
 */
@Internal
public interface FamilyScore {
  /**
   * Returns the score for some parents in increasing order, or minus infinity if the rows are too
   * few for them.
   */
  double of(int variable, int[] parents);

  /** Returns the score with each of some other nodes added in turn to the parents. */
  default double[] withEach(int variable, int[] parents, int[] candidates) {
    return Arrays.stream(candidates)
        .mapToDouble(node -> of(variable, NodeSets.with(parents, node)))
        .toArray();
  }
}
