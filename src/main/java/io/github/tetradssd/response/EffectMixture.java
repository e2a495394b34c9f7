package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.support.Bisection;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How large a study's responses tend to be: most are 0, and the rest come in several sizes. It is
 * fitted to the responses themselves.
 */
@Internal
public final class EffectMixture {
  /** The prior adds this many responses with no effect to the table. */
  private static final double EXTRA_ZEROS = 10;

  /**
   * The prior also adds this many with an effect, so that no size of effect gets a probability of
   * 0.
   */
  private static final double EXTRA_EFFECTS = 0.1;

  private static final int MOST_CELLS = 5000;
  private static final int MOST_ROUNDS = 200;
  private static final double LOWEST_THRESHOLD = 2;
  private static final double HIGHEST_THRESHOLD = 12;
  private final int cells;

  /** The variance of each size of effect, which is 0 for the first. */
  private final double[] variances;

  private final double[] shares;
  private double logLikelihood;

  /**
   * One response.
   *
   * @param change its size
   * @param variance its squared error without drift
   * @param drifting what a squared drift of 1 adds to that, which is 0 for a slope
   * @param degrees the degrees of freedom of its error
   * @param weight the number of responses like it that it stands for
   */
  record Cell(double change, double variance, double drifting, double degrees, double weight) {}

  /**
   * What the mixture makes of one response.
   *
   * @param probability that of an effect
   * @param size the expected effect, which is shrunken toward 0
   */
  record Verdict(double probability, double size) {}

  /** Fits the mixture under a squared drift. */
  EffectMixture(List<Cell> cells, double drift) {
    this.cells = cells.size();
    ToDoubleFunction<Cell> variance = cell -> cell.variance + cell.drifting * drift;
    variances = sizes(weightedMedian(cells, variance));
    shares = new double[variances.length];
    Arrays.setAll(shares, size -> size == 0 ? 0.5 : 0.5 / (shares.length - 1));
    double[][] densities =
        cells.stream()
            .map(cell -> densities(cell.change, variance.applyAsDouble(cell), cell.degrees))
            .toArray(double[][]::new);
    double before = Double.NEGATIVE_INFINITY;
    for (int round = 0;
        round < MOST_ROUNDS && (round < 2 || Math.abs(logLikelihood - before) > 1e-3);
        round++) {
      before = logLikelihood;
      improve(cells, densities);
    }
  }

  /**
   * Returns the cells to fit. Of a large table, those are the strongest and a sample of the others.
   */
  static List<Cell> chosen(Supplier<Stream<Cell>> table) {
    Predicate<Cell> strong = cell -> cell.change * cell.change > 9 * cell.variance;
    return Stream.of(strong, strong.negate())
        .flatMap(kind -> sample(() -> table.get().filter(kind)))
        .toList();
  }

  /** Returns the median of something over all the responses that some cells stand for. */
  static double weightedMedian(List<Cell> cells, ToDoubleFunction<Cell> value) {
    double rest = cells.stream().mapToDouble(Cell::weight).sum() / 2;
    for (Cell cell : cells.stream().sorted(Comparator.comparingDouble(value)).toList()) {
      rest -= cell.weight;
      if (rest <= 0) {
        return value.applyAsDouble(cell);
      }
    }
    return Double.NaN;
  }

  double logLikelihood() {
    return logLikelihood;
  }

  private static Stream<Cell> sample(Supplier<Stream<Cell>> cells) {
    double weight = Math.max(1, cells.get().count() / (double) MOST_CELLS);
    SplittableRandom random = new SplittableRandom(1);
    return cells
        .get()
        .filter(cell -> random.nextDouble() * weight < 1)
        .map(cell -> new Cell(cell.change, cell.variance, cell.drifting, cell.degrees, weight));
  }

  /** One step of EM. */
  private void improve(List<Cell> cells, double[][] densities) {
    double[] counts = new double[shares.length];
    Arrays.setAll(counts, size -> size == 0 ? EXTRA_ZEROS : EXTRA_EFFECTS / (counts.length - 1));
    logLikelihood = EXTRA_ZEROS * Math.log(shares[0]);
    for (int i = 0; i < densities.length; i++) {
      double density = LeastSquares.dot(shares, densities[i], shares.length);
      double weight = cells.get(i).weight;
      logLikelihood += weight * Math.log(density);
      for (int size = 0; size < shares.length; size++) {
        counts[size] += weight * shares[size] * densities[i][size] / density;
      }
    }
    double total = Arrays.stream(counts).sum();
    Arrays.setAll(shares, size -> counts[size] / total);
  }

  /** Returns Student's density under each size, up to a constant. */
  private double[] densities(double change, double variance, double degrees) {
    double[] densities = new double[variances.length];
    for (int size = 0; size < densities.length; size++) {
      densities[size] = density(change, variance + variances[size], degrees);
    }
    return densities;
  }

  /**
   * Returns the probability and the expected size of a response, whose error must include any
   * drift. A change of NaN gets a probability of 0.
   */
  Verdict of(double change, double error, double degrees) {
    if (!(error > 0) || Double.isNaN(change)) {
      return new Verdict(0, 0);
    }
    double[] densities = densities(change, error * error, degrees);
    double all = LeastSquares.dot(shares, densities, shares.length);
    double kept = 0;
    for (int size = 1; size < shares.length; size++) {
      kept += shares[size] * densities[size] * variances[size] / (variances[size] + error * error);
    }
    return new Verdict(1 - shares[0] * densities[0] / all, change * kept / all);
  }

  /**
   * Returns the variances of no effect and of SDs 1/8, 1/4, ... 32, without those under twice a
   * typical error.
   */
  private static double[] sizes(double squaredError) {
    return DoubleStream.concat(
            DoubleStream.of(0),
            DoubleStream.iterate(1.0 / 64, size -> size <= 1024, size -> 4 * size)
                .filter(size -> !(size < 4 * squaredError) || size == 1024))
        .toArray();
  }

  /**
   * Returns the multiple of an error at which a response's probability reaches gamma, once a
   * further share of the table has effects of some size.
   */
  public double threshold(double error, double degrees, double gamma, double size, double share) {
    DoubleUnaryOperator odds =
        multiple -> {
          double change = multiple * error;
          double[] densities = densities(change, error * error, degrees);
          double none = shares[0] * densities[0];
          double fitted =
              cells == 0 ? 0 : LeastSquares.dot(shares, densities, shares.length) - none;
          return (fitted + share * density(change, error * error + size * size, degrees)) / none;
        };
    return Bisection.least(
        LOWEST_THRESHOLD,
        HIGHEST_THRESHOLD,
        multiple -> odds.applyAsDouble(multiple) >= gamma / (1 - gamma));
  }

  private static double density(double change, double variance, double degrees) {
    return Math.max(
        Double.MIN_NORMAL,
        Math.pow(1 + change * change / variance / degrees, -(degrees + 1) / 2)
            / Math.sqrt(variance));
  }
}
