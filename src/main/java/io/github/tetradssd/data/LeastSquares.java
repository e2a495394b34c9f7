package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.Arrays;

/**
 * Regression on a growing set of columns, through the Cholesky factor of their scatter or
 * correlation matrix. Adding a column to k others, or regressing one on them, takes about k^2/2
 * steps. Threads may share one to which no more columns are added.
 */
@Internal
public final class LeastSquares {
  /** A share of variance below this is taken for zero. */
  public static final double COLLINEAR = 1e-10;

  /** The sums of products of centred columns. */
  @FunctionalInterface
  public interface Products {
    /** Returns that of two columns. */
    double at(int i, int j);
  }

  private final Products products;
  private final double negligible;
  private final int[] columns;

  /** The lower triangle, row after row, with the reciprocals of its diagonal. */
  private final double[] lower;

  private int rank;

  /**
   * Starts with no columns. A sum of squares up to {@code negligible} is taken for rounding error.
   */
  public LeastSquares(Products products, int capacity, double negligible) {
    this.products = products;
    this.negligible = negligible;
    columns = new int[capacity];
    lower = new double[start(capacity + 1)];
  }

  /**
   * Returns the regression on some standardised columns, without any that repeats what the earlier
   * ones say.
   */
  public static LeastSquares on(Moments moments, int[] columns) {
    LeastSquares fit = new LeastSquares(moments::correlation, columns.length, COLLINEAR);
    for (int column : columns) {
      fit.add(column);
    }
    return fit;
  }

  /** Returns the number of columns that added rank. */
  public int rank() {
    return rank;
  }

  /** Returns the most columns that it can hold. */
  public int capacity() {
    return columns.length;
  }

  /** Returns those columns. */
  public int[] columns() {
    return Arrays.copyOf(columns, rank);
  }

  /** Forgets all but the first so many columns. */
  public void keep(int count) {
    rank = count;
  }

  /** Returns a column's residual sum of squares, and adds the column unless that is negligible. */
  public double add(int column) {
    double squares = project(column, lower, start(rank));
    if (squares > negligible) {
      lower[start(rank) + rank] = 1 / Math.sqrt(squares);
      columns[rank++] = column;
    }
    return Math.max(squares, negligible);
  }

  /** Returns a column's coordinates in an orthonormal basis of those added. */
  public double[] project(int column) {
    double[] coordinates = new double[rank];
    project(column, coordinates, 0);
    return coordinates;
  }

  /** Fills in a column's coordinates, of which the first so many are known already. */
  public void complete(int column, double[] coordinates, int known) {
    project(column, coordinates, 0, known);
  }

  /**
   * Turns coordinates into regression coefficients. Independent standard normal ones get the
   * inverse of the scatter matrix as their covariance.
   */
  public double[] coefficients(double[] coordinates) {
    double[] solution = coordinates.clone();
    for (int i = rank - 1; i >= 0; i--) {
      solution[i] *= lower[start(i) + i];
      for (int j = 0; j < i; j++) {
        solution[j] -= lower[start(i) + j] * solution[i];
      }
    }
    return solution;
  }

  /** Returns the inner product of the first entries of two vectors. */
  public static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Writes a column's coordinates from some place on, and returns its residual sum of squares. */
  private double project(int column, double[] into, int first) {
    return project(column, into, first, 0);
  }

  private double project(int column, double[] into, int first, int known) {
    double squares = products.at(column, column);
    for (int i = known, row = start(known); i < rank; row += ++i) {
      double sum = products.at(columns[i], column);
      for (int j = 0; j < i; j++) {
        sum -= lower[row + j] * into[first + j];
      }
      sum *= lower[row + i];
      into[first + i] = sum;
      squares -= sum * sum;
    }
    return squares;
  }

  private static int start(int row) {
    return row * (row + 1) / 2;
  }
}
