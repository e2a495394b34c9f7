package io.github.tetradssd.posterior;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import java.util.BitSet;
import java.util.List;

/**
 * Which parents each variable may and must have.
 *
 * @param nodes the number of nodes, with those that can only be parents
 * @param required each variable's required parents, which form no cycle
 * @param forbidden the nodes that cannot be each variable's parents, itself among them
 * @param most the most parents that a variable may have besides its required ones
 */
@Internal
public record ParentRules(int nodes, Dag required, List<BitSet> forbidden, int most) {
  /** Returns the number of variables. */
  public int variables() {
    return required.size();
  }

  /** Returns whether a node may be a variable's parent. */
  public boolean allows(int parent, int variable) {
    return !forbidden.get(variable).get(parent);
  }

  /** Returns whether a variable may have just these parents. */
  public boolean allows(int[] parents, int variable) {
    int[] needed = required.parents(variable);
    int found = 0;
    for (int parent : parents) {
      if (NodeSets.has(needed, parent)) {
        found++;
      } else if (!allows(parent, variable)) {
        return false;
      }
    }
    return found == needed.length && parents.length - found <= most;
  }
}
