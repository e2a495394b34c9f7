package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.world.Mechanism;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * One variable given its parents, as a study's rows have it. It gives a score, predictions, each
 * parent's effect and a draw of its mechanism, whatever the kinds of the variables and the shapes
 * of their relations. Safe to share between threads.
 */
@Internal
public abstract class Family {
  final StudyModel model;
  final int variable;
  final int[] parents;

  /** Its regression. That of a discrete variable is of its levels' indicators. */
  final FamilyFit fit;

  /**
   * The change of a variable for one unit of a parent, while its other parents stay as they are.
   *
   * @param size the change. Along a curve it is the mean between the parent's 5% and 95% points.
   *     Where either has more than two levels, it is the largest difference between two.
   * @param variance its squared standard error, which is NaN with more than two levels
   */
  public record Effect(double size, double variance) {}

  /**
   * A family's part in the likelihood of one of the study's rows. It serves one thread at a time.
   */
  @FunctionalInterface
  interface Likelihood {
    /**
     * Adds what the family says of one of its members to that member's distribution.
     *
     * @param unit the row: its variables, then 1 or 0 for each treatment, and then the number of
     *     its batch
     * @param noise the variance of the row's noise as a multiple of the usual one
     */
    void weigh(int member, double[] unit, double noise, CellDistribution cell);
  }

  Family(StudyModel model, int variable, int[] parents, FamilyFit fit) {
    this.model = model;
    this.variable = variable;
    this.parents = parents;
    this.fit = fit;
  }

  /** Returns its term in the log posterior. */
  public final double score() {
    return model.families().of(variable, parents);
  }

  /**
   * Returns what a parent is predicted to add to the variable at any of its values. A level counts
   * by its number, and what is predicted of a discrete variable is the share of its second level.
   */
  public final DoubleUnaryOperator prediction(int parent) {
    return fit.term(parent);
  }

  /** Returns the number of the variable's columns: one, or its levels but the first. */
  public final int width() {
    return fit.width();
  }

  /**
   * Adds to the variable's changes what it gets from those of a parent. Both are by column and row,
   * as in {@link TotalEffects}.
   *
   * @param values the parent's values before its changes, which only a curve needs
   */
  public final void passOn(
      int parent, double[] values, double[][] ofParent, double[][] ofVariable) {
    if (isCurved(parent)) {
      DoubleUnaryOperator curve = prediction(parent);
      for (int row = 0; row < values.length; row++) {
        ofVariable[0][row] +=
            curve.applyAsDouble(values[row] + ofParent[0][row]) - curve.applyAsDouble(values[row]);
      }
      return;
    }
    for (int column = 0; column < ofVariable.length; column++) {
      double[] slopes = fit.slopes(column, parent);
      for (int i = 0; i < slopes.length; i++) {
        for (int row = 0; row < ofParent[i].length; row++) {
          ofVariable[column][row] += slopes[i] * ofParent[i][row];
        }
      }
    }
  }

  /** Returns this family with coefficients that are drawn from their posterior. */
  public final Family withDrawnCoefficients(RandomGenerator random) {
    return model.family(variable, parents, fit.drawn(random));
  }

  /** Returns whether a parent's effect is curved. */
  public final boolean isCurved(int parent) {
    return fit.isCurved(parent);
  }

  /** Returns a parent's effect. */
  public final Effect effect(int parent) {
    if (fit.width() > 1 || model.study().levels(parent) > 2) {
      return new Effect(largestDifference(parent), Double.NaN);
    }
    double low = isCurved(parent) ? model.curves().spline(parent).low() : 0;
    double high = isCurved(parent) ? model.curves().spline(parent).high() : 1;
    ToDoubleFunction<DoubleUnaryOperator> slope =
        term -> (term.applyAsDouble(high) - term.applyAsDouble(low)) / (high - low);
    return new Effect(slope.applyAsDouble(prediction(parent)), fit.variance(parent, slope));
  }

  /** Returns the standard deviation of what the parents leave unexplained. */
  public final double noise() {
    return fit.residualSd();
  }

  /** Returns the share of the variable's variance that the parents leave unexplained. */
  public final double unexplained() {
    return fit.unexplained();
  }

  /** Draws a mechanism from the posterior, for units that have a place for every variable. */
  public abstract Mechanism draw(RandomGenerator random);

  /** Draws its likelihood in the study's own rows, with their treatments and batches. */
  abstract Likelihood drawLikelihood(RandomGenerator random);

  /**
   * Returns the mean log density of some rows under the best fit. In treated rows the intercept is
   * free.
   */
  public abstract double meanLogDensity(double[][] columns, boolean treated);

  /**
   * Returns what some coefficients leave of the variable in each arm, apart from the intercept. The
   * variable must be continuous.
   */
  final double[][] residuals(FamilyFit coefficients) {
    CodedStudy study = model.study();
    double[][] left =
        study.arms().stream()
            .map(arm -> arm.completed()[variable].clone())
            .toArray(double[][]::new);
    for (int parent : parents) {
      DoubleUnaryOperator term = coefficients.term(parent);
      for (int place = 0; place < left.length; place++) {
        CodedArm arm = study.arms().get(place);
        boolean treated = parent >= study.size() && arm.treatments().get(parent - study.size());
        for (int row = 0; (treated || parent < study.size()) && row < arm.rows(); row++) {
          left[place][row] -= term.applyAsDouble(treated ? 1 : arm.completed()[parent][row]);
        }
      }
    }
    return left;
  }

  /**
   * Returns the residual of every row, less its batch's mean. It is NaN where the variable was set.
   */
  final double[] residualsWithinBatches() {
    double[][] byArm = residuals(fit);
    model.study().armsDosing(variable).stream().forEach(arm -> Arrays.fill(byArm[arm], Double.NaN));
    return model.study().batchOfRows().centre(MathArrays.concatenate(byArm));
  }

  /**
   * Returns the most that two values of the parent differ in the variable, or in the share of any
   * one of its levels.
   */
  private double largestDifference(int parent) {
    List<double[]> slopes =
        new ArrayList<>(
            IntStream.range(0, fit.width())
                .mapToObj(column -> fit.slopes(column, parent))
                .toList());
    slopes.add(
        IntStream.range(0, slopes.get(0).length)
            .mapToDouble(i -> -slopes.stream().mapToDouble(row -> row[i]).sum())
            .toArray());
    return slopes.stream()
        .map(row -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(row)).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .max()
        .orElseThrow();
  }
}
