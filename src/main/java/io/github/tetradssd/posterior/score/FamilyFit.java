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
  private final double squares;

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
    squares = factor.add(moments.firstColumn(variable));
    factor.keep(rank);
  }

  private FamilyFit(FamilyFit fitted, double[] coefficients, double variance) {
    moments = fitted.moments;
    variable = fitted.variable;
    factor = fitted.factor;
    curved = fitted.curved;
    degrees = fitted.degrees;
    this.coefficients = new double[][] {coefficients};
    squares = variance * degrees;
  }

  /**
   * Returns a continuous variable's regression with its noise and slopes drawn from their
   * posterior.
   */
  public FamilyFit drawn(RandomGenerator random) {
    double variance = squares / Variates.chiSquare(degrees, random);
    double[] errors =
        factor.coefficients(
            DoubleStream.generate(random::nextGaussian).limit(factor.rank()).toArray());
    Arrays.setAll(errors, i -> coefficients[0][i] + Math.sqrt(variance) * errors[i]);
    return new FamilyFit(this, errors, variance);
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
          ofTerm.applyAsDouble(new FamilyFit(this, factor.coefficients(unit), 0).term(parent));
      sum += part * part;
    }
    return sum * squares / degrees;
  }

  /** Returns the residual standard deviation of the variable's first column. */
  public double residualSd() {
    return Math.sqrt(squares / degrees) * moments.scale(moments.firstColumn(variable));
  }

  /** Returns the share of the first column's whole variance that the parents leave unexplained. */
  public double unexplained() {
    return squares / degrees;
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
