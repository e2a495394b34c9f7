package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.numeric.Variates;
import java.util.Arrays;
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
  private final int degrees;
  private final double[][] coefficients;
  private final double squares;

  FamilyFit(ArmMoments moments, int variable, LeastSquares factor, int n) {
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
    return inOwnUnits(coefficients[ownColumn], ownColumn, parent);
  }

  /** Returns the number of the variable's own columns. */
  public int width() {
    return coefficients.length;
  }

  /**
   * Returns the squared standard error of the slope of the variable's first column on a parent's
   * first.
   */
  public double slopeVariance(int parent) {
    double sum = 0;
    for (int place = 0; place < factor.rank(); place++) {
      double[] unit = new double[factor.rank()];
      unit[place] = 1;
      double slope = inOwnUnits(factor.coefficients(unit), 0, parent)[0];
      sum += slope * slope;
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

  private double[] inOwnUnits(double[] scaled, int ownColumn, int parent) {
    double[] slopes = new double[moments.width(parent)];
    int[] columns = factor.columns();
    for (int place = 0; place < scaled.length; place++) {
      int column = columns[place];
      int offset = column - moments.firstColumn(parent);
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
