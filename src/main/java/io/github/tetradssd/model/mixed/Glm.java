package io.github.tetradssd.model.mixed;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.model.GaussianModel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * A linear or logistic regression on an intercept, continuous variables and the indicators of
 * discrete ones. Its posterior is normal, exactly or by Laplace's approximation.
 */
final class Glm {
  /** The weak prior of a logistic coefficient, in standard units, has this standard deviation. */
  private static final double PRIOR_SD = 5;

  /** Keeps a linear fit solvable where causes repeat each other. */
  private static final double RIDGE = 1e-7;

  private static final int MOST_STEPS = 40;

  private final Frame frame;
  private final int[] causes;
  private final int[] firstColumn;
  private double[] coefficients;
  private CholeskyDecomposition information;

  private Glm(Frame frame, int[] causes, IntToDoubleFunction response, boolean logistic) {
    this.frame = frame;
    this.causes = causes;
    firstColumn = new int[causes.length + 1];
    firstColumn[0] = 1;
    for (int i = 0; i < causes.length; i++) {
      firstColumn[i + 1] =
          firstColumn[i] + (frame.isDiscrete(causes[i]) ? frame.levels(causes[i]).size() - 1 : 1);
    }
    coefficients = new double[width()];
    double change;
    int steps = 0;
    do {
      double[] score = new double[width()];
      information =
          new CholeskyDecomposition(
              MatrixUtils.createRealMatrix(information(response, logistic, score)), 1e-9, 0);
      RealVector step = information.getSolver().solve(new ArrayRealVector(score, false));
      change = step.getLInfNorm();
      coefficients =
          step.mapMultiply(logistic ? Math.min(1, PRIOR_SD / change) : 1)
              .add(new ArrayRealVector(coefficients, false))
              .toArray();
    } while (logistic && change > 1e-4 && ++steps < MOST_STEPS);
  }

  /** Regresses a continuous variable. */
  static Glm linear(Frame frame, int[] causes, int effect) {
    Glm fit = new Glm(frame, causes, row -> frame.value(effect, row), false);
    if (frame.rows() < fit.width() + 1) {
      throw new UnusableData(
          "there are too few complete rows ("
              + frame.rows()
              + ") to adjust "
              + frame.name(effect)
              + " for its causes; it needs "
              + (fit.width() + 1));
    }
    return fit;
  }

  /** Regresses a response of 0 or 1; rows in which it is NaN are left out. */
  static Glm logistic(Frame frame, int[] causes, IntToDoubleFunction response) {
    return new Glm(frame, causes, response, true);
  }

  static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  int width() {
    return firstColumn[causes.length];
  }

  /** Returns the number of columns of the first cause. */
  int widthOfFirst() {
    return firstColumn[1] - 1;
  }

  double[] coefficients() {
    return coefficients;
  }

  /** Returns the linear predictor of a unit under some coefficients. */
  double predict(double[] with, double[] unit) {
    double sum = with[0];
    for (int i = 0; i < causes.length; i++) {
      sum += term(with, i, unit[causes[i]]);
    }
    return sum;
  }

  /** Returns what one cause at some value adds to the linear predictor. */
  double term(double[] with, int cause, double value) {
    int column = column(cause, value);
    return column < 0 ? 0 : with[column] * entry(cause, value);
  }

  /** Adds a multiple of a unit's row of the design matrix to a vector. */
  void addRow(double[] sum, double factor, double[] unit) {
    sum[0] += factor;
    for (int i = 0; i < causes.length; i++) {
      addTerm(sum, factor, i, unit[causes[i]]);
    }
  }

  /** Does the same for the columns of one cause. */
  void addTerm(double[] sum, double factor, int cause, double value) {
    int column = column(cause, value);
    if (column >= 0) {
      sum[column] += factor * entry(cause, value);
    }
  }

  /**
   * Returns the variance of a combination of the coefficients; for a linear fit, in units of the
   * noise's.
   */
  double variance(double[] combination) {
    RealVector vector = new ArrayRealVector(combination);
    return vector.dotProduct(information.getSolver().solve(vector));
  }

  /** Returns the residual sum of squares of a linear fit. */
  double residualSquares(int effect) {
    double[] unit = new double[frame.width()];
    double sum = 0;
    for (int row = 0; row < frame.rows(); row++) {
      double residual =
          frame.value(effect, row) - predict(coefficients, frame.fill(unit, causes, row));
      sum += residual * residual;
    }
    if (sum <= LeastSquares.COLLINEAR * frame.rows()) {
      throw GaussianModel.collinear(
          IntStream.concat(Arrays.stream(causes), IntStream.of(effect))
              .mapToObj(frame::name)
              .toList());
    }
    return sum;
  }

  /** Draws coefficients from their posterior, given the noise's standard deviation or 1. */
  double[] draw(double noise, RandomGenerator random) {
    RealVector error =
        new ArrayRealVector(
            DoubleStream.generate(random::nextGaussian).limit(width()).toArray(), false);
    MatrixUtils.solveUpperTriangularSystem(information.getL().transpose(), error);
    return error.mapMultiply(noise).add(new ArrayRealVector(coefficients, false)).toArray();
  }

  /** A row has one entry for each cause, so this takes no longer for causes with many levels. */
  private double[][] information(IntToDoubleFunction response, boolean logistic, double[] score) {
    double[][] matrix = new double[width()][width()];
    double[] unit = new double[frame.width()];
    for (int row = 0; row < frame.rows(); row++) {
      double observed = response.applyAsDouble(row);
      if (!Double.isNaN(observed)) {
        double predictor = predict(coefficients, frame.fill(unit, causes, row));
        double fitted = logistic ? chance(predictor) : predictor;
        double weight = logistic ? fitted * (1 - fitted) : 1;
        addRow(score, observed - fitted, unit);
        addRow(matrix[0], weight, unit);
        for (int i = 0; i < causes.length; i++) {
          int column = column(i, unit[causes[i]]);
          if (column >= 0) {
            addRow(matrix[column], weight * entry(i, unit[causes[i]]), unit);
          }
        }
      }
    }
    double precision = logistic ? 1 / (PRIOR_SD * PRIOR_SD) : RIDGE;
    for (int i = 0; i < width(); i++) {
      matrix[i][i] += precision;
      score[i] -= precision * coefficients[i];
      for (int j = 0; j < i; j++) {
        matrix[i][j] = matrix[j][i];
      }
    }
    return matrix;
  }

  /** The first level has no column. */
  private int column(int cause, double value) {
    return !frame.isDiscrete(causes[cause])
        ? firstColumn[cause]
        : value == 0 ? -1 : firstColumn[cause] + (int) value - 1;
  }

  private double entry(int cause, double value) {
    return frame.isDiscrete(causes[cause]) ? 1 : value;
  }
}
