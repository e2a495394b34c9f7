package io.github.tetradssd.world;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/**
 * A possible truth, in which any experiment can be run. Simulations, promises and rehearsals all
 * draw their rows here.
 *
 * @param dag each variable's parents; any past the variables, such as a treatment, are not drawn
 * @param order the variables, each after its parents
 * @param mechanisms each variable's mechanism
 */
@Internal
public record World(Dag dag, int[] order, List<Mechanism> mechanisms) {
  /**
   * Returns this world with a hidden cause in place of one arrow. Untreated units look just as
   * before, but the head follows the value that the tail would have had, whatever is done to the
   * tail.
   */
  public World withHiddenCause(int tail, int head) {
    double[] usual = new double[1];
    List<Mechanism> changed = new ArrayList<>(mechanisms);
    Mechanism ofTail = mechanisms.get(tail);
    Mechanism ofHead = mechanisms.get(head);
    changed.set(
        tail,
        ofTail.drawnBy(
            (unit, random) -> {
              usual[0] = ofTail.draw(unit, random);
              return usual[0];
            }));
    changed.set(
        head,
        ofHead.drawnBy(
            (unit, random) -> {
              double actual = unit[tail];
              unit[tail] = usual[0];
              double value = ofHead.draw(unit, random);
              unit[tail] = actual;
              return value;
            }));
    return new World(dag, order, changed);
  }

  /** What an experiment does. */
  @FunctionalInterface
  public interface Act {
    /** Returns a variable's value in a row, given the one that its causes would have given it. */
    double on(int row, int variable, double usual);
  }

  /** Returns each variable's values in some new units. */
  public double[][] run(int rows, Act act, RandomGenerator random) {
    return draw(new double[order.length][rows], order, new int[0], act, random);
  }

  /**
   * Returns the values of some untreated units if a target had been acted on. What it cannot reach
   * stays as it was, so no arrow may have been replaced by a hidden cause.
   */
  public double[][] rerun(double[][] untreated, int target, Act act, RandomGenerator random) {
    double[][] columns = untreated.clone();
    IntPredicate isNew = node -> node < columns.length && columns[node] != untreated[node];
    for (int variable : order) {
      if (variable == target || Arrays.stream(dag.parents(variable)).anyMatch(isNew)) {
        columns[variable] = new double[untreated[variable].length];
      }
    }
    int[] reached = Arrays.stream(order).filter(isNew).toArray();
    int[] kept =
        Arrays.stream(reached)
            .flatMap(variable -> Arrays.stream(dag.parents(variable)))
            .filter(node -> node < columns.length && !isNew.test(node))
            .distinct()
            .toArray();
    return draw(columns, reached, kept, act, random);
  }

  private double[][] draw(
      double[][] columns, int[] drawn, int[] kept, Act act, RandomGenerator random) {
    double[] unit = new double[columns.length];
    for (int row = 0; row < columns[0].length; row++) {
      for (int variable : kept) {
        unit[variable] = columns[variable][row];
      }
      for (int variable : drawn) {
        unit[variable] = act.on(row, variable, mechanisms.get(variable).draw(unit, random));
        columns[variable][row] = unit[variable];
      }
    }
    return columns;
  }
}
