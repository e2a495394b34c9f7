package io.github.tetradssd.model;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.numeric.Variates;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.world.Assignment;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The linear Gaussian worlds that a component's observational data leave possible.
 *
 * <p>A world is a uniformly drawn DAG, with each variable's regression on its parents drawn from
 * its posterior. No experiment in the component can change the parents outside it, so they keep
 * their observed covariance. Everything is in standard units.
 */
final class GaussianWorlds {
  private record Family(int vertex, BitSet parents) {}

  private record Fit(
      LeastSquares parents, int[] columns, double[] coordinates, double unexplained) {}

  private final DagDistribution dags;

  private final Moments moments;
  private final List<Scale> scales;
  private final int size;
  private final int[][] adjacent;
  private final int[][] neighbors;
  private final int[][] outsideColumns;

  /** Each outside column as a combination of independent standard normal sources. */
  private final double[][] loadings;

  private final int outsideSources;
  private final Map<Family, Fit> fits = new ConcurrentHashMap<>();

  /**
   * Reads the moments of a component that some DAG fits.
   *
   * @throws UnusableData if there are none
   */
  GaussianWorlds(DagDistribution dags, MatchedData data) {
    this.dags = dags;

    ChainComponent component = dags.component();
    List<String> outside = component.outsideParents();
    moments = data.moments(component.variables(), outside);
    size = component.size();
    scales =
        IntStream.range(0, size)
            .mapToObj(v -> Scale.of(moments, v, data.isLogged(component.name(v))))
            .toList();
    adjacent = IntStream.range(0, size).mapToObj(component::adjacent).toArray(int[][]::new);
    neighbors = IntStream.range(0, size).mapToObj(component::neighbors).toArray(int[][]::new);
    outsideColumns =
        IntStream.range(0, size)
            .mapToObj(
                v ->
                    component.knownParents(v).stream()
                        .mapToInt(outside::indexOf)
                        .filter(i -> i >= 0)
                        .flatMap(i -> Arrays.stream(moments.columns(size + i)))
                        .toArray())
            .toArray(int[][]::new);
    LeastSquares basis = LeastSquares.on(moments, IntStream.range(size, moments.width()).toArray());
    loadings =
        IntStream.range(size, moments.width()).mapToObj(basis::project).toArray(double[][]::new);
    outsideSources = basis.rank();
  }

  ComponentWorld draw(RandomGenerator random) {
    return new Drawn(random);
  }

  private Fit fit(Family family) {
    int[] columns =
        IntStream.concat(Arrays.stream(outsideColumns[family.vertex()]), family.parents().stream())
            .toArray();
    LeastSquares parents = LeastSquares.on(moments, columns);
    double[] coordinates = parents.project(family.vertex());
    double unexplained = 1 - LeastSquares.dot(coordinates, coordinates, coordinates.length);
    if (moments.rows() < columns.length + 2 || unexplained <= LeastSquares.COLLINEAR) {
      throw new UnusableData(
          "the data leave no noise in "
              + dags.component().name(family.vertex())
              + " given its parents: there are too few rows, or the variables are collinear");
    }
    return new Fit(parents, parents.columns(), coordinates, unexplained);
  }

  private final class Drawn implements ComponentWorld {
    private final int[] order;
    private final int[] position;
    private final int[][] parents = new int[size][];
    private final double[][] coefficients = new double[size][];
    private final double[] noise = new double[size];
    private final Map<Integer, Summary[]> controls = new HashMap<>();

    private Drawn(RandomGenerator random) {
      order = dags.draw(random);
      position = VertexSets.positions(order);
      for (int v = 0; v < size; v++) {
        BitSet earlier = new BitSet();
        for (int other : adjacent[v]) {
          earlier.set(other, position[other] < position[v]);
        }
        Family family = new Family(v, earlier);
        // Large cliques have too many families to keep.
        Fit fit =
            fits.size() < 100_000
                ? fits.computeIfAbsent(family, GaussianWorlds.this::fit)
                : fit(family);
        int degrees = moments.rows() - 1 - fit.columns().length;
        double standardError = Math.sqrt(fit.unexplained() / Variates.chiSquare(degrees, random));
        noise[v] = standardError * Math.sqrt(moments.rows() - 1);
        parents[v] = fit.columns();
        coefficients[v] = fit.coordinates().clone();
        for (int i = 0; i < coefficients[v].length; i++) {
          coefficients[v][i] += standardError * random.nextGaussian();
        }
        coefficients[v] = fit.parents().coefficients(coefficients[v]);
      }
    }

    @Override
    public int[] positions() {
      return position;
    }

