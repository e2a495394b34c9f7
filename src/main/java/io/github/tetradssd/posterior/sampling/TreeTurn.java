package io.github.tetradssd.posterior.sampling;

import java.util.random.RandomGenerator;

/**
 * The move that draws a new root for every tree: a variable with no causes among the variables, and
 * all that hang from it by a single cause. Turning one edge at a time would take about n^2 steps to
 * carry the root along a chain of n. Every root gives the same tree again, and each is drawn in
 * proportion to its posterior, so this is a Gibbs step.
 */
final class TreeTurn {
  /** Single turns mix a smaller tree well enough. */
  private static final int FEWEST = 10;

  private TreeTurn() {}

  static void redraw(FamilyCache terms, OrderedDag dag, RandomGenerator random) {
    int size = dag.size();
    int[] cause = new int[size];
    int[] root = new int[size];
    int[] chosen = new int[size];
    int[] members = new int[size];
    double[] logWeight = new double[size];
    double[] best = new double[size];
    for (int place = 0; place < size; place++) {
      int variable = dag.at(place);
      int[] parents = dag.parents(variable);
      cause[variable] = parents.length > 0 && parents[0] < size ? parents[0] : -1;
      int above = cause[variable];
      root[variable] =
          above < 0 ? variable : parents.length > 1 && parents[1] < size ? -1 : root[above];
      if (above < 0) {
        chosen[variable] = variable;
        best[variable] = -Math.log(random.nextExponential());
      } else if (root[variable] >= 0) {
        members[root[variable]]++;
        logWeight[variable] =
            logWeight[above]
                + terms.gain(variable, parents, above, -1)
                + terms.changed(above, dag.parents(above), cause[above], variable)
                - terms.changed(above, dag.parents(above), cause[above], -1);
        // The largest weight with Gumbel noise is a draw. A root that the rules forbid gives minus
        // infinity or NaN.
        double noisy = logWeight[variable] - Math.log(random.nextExponential());
        if (noisy > best[root[variable]]) {
          best[root[variable]] = noisy;
          chosen[root[variable]] = variable;
        }
      }
    }
    for (int variable = 0; variable < size; variable++) {
      for (int below = -1, at = members[variable] + 1 >= FEWEST ? chosen[variable] : -1;
          at >= 0;
          at = cause[at]) {
        dag.trySet(at, FamilyCache.change(dag.parents(at), cause[at], below));
        below = at;
      }
    }
  }
}
