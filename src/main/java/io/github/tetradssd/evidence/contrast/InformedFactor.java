package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.numeric.Kummer;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Asks whether the neighbour moved about as far as the observational data predict. Under H1 the t
 * statistic's noncentrality is N(&plusmn;mu, v) for each term of the design prior:
 *
 * <pre>
 * mu^2 = rho^2/(1 - rho^2) nu kappa W     s2 = 1 + kappa W + tau^2 mu^2     c = 1 - r^2 (s2 - 1)/s2
 * ln L = -ln(s2)/2 - mu^2/(2 s2) - (m/2) ln c + ln 1F1(m/2; 1/2; mu^2 r^2 / (2 s2^2 c))
 * BF01 = 1 / (the weighted sum of L)
 * </pre>
 *
 * @param effects the design prior, for a target that moves by one SD
 * @param allowance tau: how far the effect may differ from the observed one, as a share of it
 */
@Internal
public record InformedFactor(List<Effect> effects, double allowance) implements ContrastFactor {
  /** Past this t, the Bayes factor has all but reached its finite limit. */
  private static final double LARGEST_T = 1e9;

  @Override
  public double logBf01(Size size, double odds) {
    return new AtSize(size).logBf01(odds);
  }

  @Override
  public double oddsAt(Size size, double logBf) {
    AtSize factor = new AtSize(size);
    double scale = size.degrees() - 1;
    if (factor.logBf01(0) <= logBf) {
      return 0;
    }
    double low = 0;
    double high = 2;
    for (; factor.logBf01(high * high / scale) > logBf; high *= 2) {
      if (high > LARGEST_T) {
        return Double.POSITIVE_INFINITY;
      }
      low = high;
    }
    double t =
        new BrentSolver(1e-10, 1e-10, 1e-11)
            .solve(500, x -> factor.logBf01(x * x / scale) - logBf, low, high);
    return t * t / scale;
  }

  /** The parts that do not depend on the data. */
  private final class AtSize {
    private final double halfM;
    private final double[] s2 = new double[effects.size()];
    private final double[] pull = new double[effects.size()];
    private final double[] logAtZero = new double[effects.size()];

    AtSize(Size size) {
      halfM = size.degrees() / 2.0;
      for (int i = 0; i < s2.length; i++) {
        Effect effect = effects.get(i);
        double mu2 = effect.signal() * effect.nu() * size.gain(effect);
        s2[i] = 1 + size.gain(effect) + allowance * allowance * mu2;
        pull[i] = mu2 / (2 * s2[i]);
        logAtZero[i] = Math.log(effect.weight() / Math.sqrt(s2[i])) - pull[i];
      }
    }

    double logBf01(double odds) {
      double largest = Double.NEGATIVE_INFINITY;
      double sum = 0;
      for (int i = 0; i < s2.length; i++) {
        double log =
            logAtZero[i]
                + halfM * Math.log1p(odds * (s2[i] - 1) / (s2[i] + odds))
                + Kummer.logHalf(halfM, pull[i] * odds / (s2[i] + odds));
        sum =
            i == 0
                ? 1
                : log > largest ? 1 + sum * Math.exp(largest - log) : sum + Math.exp(log - largest);
        largest = Math.max(largest, log);
      }
      return sum == 1 ? -largest : -largest - Math.log(sum);
    }
  }
}
