package io.github.tetradssd.posterior.score;

import java.util.Arrays;

/**
 * The Cholesky factor of some columns' scatter matrix. Adding a column to k others, or regressing
 * one on them, takes about k^2/2 steps.
 */
final class GrowingFactor {
  private final CrossProducts scatter;
  private final double negligible;
  private final int[] columns;

  /** The lower triangle, row after row, with the reciprocals of its diagonal. */
  private final double[] lower;

  private int rank;

  /**
   * Starts with no columns. A sum of squares up to {@code negligible} is taken for rounding error.
   */
  GrowingFactor(CrossProducts scatter, int capacity, double negligible) {
    this.scatter = scatter;
    this.negligible = negligible;
    columns = new int[capacity];
    lower = new double[start(capacity + 1)];
  }

  int rank() {
    return rank;
  }

  /** Returns the column at a place among those that added rank. */
  int column(int place) {
    return columns[place];
  }

  /** Forgets all but the first so many columns. */
  void keep(int count) {
    rank = count;
  }

  /** Returns a column's residual sum of squares, and adds the column unless that is negligible. */
  double add(int column) {
    double squares = project(column);
    if (squares > negligible) {
      lower[start(rank) + rank] = 1 / Math.sqrt(squares);
      columns[rank++] = column;
    }
    return Math.max(squares, negligible);
  }

  /** Returns the least-squares coefficients of a column on those added. */
  double[] coefficients(int column) {
    project(column);
    return solveTransposed(Arrays.copyOfRange(lower, start(rank), start(rank) + rank));
  }

  /**
   * Returns x such that L'x is some values. If they are independent and standard normal, its
   * covariance is the inverse of the scatter matrix.
   */
  double[] solveTransposed(double[] values) {
    double[] solution = values.clone();
    for (int i = rank - 1; i >= 0; i--) {
      solution[i] *= lower[start(i) + i];
      for (int j = 0; j < i; j++) {
        solution[j] -= lower[start(i) + j] * solution[i];
      }
    }
    return solution;
  }

  /**
   * Writes a column's coordinates into the next row of the factor, and returns its residual sum of
   * squares.
   */
  private double project(int column) {
    int next = start(rank);
    double squares = scatter.at(column, column);
    for (int i = 0, row = 0; i < rank; row += ++i) {
      double sum = scatter.at(columns[i], column);
      for (int j = 0; j < i; j++) {
        sum -= lower[row + j] * lower[next + j];
      }
      sum *= lower[row + i];
      lower[next + i] = sum;
      squares -= sum * sum;
    }
    return squares;
  }

  private static int start(int row) {
    return row * (row + 1) / 2;
  }
}
