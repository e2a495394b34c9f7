package io.github.tetradssd.posterior.score;

import io.github.tetradssd.data.LeastSquares;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Chooses which of a variable's parents are curved. It adds the curve that gains most, as long as
 * one gains.
 *
 * <p>The straight parents are regressed out of the splines and the variable just once. The choice
 * then needs only the small matrix of what is left, however many parents there are. One instance is
 * for one thread.
 */
final class CurveChoice {
  private final LeastSquares factor;
  private final int[] candidates;
  private final double negligible;
  private final Score score;
  private final int known;

  /** The columns of each candidate's spline, and then that of the variable. */
  private final int[] columns;

  private final double[][] coordinates;

  /**
   * The lower triangle of those columns' sums of products, once the first parents are regressed
   * out.
   */
  private final double[][] residuals;

  /** The score of a regression without the cost of its curves. */
  @FunctionalInterface
  interface Score {
    double of(int rank, double residualSquares);
  }

  /**
   * The best choice.
   *
   * @param curved the curved parents, in the order in which they were chosen
   * @param score the family's score, with the cost of those curves
   */
  record Chosen(int[] curved, double score) {}

  /**
   * Takes a regression on some parents, to which the caller may later add further ones.
   *
   * @param candidates the nodes that may be curved if they are parents
   * @param columns the columns of their splines, and then that of the variable
   */
  CurveChoice(
      LeastSquares.Products products,
      LeastSquares factor,
      int[] candidates,
      int[] columns,
      double negligible,
      Score score) {
    this.factor = factor;
    this.candidates = candidates;
    this.columns = columns;
    this.negligible = negligible;
    this.score = score;
    known = factor.rank();
    coordinates = new double[columns.length][factor.capacity()];
    residuals = new double[columns.length][];
    for (int i = 0; i < columns.length; i++) {
      factor.complete(columns[i], coordinates[i], 0);
      residuals[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        residuals[i][j] =
            products.at(columns[i], columns[j])
                - LeastSquares.dot(coordinates[i], coordinates[j], known);
      }
    }
  }

  /** Chooses among the parents that the regression now has. */
  Chosen among(IntPredicate isParent) {
    int[] open = new int[candidates.length];
    int count = 0;
    for (int i = 0; i < candidates.length; i++) {
      if (isParent.test(candidates[i])) {
        open[count++] = i;
      }
    }
    double[][] left = left(open, count);
    int last = left.length - 1;
    int rank = factor.rank();
    double present = score.of(rank, left[last][last]);
    int[] curved = new int[count];
    int found = 0;
    while (found < count) {
      int chosen = -1;
      double best = present + Curves.COST;
      for (int i = 0; i < count; i++) {
        double with =
            open[i] < 0 ? Double.NEGATIVE_INFINITY : withCurve(left, Spline.COLUMNS * i, rank);
        if (with > best) {
          best = with;
          chosen = i;
        }
      }
      if (chosen < 0) {
        break;
      }
      for (int i = 0; i < Spline.COLUMNS; i++) {
        rank += regressOut(left, Spline.COLUMNS * chosen + i) ? 1 : 0;
      }
      present = best;
      curved[found++] = candidates[open[chosen]];
      open[chosen] = -1;
    }
    return new Chosen(Arrays.copyOf(curved, found), present - Curves.COST * found);
  }

  /**
   * Returns the products of some candidates' splines and the variable, with all the present parents
   * regressed out.
   */
  private double[][] left(int[] open, int count) {
    int[] places = new int[Spline.COLUMNS * count + 1];
    for (int i = 0; i < places.length - 1; i++) {
      places[i] = Spline.COLUMNS * open[i / Spline.COLUMNS] + i % Spline.COLUMNS;
    }
    places[places.length - 1] = columns.length - 1;
    double[][] left = new double[places.length][];
    for (int i = 0; i < places.length; i++) {
      double[] own = coordinates[places[i]];
      factor.complete(columns[places[i]], own, known);
      left[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double product = residuals[places[i]][places[j]];
        for (int k = known; k < factor.rank(); k++) {
          product -= own[k] * coordinates[places[j]][k];
        }
        left[i][j] = product;
      }
    }
    return left;
  }

  /**
   * Returns the score with one more spline, whose two columns start at some place. A column that
   * repeats others adds nothing.
   */
  private double withCurve(double[][] left, int first, int rank) {
    double[] variable = left[left.length - 1];
    double squares = variable[left.length - 1];
    double second = left[first + 1][first + 1];
    double withSecond = variable[first + 1];
    int added = 0;
    if (left[first][first] > negligible) {
      double slope = left[first + 1][first] / left[first][first];
      squares -= variable[first] * variable[first] / left[first][first];
      second -= slope * left[first + 1][first];
      withSecond -= slope * variable[first];
      added++;
    }
    if (second > negligible) {
      squares -= withSecond * withSecond / second;
      added++;
    }
    return score.of(rank + added, squares);
  }

  /** Regresses one column out of all the others, and returns whether it added rank. */
  private boolean regressOut(double[][] left, int column) {
    double pivot = left[column][column];
    if (pivot <= negligible) {
      return false;
    }
    double[] own = new double[left.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = i < column ? left[column][i] : left[i][column];
    }
    for (int i = 0; i < own.length; i++) {
      double slope = own[i] / pivot;
      for (int j = 0; j <= i; j++) {
        left[i][j] -= slope * own[j];
      }
    }
    return true;
  }
}
