package io.github.tetradssd.evidence;

import java.util.List;

/**
 * The exact predictive distributions of the Bayes factor at one n.
 *
 * <p>Both are written in terms of the drop d = log g(n) - log BF01 = -(n-1)/2 log(1 - r&sup2;),
 * which is never negative.
 */
final class BayesFactorTails {
  /** Nodes whose density is this far below the mode's, in logs, are left out. */
  private static final double LOG_TAIL = -25;

  /** Odds of r&sup2; above this are as good as infinite. */
  private static final double LARGEST_ODDS = 1e100;

  private BayesFactorTails() {}

  /** Returns the chance that the drop is at most d under H0, where r&sup2; ~ Beta(1/2, (n-1)/2). */
  static double underH0(int n, double drop) {
    return drop <= 0 ? 0 : MissSeries.betaAtOdds(odds(n, drop), 0.5, (n - 1) / 2.0);
  }

  /**
   * Returns the chance that the drop is at most d under H1.
   *
   * <p>For a normal design the sum of squares W is chi-square. The mean over it is taken by the
   * trapezoid rule in log W, which converges geometrically, even at n = 2, and needs no table.
   */
  static double underH1(int n, double drop, Design design, List<Effect> effects) {
    if (drop <= 0) {
      return 0;
    }
    MissSeries series = new MissSeries(n);
    double odds = odds(n, drop);
    if (design == Design.TWO_LEVEL) {
      return Math.min(1, given(n, odds, series, effects));
    }
    double spacing = 0.7 / Math.sqrt(n / 2.0 + 4);
    double sum = 0;
    double weights = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int i = direction < 0 ? -1 : 0; ; i += direction) {
        double growth = Math.expm1(i * spacing);
        double logWeight = n / 2.0 * (i * spacing - growth);
        if (logWeight < LOG_TAIL) {
          break;
        }
        double weight = Math.exp(logWeight);
        sum += weight * given(n * (1 + growth), odds, series, effects);
        weights += weight;
      }
    }
    return Math.min(1, sum / weights);
  }

  private static double given(double w, double odds, MissSeries series, List<Effect> effects) {
    double sum = 0;
    for (Effect effect : effects) {
      double gain = effect.kappa() * w;
      sum +=
          effect.weight()
              * series.sum(odds / (1 + gain), effect.signal() * gain / (1 + gain), effect.nu());
    }
    return sum;
  }

  private static double odds(int n, double drop) {
    return Math.min(LARGEST_ODDS, Math.expm1(2 * drop / (n - 1)));
  }
}
