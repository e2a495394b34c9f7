package io.github.tetradssd.planner.budget;

import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.EdgePlan;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The sizes at which one variable could be intervened on, with what each costs and gains.
 *
 * @param sizes the sizes in order, starting with 0 for no experiment
 * @param costs the cost of each size
 * @param gains for each of the variable's edges, the {@link #gain} at each size
 */
record SizeOptions(int[] sizes, double[] costs, double[][] gains) {
  private static final double CERTAIN = 1 - 1e-9;

  /** Tabulates the sizes up to {@code largest}, each {@code ratio} times the last or one more. */
  static SizeOptions of(BudgetChain.Stage stage, Costs.Price price, int largest, double ratio) {
    List<EdgePlan> edges = stage.edges();
    List<PowerCurve> curves = stage.curves();
    int[] first = curves.stream().mapToInt(curve -> firstUseful(curve, largest)).toArray();
    SortedSet<Integer> grid = new TreeSet<>(List.of(0));
    for (long n = Arrays.stream(first).min().orElseThrow();
        n <= largest;
        n = Math.max(n + 1, (long) (n * ratio))) {
      grid.add((int) (n + stage.step() - 1) / stage.step() * stage.step());
      grid.add(largest);
    }
    edges.forEach(edge -> edge.n().stream().filter(n -> n <= largest).forEach(grid::add));
    int[] sizes = grid.stream().mapToInt(n -> n).toArray();
    double[][] gains = new double[edges.size()][sizes.length];
    for (int e = 0; e < gains.length; e++) {
      double p1 = 0;
      for (int i = 1; i < sizes.length; i++) {
        if (sizes[i] >= first[e]) {
          PowerCurve test = curves.get(e);
          // With k1 above 1, a p1 that has all but reached 1 stays there.
          p1 = p1 > CERTAIN && test.thresholds().k1() > 1 ? p1 : test.p1(sizes[i]);
          gains[e][i] = gain(test.priorH0(), test.p0(sizes[i]), p1);
        }
      }
    }
    return new SizeOptions(sizes, Arrays.stream(sizes).mapToDouble(price::of).toArray(), gains);
  }

  /** Returns what an experiment of n rows, or none, adds to the expected number of edges. */
  static double gain(PowerCurve curve, int n) {
    return n == 0 ? 0 : gain(curve.priorH0(), curve.p0(n), curve.p1(n));
  }

  /** Returns the first size at which a test counts, or one past {@code largest}. */
  static int firstUseful(PowerCurve test, int largest) {
    int floor = test.floor(largest).orElse(largest + 1);
    return test.sampleSize(Criterion.H1, 0.5, floor - 1).orElse(floor);
  }

  /**
   * A test counts only if it can confirm H0 or will probably confirm H1. Three rows give "decisive"
   * evidence by luck about as often as by right, and a budget would otherwise buy such tickets.
   */
  private static double gain(double priorH0, double p0, double p1) {
    return p0 > 0 || p1 >= 0.5 ? Criterion.OVERALL.value(priorH0, p0, p1) : 0;
  }
}
