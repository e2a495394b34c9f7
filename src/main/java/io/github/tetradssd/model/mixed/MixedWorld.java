package io.github.tetradssd.model.mixed;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.numeric.Variates;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.model.Doses;
import io.github.tetradssd.world.Assignment;
import io.github.tetradssd.world.Mechanism;
import io.github.tetradssd.world.World;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A uniformly drawn DAG with mechanisms from their posterior, in which experiments are generated
 * unit by unit. The parents outside the component are drawn from the observed rows.
 */
final class MixedWorld implements ComponentWorld {
  private final ChainComponent component;
  private final Frame frame;
  private final int[] position;
  private final World world;
  private final Map<Integer, double[][]> controls = new HashMap<>();

  /** One further node picks an observed row, from which the outside parents take their values. */
  MixedWorld(DagDistribution dags, Frame frame, Mechanisms posterior, RandomGenerator random) {
    this.frame = frame;
    component = dags.component();
    int[] order = dags.draw(random);
    position = VertexSets.positions(order);
    int picker = frame.width();
    int[][] parents = new int[picker + 1][0];
    Mechanism[] mechanisms = new Mechanism[picker + 1];
    mechanisms[picker] = (unit, own) -> picker == order.length ? 0 : own.nextInt(frame.rows());
    int[] outside = IntStream.range(order.length, picker).toArray();
    for (int v : outside) {
      parents[v] = new int[] {picker};
      mechanisms[v] = (unit, own) -> frame.value(v, (int) unit[picker]);
    }
    for (int v : order) {
      int[] causes =
          IntStream.concat(
                  Arrays.stream(component.adjacent(v))
                      .filter(other -> position[other] < position[v]),
                  component.knownParents(v).stream().mapToInt(frame::indexOf))
              .distinct()
              .toArray();
      parents[v] = Arrays.stream(causes).sorted().toArray();
      mechanisms[v] = posterior.draw(v, causes, random);
    }
    world =
        new World(
            new Dag(parents),
            Stream.of(new int[] {picker}, outside, order).flatMapToInt(Arrays::stream).toArray(),
            List.of(mechanisms));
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
    double[][] columns =
        world.run(n, (row, v, usual) -> v == target ? spread * doses[row] : usual, random);
    int[] neighbors = component.neighbors(target);
    return (place, counted) -> {
      double[] u = columns[target];
      double[] v = outcome(columns, neighbors[place], counted);
      if (counted.isEmpty()) {
        return dosing.readings(
            new Scatter(
                LeastSquares.dot(u, u, n),
                LeastSquares.dot(u, v, n),
                dosing.centred() ? Summary.of(v).squares() : LeastSquares.dot(v, v, n)));
      }
      Function<Boolean, Summary> half =
          high ->
              Summary.of(
                  IntStream.range(0, n)
                      .filter(i -> doses[i] >= 0 == high)
                      .mapToDouble(i -> v[i])
                      .toArray());
      return Readings.ofArms(List.of(new Readings.Batch(half.apply(true), half.apply(false))), 0);
    };
  }

  @Override
  public Group arm(int target, Assignment done, int n, RandomGenerator random) {
    double level = done.sets() && frame.isDiscrete(target) ? frame.code(target, done.value()) : -1;
    return group(
        target,
        world.run(
            n,
            (row, v, usual) ->
                v != target ? usual : level >= 0 ? level : done.applyTo(usual, frame.scale(v)),
            random));
  }

  @Override
  public Group sharedControls(int target, int n, RandomGenerator random) {
    return group(
        target,
        controls.computeIfAbsent(n, size -> world.run(n, (row, v, usual) -> usual, random)));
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
}
