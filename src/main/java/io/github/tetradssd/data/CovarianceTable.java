package io.github.tetradssd.data;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sample covariance or correlation matrix, and the number of rows it came from. */
public final class CovarianceTable implements Observations {
  /** A larger matrix is checked only in the blocks that are used, since the check is cubic. */
  private static final int LARGEST_CHECKED_WHOLE = 1_000;

  /** Room for entries that were rounded when the matrix was written down. */
  private static final double ROUNDING = 1e-3;

  private final List<String> variables;
  private final Map<String, Integer> index = new HashMap<>();
  private final Entries entries;
  private final int rows;

  /** Reads the lower triangle of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry at {@code row >= column}, counted from 0. */
    double get(int row, int column);
  }

  private CovarianceTable(List<String> variables, Entries entries, int rows) {
    this.variables = List.copyOf(variables);
    this.entries = entries;
    this.rows = rows;
    for (String name : variables) {
      if (index.putIfAbsent(name, index.size()) != null) {
        throw new InputException(
            "the name " + Words.quote(name) + " is repeated. Give each variable its own name.");
      }
    }
  }

  /**
   * Wraps a matrix without copying it.
   *
   * @throws InputException if no data could have this covariance matrix
   */
  public static CovarianceTable of(List<String> variables, Entries entries, int rows) {
    CovarianceTable table = new CovarianceTable(variables, entries, rows);
    if (variables.size() <= LARGEST_CHECKED_WHOLE) {
      table.correlations(variables);
    }
    return table;
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  /** Returns the number of rows behind the matrix. */
  public int rows() {
    return rows;
  }

  /** Returns whether every variance is 1, so that the variables' own units are lost. */
  boolean holdsCorrelations() {
    return variables.stream().allMatch(name -> Math.abs(covariance(name, name) - 1) < 1e-6);
  }

  /** Returns the covariance of two variables. */
  public double covariance(String a, String b) {
    int i = requireNonNull(index.get(a), a);
    int j = requireNonNull(index.get(b), b);
    return entries.get(Math.max(i, j), Math.min(i, j));
  }

  @Override
  @Internal
  public Moments moments(List<String> measured, List<String> covariates) {
    List<String> all = Stream.concat(measured.stream(), covariates.stream()).toList();
    double[][] correlations = correlations(all);
    if (rows < Moments.FEWEST_ROWS) {
      throw new UnusableData("the covariance matrix comes from too few rows (" + rows + ")");
    }
    measured.stream()
        .filter(name -> covariance(name, name) == 0)
        .findFirst()
        .ifPresent(
            name -> {
              throw UnusableData.constant(name);
            });
    return Moments.ofCorrelations(
        (row, column) -> correlations[row][column],
        all.stream().mapToDouble(name -> Math.sqrt(covariance(name, name))).toArray(),
        rows);
  }

  /** Returns a block as correlations, having checked it by a Cholesky factorisation. */
  private double[][] correlations(List<String> names) {
    double[][] correlations = new double[names.size()][];
    double[][] factor = new double[names.size()][];
    double[] sd = names.stream().mapToDouble(name -> Math.sqrt(covariance(name, name))).toArray();
    for (int i = 0; i < names.size(); i++) {
      if (!Double.isFinite(sd[i])) {
        throw invalid(
            "the variance of " + names.get(i) + " is " + covariance(names.get(i), names.get(i)));
      }
      correlations[i] = new double[i + 1];
      factor[i] = new double[i + 1];
      for (int j = 0; j < i; j++) {
        double covariance = covariance(names.get(i), names.get(j));
        correlations[i][j] = covariance == 0 ? 0 : covariance / sd[i] / sd[j];
        if (!(Math.abs(correlations[i][j]) <= 1 + ROUNDING)) {
          throw invalid(
              "the correlation of "
                  + names.get(j)
                  + " and "
                  + names.get(i)
                  + " would lie outside -1 to 1");
        }
        factor[i][j] =
            (correlations[i][j] - LeastSquares.dot(factor[i], factor[j], j)) / factor[j][j];
      }
      correlations[i][i] = sd[i] == 0 ? 0 : 1;
      double left =
          1
              + ROUNDING * (1 + Math.sqrt(names.size()) / 10)
              - LeastSquares.dot(factor[i], factor[i], i);
      if (left <= 0) {
        throw invalid("it is not positive semi-definite, from the row of " + names.get(i) + " on");
      }
      factor[i][i] = Math.sqrt(left);
    }
    return correlations;
  }

  private static InputException invalid(String cause) {
    return new InputException(
        "this is not a covariance matrix: "
            + cause
            + ". Check it for typing errors and heavy rounding, or give the rows themselves.");
  }
}
