package io.github.tetradssd.evidence.numeric;

import io.github.tetradssd.Internal;
import org.apache.commons.math3.special.Beta;

/**
 * The chance that a Bayes factor misses a threshold under H1, given the intervention's values:
 *
 * <pre>sum over j of NB(j) I_y(j + 1/2, b),  y = x / (1 + x)</pre>
 *
 * <p>It is summed by parts, as the sum over j of (I_y(j + 1/2, b) - I_y(j + 3/2, b)) times the
 * negative binomial's distribution function at j. Both factors then obey one-term recurrences, and
 * every term is positive, so nothing cancels.
 */
@Internal
public final class MissSeries {
  private static final double TOLERANCE = 1e-14;

  /** The running factors are kept as a number below this times a scale, against underflow. */
  private static final double RESCALE = 1e100;

  /** Past this many terms an incomplete beta function is cheaper than going on. */
  private static final int SHORT = 200;

  /** Past this many terms in both factors, the noncentral law is as good as a central one. */
  private static final double ENDLESS = 2e5;

  private final double b;
  private final double logFirstStep;

  /** Prepares the series for n rows, where b = (n - 1) / 2. */
  public MissSeries(int n) {
    b = (n - 1) / 2.0;
    logFirstStep = Math.log(2) - HalfBeta.logNorm(n - 1);
  }

  /** Returns the sum for x &gt; 0 and a negative binomial of size nu / 2 and odds a. */
  public double sum(double x, double a, double nu) {
    if (Math.min(x * (b + 40), a * (nu / 2 + 40)) > ENDLESS) {
      return matchedMoments(x, a, nu);
    }
    double y = x / (1 + x);
    double q = a / (1 + a);
    double logStepScale = logFirstStep + 0.5 * Math.log(y) - b * Math.log1p(x);
    double logMassScale = -nu / 2 * Math.log1p(a);
    double negligibleStep = TOLERANCE * Math.exp(-logStepScale);
    double step = 1;
    double mass = 1;
    double massSoFar = 0;
    double sum = 0;
    for (double j = 0; ; j++) {
      massSoFar += mass;
      sum += step * massSoFar;
      double stepRatio = y * (j + 0.5 + b) / (j + 1.5);
      double massRatio = q * (j + nu / 2) / (j + 1);
      step *= stepRatio;
      mass *= massRatio;
      // Each factor's remaining terms lie below a geometric series.
      if (step < negligibleStep * (1 - (stepRatio > y ? stepRatio : y))) {
        return unscale(sum, logStepScale + logMassScale);
      }
      if (j > SHORT && mass < TOLERANCE * massSoFar * (1 - (massRatio > q ? massRatio : q))) {
        return unscale(sum, logStepScale + logMassScale) + betaAtOdds(x, j + 1.5, b);
      }
      if (step > RESCALE) {
        step /= RESCALE;
        sum /= RESCALE;
        logStepScale += Math.log(RESCALE);
        negligibleStep = TOLERANCE * Math.exp(-logStepScale);
      }
      if (mass > RESCALE) {
        mass /= RESCALE;
        massSoFar /= RESCALE;
        sum /= RESCALE;
        logMassScale += Math.log(RESCALE);
      }
    }
  }

  /** Returns I_y(p, q) at y = x / (1 + x), accurately even where y rounds to 1. */
  public static double betaAtOdds(double x, double p, double q) {
    return x <= 1
        ? Beta.regularizedBeta(x / (1 + x), p, q)
        : 1 - Beta.regularizedBeta(1 / (1 + x), q, p);
  }

  /** Replaces the numerator of the F statistic by the scaled chi-square of equal two moments. */
  private double matchedMoments(double x, double a, double nu) {
    double mean = 1 + a * nu;
    double scale = (1 + 2 * a * nu + a * a * nu) / mean;
    return betaAtOdds(x / scale, mean / scale / 2, b);
  }

  private static double unscale(double sum, double logScale) {
    return logScale > -600 ? sum * Math.exp(logScale) : Math.exp(Math.log(sum) + logScale);
  }
}
