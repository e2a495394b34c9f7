package io.github.tetradssd.evidence;

import io.github.tetradssd.InputException;
import io.github.tetradssd.evidence.numeric.Variates;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * The paper's Algorithm 1: draws of the Bayes factor under H1, for any intervention density.
 *
 * <p>{@link EdgeTest} gives the same distribution exactly for the two built-in designs.
 */
public final class PredictiveSampler {
  private final EdgeTest test;
  private final Density density;

  /** The values given to the target, standardised to mean 0 and variance 1. */
  @FunctionalInterface
  public interface Density {
    /** The standard normal density. */
    Density NORMAL = (row, random) -> random.nextGaussian();

    /** The levels +1 and -1 in turn. */
    Density TWO_LEVEL = (row, random) -> row % 2 == 0 ? 1 : -1;

    /** Returns the value for a row, counted from 0. */
    double draw(int row, RandomGenerator random);
  }

  private PredictiveSampler(EdgeTest test, Density density) {
    this.test = test;
    this.density = density;
  }

  /** Returns a sampler for a test's design prior, with a density in place of its design. */
  public static PredictiveSampler of(EdgeTest test, Density density) {
    return new PredictiveSampler(test, density);
  }

  /** Returns draws of the natural log BF01 from experiments of n rows. */
  public double[] sample(int n, int draws, long seed) {
    if (draws < 1) {
      throw new InputException("The number of draws must be at least 1, not " + draws + ".");
    }
    RandomGenerator random = new SplittableRandom(seed);
    int rows = test.effective(n);
    double[] logBf = new double[draws];
    for (int i = 0; i < draws; i++) {
      logBf[i] = BayesFactor.log(rows, experiment(rows, random).correlation());
    }
    return logBf;
  }

  /** Returns the share of draws that are decisive for H1: an estimate of p1. */
  public double p1(int n, int draws, long seed) {
    double threshold = -Math.log(test.thresholds().k1());
    return Arrays.stream(sample(n, draws, seed)).filter(x -> x <= threshold).count()
        / (double) draws;
  }

  private Scatter experiment(int rows, RandomGenerator random) {
    // The Wishart draw of the precision matrix, reduced to the regression of v on u that it
    // implies. The observational sums of squares are 1, so the intervention's variance is kappa.
    Effect effect = Effect.draw(test.effects(), random);
    double noise =
        Math.sqrt((1 - effect.rho() * effect.rho()) / Variates.chiSquare(effect.nu(), random));
    double slope = effect.rho() + noise * random.nextGaussian();
    double spread = Math.sqrt(effect.kappa());
    double uu = 0;
    double uv = 0;
    double vv = 0;
    for (int row = 0; row < rows; row++) {
      double u = spread * density.draw(row, random);
      double v = slope * u + noise * random.nextGaussian();
      uu += u * u;
      uv += u * v;
      vv += v * v;
    }
    return uu == 0 ? new Scatter(1, 0, 1) : new Scatter(uu, uv, vv);
  }
}
