package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.response.Reading;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * What moving some variables does to the others, under one DAG and one set of coefficients. The
 * changes are passed on row by row, since how much a curve passes on depends on where the row lies
 * on it. A discrete variable passes on the changes in the shares of its levels.
 *
 * @param dag the DAG
 * @param order the variables to visit, each after its parents
 * @param families gives each one's family
 * @param rows gives a variable's values in the rows that are moved
 */
@Internal
public record TotalEffects(
    Dag dag, int[] order, IntFunction<Family> families, IntFunction<double[]> rows) {
  /**
   * Adds to each variable's changes what it gets from its parents.
   *
   * @param changes by variable, column and row. A continuous variable has one column, and a
   *     discrete one has the share of each level but its first. They are null while a variable is
   *     unmoved.
   * @param follows tells the variables that follow their parents, and were not set
   */
  public void passOn(double[][][] changes, IntPredicate follows) {
    for (int variable : order) {
      for (int parent : dag.parents(variable)) {
        if (parent < dag.size() && changes[parent] != null && follows.test(variable)) {
          Family family = families.apply(variable);
          if (changes[variable] == null) {
            changes[variable] = new double[family.width()][changes[parent][0].length];
          }
          family.passOn(parent, rows.apply(parent), changes[parent], changes[variable]);
        }
      }
    }
  }

  /**
   * Returns a reading's changes, given those of its variable. The first level gets what the others
   * lose.
   */
  public static double[] of(Reading reading, double[][] changes) {
    if (reading.level() != 0) {
      return changes[Math.max(0, reading.level() - 1)];
    }
    double[] first = new double[changes[0].length];
    for (double[] level : changes) {
      Arrays.setAll(first, row -> first[row] - level[row]);
    }
    return first;
  }
}
