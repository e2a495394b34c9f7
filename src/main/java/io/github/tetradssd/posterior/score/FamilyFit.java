package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.numeric.Variates;
import io.github.tetradssd.graph.dags.NodeSets;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The regression of one variable on its parents, in the data's own units. A discrete node has a
 * column for each level but its first.
 */
@Internal
public final class FamilyFit {
  private final ArmMoments moments;
  private final int variable;
  private final LeastSquares factor;
  private final int[] curved;
  private final int degrees;
  private final double[][] coefficients;

  /** The residual sum of squares of each of its own columns. */
  private final double[] squares;

  FamilyFit(ArmMoments moments, int variable, LeastSquares factor, int[] curved, int n) {
    this.curved = curved;
    this.moments = moments;
    this.variable = variable;
    this.factor = factor;
    int rank = factor.rank();
    degrees = Math.max(1, n - rank);
    coefficients = new double[moments.width(variable)][];
    Arrays.setAll(
        coefficients, i -> factor.coefficients(factor.project(moments.firstColumn(variable) + i)));
    squares = new double[coefficients.length];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = factor.add(moments.firstColumn(variable) + i);
      factor.keep(rank);
    }
  }

  private FamilyFit(FamilyFit fitted, double[][] coefficients, double[] squares) {
    moments = fitted.moments;
    variable = fitted.variable;
    factor = fitted.factor;
    curved = fitted.curved;
    degrees = fitted.degrees;
    this.coefficients = coefficients;
    this.squares = squares;
  }

  /**
   * Returns the regression with its noise and slopes drawn from their posterior, for each of its
   * own columns in turn.
   */
  public FamilyFit drawn(RandomGenerator random) {
    double[][] slopes = new double[width()][];
    double[] noise = new double[width()];
    for (int column = 0; column < width(); column++) {
      double variance = squares[column] / Variates.chiSquare(degrees, random);
      double[] errors =
          factor.coefficients(
              DoubleStream.generate(random::nextGaussian).limit(factor.rank()).toArray());
      slopes[column] =
          MathArrays.ebeAdd(coefficients[column], MathArrays.scale(Math.sqrt(variance), errors));
      noise[column] = variance * degrees;
    }
    return new FamilyFit(this, slopes, noise);
  }

  /**
   * Returns the slopes of one of the variable's columns on a parent's. That of a column that adds
   * no rank is 0.
   */
  public double[] slopes(int ownColumn, int parent) {
    return inOwnUnits(
        coefficients[ownColumn], ownColumn, moments.firstColumn(parent), moments.width(parent));
  }

  /** Returns the number of the variable's own columns. */
  public int width() {
    return coefficients.length;
  }

  /** Returns whether a parent's effect is curved. */
  public boolean isCurved(int parent) {
    return NodeSets.has(curved, parent);
  }

  /** Returns the coefficients of the columns of a curved parent's spline. */
  double[] splineSlopes(int parent) {
    return inOwnUnits(coefficients[0], 0, moments.splineColumn(parent), Spline.COLUMNS);
  }

  /**
   * Returns what a parent adds to the variable's first column at any of its values, or at the
   * number of a level.
   */
  public DoubleUnaryOperator term(int parent) {
    double[] slopes = slopes(0, parent);
    if (slopes.length > 1) {
      return level -> Double.isNaN(level) ? level : level < 1 ? 0 : slopes[(int) level - 1];
    } else if (!isCurved(parent)) {
      return value -> slopes[0] * value;
    }
    Spline spline = moments.curves().spline(parent);
    double[] bends = splineSlopes(parent);
    return value ->
        slopes[0] * value + bends[0] * spline.at(0, value) + bends[1] * spline.at(1, value);
  }

  /**
   * Returns the squared standard error of a linear function of a parent's term, such as its change
   * between two values.
   */
  public double variance(int parent, ToDoubleFunction<DoubleUnaryOperator> ofTerm) {
    double sum = 0;
    for (int place = 0; place < factor.rank(); place++) {
      double[] unit = new double[factor.rank()];
      unit[place] = 1;
      double part =
          ofTerm.applyAsDouble(
              new FamilyFit(this, new double[][] {factor.coefficients(unit)}, squares)
                  .term(parent));
      sum += part * part;
    }
    return sum * squares[0] / degrees;
  }

  /** Returns the residual standard deviation of the variable's first column. */
  public double residualSd() {
    return Math.sqrt(squares[0] / degrees) * moments.scale(moments.firstColumn(variable));
  }

  /** Returns the share of the first column's whole variance that the parents leave unexplained. */
  public double unexplained() {
    return squares[0] / degrees;
  }

  private double[] inOwnUnits(double[] scaled, int ownColumn, int firstColumn, int width) {
    double[] slopes = new double[width];
    int[] columns = factor.columns();
    for (int place = 0; place < scaled.length; place++) {
      int column = columns[place];
      int offset = column - firstColumn;
      if (offset >= 0 && offset < slopes.length) {
        slopes[offset] =
            scaled[place]
                * moments.scale(moments.firstColumn(variable) + ownColumn)
                / moments.scale(column);
      }
    }
    return slopes;
  }
}