    /**
     * {@inheritDoc}
     *
     * <p>A correlation depends only on the lengths of two columns and their angle. So the rows are
     * drawn in a rotated basis, in which the j-th independent source has j coordinates (Bartlett's
     * decomposition). The result has exactly the law of n real rows, at a cost that n does not
     * raise.
     */
    @Override
    public Dosed set(int target, Dosing dosing, RandomGenerator random) {
      int degrees = dosing.centred() ? dosing.n() - 1 : dosing.n();
      double spread = dosing.spread();
      OptionalDouble squares = dosing.squares();
      BitSet needed = ancestorsOfNeighbors(target);

      Sources sources = new Sources(degrees, 1 + outsideSources + needed.cardinality(), random);
      double[][] columns = new double[moments.width()][];
      columns[target] = sources.blank();
      sources.addNext(columns[target], spread);
      if (squares.isPresent()) {
        columns[target][0] = spread * Math.sqrt(squares.getAsDouble());
      }
      generate(columns, needed, sources);
      double length = columns[target][0]; // the target lies along the first axis
      Scatter[] sums = new Scatter[neighbors[target].length];
      for (int i = 0; i < sums.length; i++) {
        double[] column = columns[neighbors[target][i]];
        sums[i] =
            new Scatter(
                length * length,
                length * column[0],
                LeastSquares.dot(column, column, column.length));
      }
      return (place, counted) -> dosing.readings(sums[place]);
    }

    @Override
    public Group arm(int target, Assignment done, int n, RandomGenerator random) {
      double[] moved = new double[moments.width()];
      for (int v : order) {
        for (int i = 0; i < parents[v].length; i++) {
          moved[v] += coefficients[v][i] * moved[parents[v][i]];
        }
        moved[v] = v == target ? done.applyTo(0, scales.get(v)) : moved[v];
      }
      Summary[] arm = observe(n, done.sets() ? target : -1, random);
      return around(target, v -> arm[v].moved(moved[v]));
    }

    @Override
    public Group sharedControls(int target, int n, RandomGenerator random) {
      Summary[] arm = controls.computeIfAbsent(n, size -> observe(size, -1, random));
      return around(target, v -> arm[v]);
    }

    private Group around(int target, IntFunction<Summary> byVertex) {
      return new Group() {
        @Override
        public Summary target() {
          return byVertex.apply(target);
        }

        @Override
        public Summary neighbor(int place, List<String> counted) {
          return byVertex.apply(neighbors[target][place]);
        }
      };
    }

    /**
     * Draws n units, in a basis whose first axis is their mean. One vertex may be held at 0, or
     * else -1.
     */
    private Summary[] observe(int n, int held, RandomGenerator random) {
      Sources sources = new Sources(n, 1 + outsideSources + size, random);
      sources.addNext(sources.blank(), 0);
      double[][] columns = new double[moments.width()][];
      BitSet free = VertexSets.all(size);
      if (held >= 0) {
        free.clear(held);
        columns[held] = sources.blank();
      }
      generate(columns, free, sources);
      Summary[] arm = new Summary[size];
      for (int v = 0; v < size; v++) {
        double along = columns[v][0];
        arm[v] =
            new Summary(
                n,
                along / Math.sqrt(n),
                LeastSquares.dot(columns[v], columns[v], columns[v].length) - along * along);
      }
      return arm;
    }

    /** Fills in the outside parents, and some vertices from their parents. */
    private void generate(double[][] columns, BitSet needed, Sources sources) {
      double[][] outside = new double[outsideSources][];
      for (int i = 0; i < outsideSources; i++) {
        outside[i] = sources.blank();
        sources.addNext(outside[i], 1);
      }
      for (int i = 0; i < loadings.length; i++) {
        columns[size + i] = sources.blank();
        for (int j = 0; j < outsideSources; j++) {
          addTo(columns[size + i], loadings[i][j], outside[j]);
        }
      }
      for (int v : order) {
        if (needed.get(v)) {
          columns[v] = sources.blank();
          sources.addNext(columns[v], noise[v]);
          for (int i = 0; i < parents[v].length; i++) {
            addTo(columns[v], coefficients[v][i], columns[parents[v][i]]);
          }
        }
      }
    }

    private BitSet ancestorsOfNeighbors(int target) {
      BitSet needed = new BitSet();
      for (int neighbor : neighbors[target]) {
        needed.set(neighbor);
      }
      for (int i = size - 1; i >= 0; i--) {
        if (order[i] != target && needed.get(order[i])) {
          for (int parent : parents[order[i]]) {
            needed.set(parent, parent < size);
          }
        }
      }
      needed.clear(target);
      return needed;
    }
  }

  private static void addTo(double[] sum, double factor, double[] column) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * column[i];
    }
  }

  /** Independent standard normal columns, each in the basis that those before it have begun. */
  private static final class Sources {
    private final int degrees;
    private final int length;
    private final RandomGenerator random;
    private int drawn;

    Sources(int degrees, int count, RandomGenerator random) {
      this.degrees = degrees;
      this.length = Math.min(degrees, count);
      this.random = random;
    }

    double[] blank() {
      return new double[length];
    }

    void addNext(double[] column, double sd) {
      for (int i = 0; i < Math.min(drawn, length); i++) {
        column[i] += sd * random.nextGaussian();
      }
      if (drawn < length) {
        column[drawn] += sd * Math.sqrt(Variates.chiSquare(degrees - drawn, random));
      }
      drawn++;
    }
  }
}
