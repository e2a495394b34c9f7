package io.github.tetradssd.proposal.worlds;

import io.github.tetradssd.Internal;
import io.github.tetradssd.posterior.Dag;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** One possible truth: a DAG with a mechanism for each variable. For one thread. */
@Internal
public final class DrawnWorld {
  private final Dag dag;
  private final int[] order;
  private final List<FamilyModel.Mechanism> mechanisms;

  DrawnWorld(Dag dag, List<FamilyModel.Mechanism> mechanisms) {
    this.dag = dag;
    this.mechanisms = mechanisms;
    order = dag.order();
  }

  /** Returns the graph. */
  public Dag dag() {
    return dag;
  }

  /** Returns each variable's values in an arm, whose means drift by so many residual SDs. */
  public double[][] run(PlannedArm arm, double drift, RandomGenerator random) {
    double[][] columns = new double[order.length][];
    Arrays.fill(columns, new double[arm.rows()]);
    for (int variable : order) {
      columns[variable] = column(variable, columns, arm, drift * random.nextGaussian(), random);
    }
    return columns;
  }

  /**
   * Returns the values of some untreated units if they had been in another arm. What the arm cannot
   * reach stays as it was.
   */
  public double[][] rerun(double[][] untreated, PlannedArm arm, RandomGenerator random) {
    double[][] columns = untreated.clone();
    for (int variable : order) {
      if (arm.moves(variable)
          || Arrays.stream(dag.parents(variable))
              .anyMatch(parent -> parent < order.length && columns[parent] != untreated[parent])) {
        columns[variable] = column(variable, columns, arm, 0, random);
      }
    }
    return columns;
  }

  private double[] column(
      int variable, double[][] columns, PlannedArm arm, double drift, RandomGenerator random) {
    double[] set = arm.doses().get(variable);
    if (set != null) {
      return set;
    }
    double[] values = mechanisms.get(variable).run(columns, drift, random);
    double shift = arm.shifts().getOrDefault(variable, 0.0);
    Arrays.setAll(values, row -> values[row] + shift);
    return values;
  }
}
