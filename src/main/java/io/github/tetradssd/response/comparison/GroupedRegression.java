package io.github.tetradssd.response.comparison;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A least-squares regression with an intercept for each group of rows, and HC2 standard errors. The
 * groups cost only a pass over the rows, so the factor with the most levels should be given as
 * them. Safe to share between threads.
 */
final class GroupedRegression {
  /**
   * A row with less than this share of its error left in its residual says nothing of its variance.
   */
  private static final double FITTED_EXACTLY = 1e-9;

  private final Grouping groups;
  private final int[] sizes;

  /** The columns, centred within groups and made orthonormal. */
  private final List<Direction> basis = new ArrayList<>();

  /** Combinations of the columns that the groups explain wholly. */
  private final List<Direction> collinear = new ArrayList<>();

  /** One minus each row's leverage. */
  private final double[] free;

  /**
   * A combination of the columns.
   *
   * @param rows its distances from its groups' means
   * @param means those means
   * @param weights how much it has of each column
   */
  private record Direction(double[] rows, double[] means, double[] weights) {
    void add(double multiple, Direction other) {
      Arrays.setAll(rows, i -> rows[i] + multiple * other.rows[i]);
      Arrays.setAll(means, i -> means[i] + multiple * other.means[i]);
      Arrays.setAll(weights, i -> weights[i] + multiple * other.weights[i]);
    }
  }

  /**
   * What to estimate: a column's coefficient, or one group's intercept less another's.
   *
   * @param column the column, or -1
   * @param group the first group, or -1
   * @param reference the other group, or -1
   */
  record Term(int column, int group, int reference) {
    static Term coefficient(int column) {
      return new Term(column, -1, -1);
    }

    static Term difference(int group, int reference) {
      return new Term(-1, group, reference);
    }

    private double in(Direction direction) {
      return column >= 0
          ? direction.weights[column]
          : direction.means[reference] - direction.means[group];
    }
  }

  /**
   * An estimate.
   *
   * @param value its value
   * @param error its standard error
   * @param degrees the degrees of freedom of that, by Satterthwaite's formula
   */
  record Estimate(double value, double error, double degrees) {}

  GroupedRegression(Grouping groups, List<double[]> columns) {
    this.groups = groups;
    sizes = groups.members().stream().mapToInt(rows -> rows.length).toArray();
    free = Arrays.stream(groups.codes()).mapToDouble(group -> 1 - 1.0 / sizes[group]).toArray();
    for (int column = 0; column < columns.size(); column++) {
      double[] values = columns.get(column);
      double[] weights = new double[columns.size()];
      weights[column] = 1;
      Direction own = new Direction(groups.centre(values), means(values), weights);
      basis.forEach(earlier -> own.add(-dot(own.rows, earlier.rows), earlier));
      double squares = dot(own.rows, own.rows);
      double whole = Summary.of(values).squares();
      boolean varies = squares > LeastSquares.COLLINEAR * whole && whole > 0;
      double scale = 1 / Math.sqrt(varies ? squares : whole > 0 ? whole : 1);
      Direction scaled =
          new Direction(
              MathArrays.scale(scale, own.rows),
              MathArrays.scale(scale, own.means),
              MathArrays.scale(varies ? scale : 1, own.weights));
      (varies ? basis : collinear).add(scaled);
    }
    basis.forEach(
        direction ->
            Arrays.setAll(free, row -> free[row] - direction.rows[row] * direction.rows[row]));
  }

  /** Fits one variable. */
  Fit fit(double[] values) {
    return new Fit(values);
  }

  private double[] means(double[] values) {
    double[] means = new double[sizes.length];
    for (int row = 0; row < values.length; row++) {
      means[groups.codes()[row]] += values[row] / sizes[groups.codes()[row]];
    }
    return means;
  }

  private static double dot(double[] a, double[] b) {
    return LeastSquares.dot(a, b, a.length);
  }

  /** The fit of one variable. */
  final class Fit {
    private final double[] means;
    private final double[] coordinates;

    /** Each row's variance: its squared residual, divided by one minus its leverage. */
    private final double[] variances;

    private final int degrees;
    private final double squares;

    private Fit(double[] values) {
      means = means(values);
      double[] residuals = groups.centre(values);
      coordinates =
          basis.stream().mapToDouble(direction -> dot(residuals, direction.rows)).toArray();
      for (int i = 0; i < coordinates.length; i++) {
        for (int row = 0; row < residuals.length; row++) {
          residuals[row] -= coordinates[i] * basis.get(i).rows[row];
        }
      }
      degrees = values.length - sizes.length - basis.size();
      squares = dot(residuals, residuals);
      double pooled = squares / degrees;
      variances = new double[residuals.length];
      Arrays.setAll(
          variances,
          row -> free[row] > FITTED_EXACTLY ? residuals[row] * residuals[row] / free[row] : pooled);
    }

    /** Returns the residuals' sum of squares, with their degrees of freedom as the count. */
    Summary residuals() {
      return new Summary(degrees, 0, squares);
    }

    /**
     * Estimates a term, unless the columns leave it undetermined.
     *
     * @param sides groups the rows that share a variance, for the degrees of freedom
     */
    Optional<Estimate> of(Term term, Grouping sides) {
      if (degrees < 1
          || collinear.stream()
              .anyMatch(
                  direction -> Math.abs(term.in(direction)) > Math.sqrt(LeastSquares.COLLINEAR))) {
        return Optional.empty();
      }
      double value = term.column >= 0 ? 0 : means[term.group] - means[term.reference];
      double[] weights = new double[variances.length];
      Arrays.setAll(
          weights,
          row ->
              groups.codes()[row] == term.group
                  ? 1.0 / sizes[term.group]
                  : groups.codes()[row] == term.reference ? -1.0 / sizes[term.reference] : 0);
      for (int i = 0; i < coordinates.length; i++) {
        double share = term.in(basis.get(i));
        double[] rows = basis.get(i).rows;
        value += share * coordinates[i];
        Arrays.setAll(weights, row -> weights[row] + share * rows[row]);
      }
      double[] parts = new double[sides.count()];
      double[] own = new double[sides.count()];
      for (int row = 0; row < weights.length; row++) {
        parts[sides.codes()[row]] += weights[row] * weights[row] * variances[row];
        own[sides.codes()[row]] += free[row];
      }
      double variance = Arrays.stream(parts).sum();
      double spread =
          IntStream.range(0, parts.length)
              .mapToDouble(
                  side ->
                      parts[side]
                          * parts[side]
                          / (own[side] > FITTED_EXACTLY ? own[side] : degrees))
              .sum();
      return Optional.of(
          new Estimate(
              value,
              Math.sqrt(variance),
              Math.max(1, Math.min(degrees, variance * variance / spread))));
    }
  }
}
