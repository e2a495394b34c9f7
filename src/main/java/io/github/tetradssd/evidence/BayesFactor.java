package io.github.tetradssd.evidence;

import io.github.tetradssd.InputException;
import io.github.tetradssd.evidence.numeric.HalfBeta;
import org.apache.commons.math3.special.Beta;

/**
 * The Bayes factor BF01 for independence (H0: u &larr; v) against dependence (H1: u &rarr; v) after
 * u has been randomised. All results are natural logarithms.
 */
public final class BayesFactor {
  private BayesFactor() {}

  /**
   * Returns log BF01 = log g(n) + (n-1)/2 log(1 - r&sup2;).
   *
   * @param n the number of rows if the means are known, or one fewer for centred data; at least 2
   * @param r the sample correlation
   */
  public static double log(int n, double r) {
    return logCeiling(n) + (n - 1) / 2.0 * logUnexplained(r);
  }

  /** Returns log g(n), the largest value that log BF01 can take with n &ge; 2 rows. */
  public static double logCeiling(int n) {
    require(n >= 2, "n must be at least 2");
    return Math.log(n / Math.PI) + HalfBeta.logNorm(n);
  }

  /**
   * Returns the general fractional Bayes factor of the paper's appendix. {@link #log} is the case
   * {@code shape = variables - 1} and {@code training = 1}.
   *
   * @param n the number of rows
   * @param r the sample correlation
   * @param variables the size T of the chain component
   * @param shape the default prior's a<sub>&Omega;</sub>
   * @param training the training size n<sub>0</sub>, below n, with shape + training &gt; T - 1
   */
  public static double logFractional(
      int n, double r, int variables, double shape, double training) {
    require(training > 0 && training < n, "the training size must lie between 0 and n");
    return logGammaTerms(shape + training, variables, n - training)
        + Math.log(n / training)
        + (n - training) / 2 * logUnexplained(r);
  }

  /**
   * Returns the Bayes factor under a Wishart prior W(a, U) on the precision matrix.
   *
   * @param n the number of rows
   * @param data their sums of squares and products
   * @param variables the size T of the chain component
   * @param shape the prior's a, above T - 1
   * @param prior the block of U for the two variables
   */
  public static double logWishart(
      double n, Scatter data, int variables, double shape, Scatter prior) {
    Scatter posterior = prior.plus(data);
    require(prior.uu() > 0 && prior.determinant() > 0, "the prior must be positive definite");
    double free = shape - (variables - 1);
    return logGammaTerms(shape, variables, n)
        + free / 2 * Math.log(prior.uu() * prior.vv())
        - (free + 1) / 2 * Math.log(prior.determinant())
        + (free + 1 + n) / 2 * Math.log(posterior.determinant())
        - (free + n) / 2 * Math.log(posterior.uu() * posterior.vv());
  }

  private static double logGammaTerms(double shape, int variables, double n) {
    double free = shape - (variables - 1);
    require(free > 0, "the prior is improper: its shape must exceed the component's size less 1");
    return Beta.logBeta((free + n) / 2, 0.5) - Beta.logBeta(free / 2, 0.5);
  }

  private static double logUnexplained(double r) {
    require(Math.abs(r) <= 1, "a correlation lies between -1 and 1");
    return Math.log1p(-r * r);
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new InputException("Bayes factor: " + cause + ".");
    }
  }
}
