package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Means, standard deviations and correlations of a few variables, numbered in the order asked for.
 * A continuous variable that varies is one column; a discrete one is a run of indicator columns.
 */
@Internal
public final class Moments {
  /** The fewest rows that give a correlation other than 1 or -1. */
  public static final int FEWEST_ROWS = 3;

  private final int rows;
  private final int[] firstColumn;
  private final double[] means;
  private final double[] sds;
  private final CovarianceTable.Entries correlations;

  private Moments(
      int rows,
      int[] firstColumn,
      double[] means,
      double[] sds,
      CovarianceTable.Entries correlations) {
    this.rows = rows;
    this.firstColumn = firstColumn;
    this.means = means;
    this.sds = sds;
    this.correlations = correlations;
  }

  /** Takes each variable's columns, which it overwrites. */
  static Moments ofColumns(List<List<double[]>> variables, int rows) {
    int[] first = new int[variables.size() + 1];
    List<double[]> all = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      all.addAll(variables.get(i));
      first[i + 1] = all.size();
    }
    double[][] columns = all.toArray(new double[0][]);
    double[] means = new double[columns.length];
    double[] sds = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      means[i] = compensatedSum(columns[i]) / rows;
      sds[i] = standardise(columns[i], means[i]) / Math.sqrt(rows - 1);
    }
    return new Moments(rows, first, means, sds, Correlations.of(columns, rows));
  }

  static Moments ofCorrelations(CovarianceTable.Entries correlations, double[] sds, int rows) {
    return new Moments(
        rows, IntStream.rangeClosed(0, sds.length).toArray(), new double[0], sds, correlations);
  }

  /** Returns the number of complete rows. */
  public int rows() {
    return rows;
  }

  /** Returns the columns of some variables. A measured variable's column is its own number. */
  public int[] columns(int... variables) {
    int count = 0;
    for (int variable : variables) {
      count += firstColumn[variable + 1] - firstColumn[variable];
    }
    int[] columns = new int[count];
    count = 0;
    for (int variable : variables) {
      for (int column = firstColumn[variable]; column < firstColumn[variable + 1]; column++) {
        columns[count++] = column;
      }
    }
    return columns;
  }

  /** Returns the number of columns. */
  public int width() {
    return sds.length;
  }

  /** Returns a column's mean, which a covariance matrix does not tell. */
  public OptionalDouble mean(int column) {
    return means.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(means[column]);
  }

  /** Returns a column's standard deviation. */
  public double sd(int column) {
    return sds[column];
  }

  /** Returns the correlation of two columns. */
  public double correlation(int a, int b) {
    return a >= b ? correlations.get(a, b) : correlations.get(b, a);
  }

  private static double compensatedSum(double[] column) {
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    for (double value : column) {
      sum.accept(value);
    }
    return sum.getSum();
  }

  /** Centres a column and scales it to length 1, and returns the length that it had. */
  private static double standardise(double[] column, double mean) {
    // Scaling before squaring keeps any units from overflowing or vanishing.
    double range = 0;
    for (double value : column) {
      range = Math.max(range, Math.abs(value - mean));
    }
    for (int row = 0; row < column.length; row++) {
      column[row] = (column[row] - mean) / range;
    }
    double length = Math.sqrt(LeastSquares.dot(column, column, column.length));
    for (int row = 0; row < column.length; row++) {
      column[row] /= length;
    }
    return range * length;
  }
}
