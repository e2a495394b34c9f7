package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.support.Bisection;
import io.github.tetradssd.support.Parallel;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * How large a study's responses tend to be: most are 0, and the rest come in several sizes. It is
 * fitted to the responses themselves.
 */
@Internal
public final class EffectMixture {
  /** The squared drifts that are compared. */
  private static final double[] DRIFTS = {0, 0.003, 0.01, 0.03, 0.06, 0.1, 0.18, 0.3, 0.55, 1};

  /**
   * A table needs this many differences to tell drift from responses, and for a larger drift than
   * the next number, five times as many.
   */
  private static final int FEWEST_DIFFERENCES = 20;

  private static final double USUAL_DRIFT = 0.1;

  /** Any drift must beat none by this much in log likelihood. */
  private static final double MARGIN = 3;

  /** The cases of no effect that are added to the table's own. */
  private static final double EXTRA_ZEROS = 10;

  /** And those of some effect, so that no size becomes impossible. */
  private static final double EXTRA_EFFECTS = 0.1;

  /**
   * The differences may drift by this many times the variance that the quietest experiments show.
   */
  private static final double ROOM = 2;

  private static final int MOST_CELLS = 5000;
  private static final int MOST_ROUNDS = 200;
  private static final double LOWEST_THRESHOLD = 2;
  private static final double HIGHEST_THRESHOLD = 12;
  private final int cells;

  /** The variance of each size of effect, which is 0 for the first. */
  private final double[] variances;

  private final double[] shares;
  private final double degrees;
  private final double drift;
  private double logLikelihood;

  /**
   * One response with its squared error. It stands for {@code weight} like it, and a slope does not
   * drift.
   */
  record Cell(double change, double variance, boolean drifts, double weight) {}

  /**
   * What the mixture makes of one response.
   *
   * @param probability that of an effect
   * @param size the expected effect, which is shrunken toward 0
   */
  public record Verdict(double probability, double size) {}

  private EffectMixture(List<Cell> cells, double[] variances, double degrees, double drift) {
    this.cells = cells.size();
    this.variances = variances;
    this.degrees = degrees;
    this.drift = drift;
    shares = new double[variances.length];
    Arrays.setAll(shares, size -> size == 0 ? 0.5 : 0.5 / (shares.length - 1));
    double[][] densities =
        cells.stream()
            .map(cell -> densities(cell.change, cell.variance + (cell.drifts ? drift : 0)))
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
   * Fits the mixture, and the squared drift unless it is known. Of a large table it takes the
   * strongest responses and a sample of the others.
   *
   * @param quietest the variance of the differences in the quietest experiments, which bounds the
   *     drift
   */
  static EffectMixture of(
      Supplier<Stream<Cell>> table, double degrees, OptionalDouble drift, double quietest) {
    Predicate<Cell> strong = cell -> cell.change * cell.change > 9 * cell.variance;
    List<Cell> cells =
        Stream.of(strong, strong.negate())
            .flatMap(kind -> sample(() -> table.get().filter(kind)))
            .toList();
    double median = new Median().evaluate(table.get().mapToDouble(Cell::variance).toArray());
    long differences = cells.stream().filter(Cell::drifts).count();
    double[] drifts =
        drift.isPresent() || differences < FEWEST_DIFFERENCES
            ? new double[] {drift.orElse(0)}
            : Arrays.stream(DRIFTS)
                .filter(square -> square <= USUAL_DRIFT || differences >= 5 * FEWEST_DIFFERENCES)
                .toArray();
    Function<Double, EffectMixture> under =
        square ->
            new EffectMixture(
                cells,
                sizes(median + (2 * differences > cells.size() ? square : 0)),
                Math.min(degrees, Differences.ENOUGH_DEGREES),
                square);
    EffectMixture best =
        Collections.max(
            Parallel.map(Arrays.stream(drifts).boxed().toList(), under),
            Comparator.comparingDouble(fit -> fit.logLikelihood + (fit.drift == 0 ? MARGIN : 0)));
    double most = Math.max(0, ROOM * quietest - median);
    return drift.isEmpty() && best.drift > most ? under.apply(most) : best;
  }

  private static Stream<Cell> sample(Supplier<Stream<Cell>> cells) {
    double weight = Math.max(1, cells.get().count() / (double) MOST_CELLS);
    SplittableRandom random = new SplittableRandom(1);
    return cells
        .get()
        .filter(cell -> random.nextDouble() * weight < 1)
        .map(cell -> new Cell(cell.change, cell.variance, cell.drifts, weight));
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
  private double[] densities(double change, double variance) {
    double[] densities = new double[variances.length];
    for (int size = 0; size < densities.length; size++) {
      densities[size] = density(change, variance + variances[size]);
    }
    return densities;
  }

  /** Returns what drift adds to the squared error of a difference between arms. */
  public double drift() {
    return drift;
  }

  /** Judges a response whose error includes any drift. One that is NaN has no chance. */
  public Verdict of(double change, double error) {
    if (!(error > 0) || Double.isNaN(change)) {
      return new Verdict(0, 0);
    }
    double[] densities = densities(change, error * error);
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
  public double threshold(double error, double gamma, double size, double share) {
    DoubleUnaryOperator odds =
        multiple -> {
          double change = multiple * error;
          double[] densities = densities(change, error * error);
          double none = shares[0] * densities[0];
          double fitted =
              cells == 0 ? 0 : LeastSquares.dot(shares, densities, shares.length) - none;
          return (fitted + share * density(change, error * error + size * size)) / none;
        };
    return Bisection.least(
        LOWEST_THRESHOLD,
        HIGHEST_THRESHOLD,
        multiple -> odds.applyAsDouble(multiple) >= gamma / (1 - gamma));
  }

  private double density(double change, double variance) {
    return Math.max(
        Double.MIN_NORMAL,
        Math.pow(1 + change * change / variance / degrees, -(degrees + 1) / 2)
            / Math.sqrt(variance));
  }
}
