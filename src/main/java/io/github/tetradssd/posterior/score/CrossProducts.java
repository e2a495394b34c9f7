package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.support.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A scatter matrix: the sums of products of centred columns. It is a stored matrix, plus and minus
 * the products of some further rows, so that leaving out a few rows needs no copy of it.
 */
@Internal
public final class CrossProducts implements LeastSquares.Products {
  /** Columns are multiplied in blocks that stay in the processor's cache. */
  private static final int BLOCK = 16;

  private final double[][] stored;

  /**
   * The columns themselves. The products of those past the stored matrix are worked out when asked
   * for.
   */
  private final double[][] columns;

  private final Correction[] corrections;

  /** The products of any further columns with all of them. */
  private final double[][] border;

  /** Some rows, held by column, whose products are added with a sign. */
  private record Correction(double sign, double[][] columns) {}

  private CrossProducts(
      double[][] stored, double[][] columns, double[][] border, Correction... corrections) {
    this.stored = stored;
    this.columns = columns;
    this.border = border;
    this.corrections = corrections;
  }

  /** Multiplies every pair of some centred columns. */
  static CrossProducts of(double[][] columns) {
    return filled(columns, (i, j) -> dot(columns[i], columns[j]));
  }

  /** Returns the matrix of more columns, of which the first are those of this uncorrected one. */
  CrossProducts extendedTo(double[][] all) {
    return new CrossProducts(stored, all, border);
  }

  /**
   * Returns this matrix with some rows added (sign 1) or taken out (sign -1). They are given by
   * column.
   */
  CrossProducts corrected(double sign, double[][] rows) {
    if (rows[0].length == 0) {
      return this;
    }
    Correction[] more = Arrays.copyOf(corrections, corrections.length + 1);
    more[corrections.length] = new Correction(sign, rows);
    return new CrossProducts(stored, columns, border, more);
  }

  /**
   * Returns the same matrix with every entry worked out, which is quicker to read and takes more
   * memory.
   */
  CrossProducts stored() {
    return corrections.length == 0 && stored.length == columns.length
        ? this
        : filled(columns, this::at);
  }

  @Override
  public double at(int i, int j) {
    int last = Math.max(i, j);
    if (last >= columns.length) {
      return border[last - columns.length][Math.min(i, j)];
    }
    double sum = last < stored.length ? stored[i][j] : dot(columns[i], columns[j]);
    for (Correction correction : corrections) {
      sum += correction.sign * dot(correction.columns[i], correction.columns[j]);
    }
    return sum;
  }

  private static CrossProducts filled(double[][] columns, LeastSquares.Products entries) {
    int size = columns.length;
    double[][] matrix = new double[size][size];
    Parallel.map(
        IntStream.iterate(0, first -> first < size, first -> first + BLOCK).boxed().toList(),
        first -> {
          int end = Math.min(size, first + BLOCK);
          for (int j = 0; j < end; j++) {
            for (int i = Math.max(first, j); i < end; i++) {
              matrix[i][j] = entries.at(i, j);
              matrix[j][i] = matrix[i][j];
            }
          }
          return first;
        });
    return new CrossProducts(matrix, columns, new double[0][]);
  }

  /** Returns the inner product. Four sums keep the processor busy while each addition finishes. */
  public static double dot(double[] x, double[] y) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < x.length; i += 4) {
      first += x[i] * y[i];
      second += x[i + 1] * y[i + 1];
      third += x[i + 2] * y[i + 2];
      fourth += x[i + 3] * y[i + 3];
    }
    for (; i < x.length; i++) {
      first += x[i] * y[i];
    }
    return first + second + third + fourth;
  }

  /**
   * Returns this matrix with further columns after its own, given their products with every column.
   * It is not copied.
   */
  CrossProducts bordered(double[][] products) {
    return new CrossProducts(stored, columns, products, corrections);
  }
}
