package io.github.tetradssd.posterior.score;

import io.github.tetradssd.data.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the rows say about some hidden causes, which are normal given the variables. Immutable.
 *
 * @param rows their expected values in the rows of each {@link DosePatterns.Pattern}, by pattern
 *     and cause
 * @param means their expected means, by cause and arm
 * @param covariances their covariance in one row of each pattern, given its variables
 */
record HiddenValues(double[][][] rows, double[][] means, double[][][] covariances) {
  /** The share of a new cause's variance that is taken to be unknown at first. */
  private static final double FIRST_DOUBT = 0.2;

  private static final int POWER_STEPS = 30;

  static HiddenValues none(DosePatterns patterns) {
    return new HiddenValues(
        new double[patterns.all().size()][0][],
        new double[0][],
        new double[patterns.all().size()][0][]);
  }

  int count() {
    return means.length;
  }

  /** Returns each cause's expected products with every column, within the arms of each pattern. */
  List<double[][]> products(DosePatterns patterns, double freeShare) {
    return IntStream.range(0, rows.length)
        .mapToObj(
            i -> {
              DosePatterns.Pattern pattern = patterns.all().get(i);
              double[][] products = products(rows[i], pattern.columns());
              for (int a = 0; a < count(); a++) {
                for (int b = 0; b < count(); b++) {
                  products[a][pattern.columns().length + b] +=
                      freeShare * pattern.rows() * covariances[i][a][b];
                }
              }
              return products;
            })
        .toList();
  }

  /** Multiplies some hidden columns with some others, and then with each other. */
  static double[][] products(double[][] hidden, double[][] others) {
    double[][] products = new double[hidden.length][others.length + hidden.length];
    for (int cause = 0; cause < hidden.length; cause++) {
      for (int column = 0; column < products[cause].length; column++) {
        products[cause][column] =
            CrossProducts.dot(
                hidden[cause],
                column < others.length ? others[column] : hidden[column - others.length]);
      }
    }
    return products;
  }

  /** Returns the mean over the rows of the log determinant of the causes' covariance. */
  double meanLogDeterminant(DosePatterns patterns) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      double[][] own = covariances[i];
      LeastSquares factor = new LeastSquares((a, b) -> own[a][b], count(), 0);
      for (int cause = 0; cause < count(); cause++) {
        sum += patterns.all().get(i).rows() * Math.log(factor.add(cause));
      }
    }
    return sum / patterns.all().stream().mapToInt(DosePatterns.Pattern::rows).sum();
  }

  /** Returns only some of the causes, each multiplied by a factor. */
  HiddenValues select(int[] kept, IntToDoubleFunction factor) {
    UnaryOperator<double[][]> scaled =
        byCause ->
            Arrays.stream(kept)
                .mapToObj(cause -> MathArrays.scale(factor.applyAsDouble(cause), byCause[cause]))
                .toArray(double[][]::new);
    return new HiddenValues(
        Arrays.stream(rows).map(scaled).toArray(double[][][]::new),
        scaled.apply(means),
        Arrays.stream(covariances)
            .map(
                own ->
                    Arrays.stream(scaled.apply(own))
                        .map(
                            line ->
                                Arrays.stream(kept)
                                    .mapToDouble(cause -> line[cause] * factor.applyAsDouble(cause))
                                    .toArray())
                        .toArray(double[][]::new))
            .toArray(double[][][]::new));
  }

  /**
   * Adds a cause that is the first principal component of what the present ones leave of some
   * columns, or else their plain sum.
   */
  HiddenValues plus(DosePatterns patterns, int[] columns, boolean principal, int arms) {
    List<double[]> present = new ArrayList<>();
    IntStream.range(0, count())
        .forEach(cause -> present.add(unit(without(joined(i -> rows[i][cause]), present))));
    List<double[]> members =
        Arrays.stream(columns)
            .mapToObj(
                column ->
                    unit(without(joined(i -> patterns.all().get(i).columns()[column]), present)))
            .toList();
    double[] score = combined(members, member -> 1);
    for (int step = 0; principal && step < POWER_STEPS; step++) {
      double[] last = score;
      score = combined(members, member -> CrossProducts.dot(member, last));
    }
    double[] values =
        MathArrays.scale(
            Math.sqrt(
                (1 - FIRST_DOUBT)
                    * patterns.all().stream().mapToInt(DosePatterns.Pattern::rows).sum()),
            score);
    HiddenValues more =
        new HiddenValues(
            new double[rows.length][][],
            Arrays.copyOf(means, count() + 1),
            new double[rows.length][count() + 1][count() + 1]);
    more.means[count()] = new double[arms];
    for (int i = 0, start = 0; i < rows.length; start += patterns.all().get(i++).length()) {
      more.rows[i] = Arrays.copyOf(rows[i], count() + 1);
      more.rows[i][count()] =
          Arrays.copyOfRange(values, start, start + patterns.all().get(i).length());
      for (int cause = 0; cause < count(); cause++) {
        more.covariances[i][cause] = Arrays.copyOf(covariances[i][cause], count() + 1);
      }
      more.covariances[i][count()][count()] = FIRST_DOUBT;
    }
    return more;
  }

  private double[] joined(IntFunction<double[]> ofPattern) {
    return IntStream.range(0, rows.length)
        .mapToObj(ofPattern)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] without(double[] column, List<double[]> units) {
    units.forEach(unit -> add(column, -CrossProducts.dot(column, unit), unit));
    return column;
  }

  private static double[] combined(List<double[]> columns, ToDoubleFunction<double[]> weight) {
    double[] sum = new double[columns.get(0).length];
    columns.forEach(column -> add(sum, weight.applyAsDouble(column), column));
    return unit(sum);
  }

  private static double[] unit(double[] column) {
    return MathArrays.scale(
        1 / Math.max(1e-12, Math.sqrt(CrossProducts.dot(column, column))), column);
  }

  /** Adds a multiple of one column to another. */
  static void add(double[] sum, double factor, double[] column) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * column[i];
    }
  }
}
