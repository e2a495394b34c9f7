package io.github.tetradssd.model.mixed;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.numeric.Variates;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.model.Assignment;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.model.Doses;
import io.github.tetradssd.model.DrawnRows;
import io.github.tetradssd.study.StudyTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A uniformly drawn DAG with mechanisms from their posterior, in which experiments are generated
 * unit by unit. The parents outside the component are drawn from the observed rows.
 */
final class MixedWorld implements ComponentWorld {
  private final ChainComponent component;
  private final Frame frame;
  private final int[] order;
  private final int[] position;
  private final int[] outside;
  private final Mechanisms.Mechanism[] mechanisms;
  private final Map<Integer, double[][]> controls = new HashMap<>();

  MixedWorld(DagDistribution dags, Frame frame, Mechanisms posterior, RandomGenerator random) {
    this.frame = frame;
    component = dags.component();
    order = dags.draw(random);
    position = VertexSets.positions(order);
    outside = IntStream.range(component.size(), frame.width()).toArray();
    mechanisms = new Mechanisms.Mechanism[component.size()];
    for (int v : order) {
      int[] parents =
          IntStream.concat(
                  Arrays.stream(component.adjacent(v))
                      .filter(other -> position[other] < position[v]),
                  component.knownParents(v).stream().mapToInt(frame::indexOf))
              .distinct()
              .toArray();
      mechanisms[v] = posterior.draw(v, parents, random);
    }
  }

  @Override
  public StudyTable run(List<Map<String, Assignment>> units, RandomGenerator random) {
    return DrawnRows.of(
        component.variables(),
        component.vertices().stream().map(frame::scale).toList(),
        units,
        act -> draw(act, new double[frame.width()], random));
  }

  @Override
  public int[] positions() {
    return position;
  }

  @Override
  public Dosed set(int target, Dosing dosing, RandomGenerator random) {
    int n = dosing.n();
    double[] doses = Doses.draw(dosing.design(), n, random);
    double spread =
        dosing.spread()
            * Math.sqrt(dosing.squares().orElseGet(() -> Variates.chiSquare(n, random)) / n);
    double[][] columns = generate(n, target, (unit, usual) -> spread * doses[unit], random);
    int[] neighbors = component.neighbors(target);
    return new Dosed() {
      @Override
      public Scatter sums(int place) {
        double[] u = columns[target];
        double[] v = columns[neighbors[place]];
        return new Scatter(
            LeastSquares.dot(u, u, n),
            LeastSquares.dot(u, v, n),
            dosing.centred() ? Summary.of(v).squares() : LeastSquares.dot(v, v, n));
      }

      @Override
      public Readings.Batch halves(int place, List<String> counted) {
        double[] hits = outcome(columns, neighbors[place], counted);
        Function<Boolean, Summary> half =
            high ->
                Summary.of(
                    IntStream.range(0, n)
                        .filter(i -> doses[i] >= 0 == high)
                        .mapToDouble(i -> hits[i])
                        .toArray());
        return new Readings.Batch(half.apply(true), half.apply(false));
      }
    };
  }

  @Override
  public Group shifted(int target, double amount, int n, RandomGenerator random) {
    return group(target, generate(n, target, (unit, usual) -> usual + amount, random));
  }

  @Override
  public Group sharedControls(int target, int n, RandomGenerator random) {
    return group(
        target,
        controls.computeIfAbsent(n, size -> generate(n, target, (unit, usual) -> usual, random)));
  }

  @Override
  public Group fixed(int target, String level, int n, RandomGenerator random) {
    int code = frame.code(target, level);
    return group(target, generate(n, target, (unit, usual) -> code, random));
  }

  private double[][] generate(int n, int target, OnTarget act, RandomGenerator random) {
    double[][] columns = new double[order.length][n];
    double[] unit = new double[frame.width()];
    for (int i = 0; i < n; i++) {
      int place = i;
      draw((variable, usual) -> variable == target ? act.on(place, usual) : usual, unit, random);
      for (int v : order) {
        columns[v][i] = unit[v];
      }
    }
    return columns;
  }

  /** Fills in one unit, and returns it. */
  private double[] draw(DrawnRows.Act act, double[] unit, RandomGenerator random) {
    frame.fill(unit, outside, outside.length == 0 ? 0 : random.nextInt(frame.rows()));
    for (int v : order) {
      unit[v] = act.on(v, mechanisms[v].draw(unit, random));
    }
    return unit;
  }

  private Group group(int target, double[][] columns) {
    int[] neighbors = component.neighbors(target);
    return new Group() {
      @Override
      public Summary target() {
        return Summary.of(columns[target]);
      }

      @Override
      public Summary neighbor(int place, List<String> counted) {
        return Summary.of(outcome(columns, neighbors[place], counted));
      }
    };
  }

  private double[] outcome(double[][] columns, int variable, List<String> counted) {
    double[] byLevel =
        frame.levels(variable).stream()
            .mapToDouble(level -> counted.contains(level) ? 1 : 0)
            .toArray();
    return counted.isEmpty()
        ? columns[variable]
        : Arrays.stream(columns[variable]).map(level -> byLevel[(int) level]).toArray();
  }

  /** Gives the target its value in a unit, which would otherwise have the usual one. */
  @FunctionalInterface
  private interface OnTarget {
    double on(int unit, double usual);
  }
}
