package io.github.tetradssd.posterior;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.NodeSets;
import java.util.function.IntToDoubleFunction;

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

  /**
   * Returns the score with any one further node added to some parents. The function is for one
   * thread, and may keep what the parents share.
   */
  default IntToDoubleFunction withOneMore(int variable, int[] parents) {
    return node -> of(variable, NodeSets.with(parents, node));
  }
}
