package io.github.tetradssd.evidence;

import io.github.tetradssd.evidence.numeric.DoseSquares;
import io.github.tetradssd.evidence.numeric.MissSeries;
import java.util.List;

/**
 * The exact predictive distributions of the Bayes factor at one n.
 *
 * <p>Both are written in terms of the drop d = log g(n) - log BF01 = -(n-1)/2 log(1 - r&sup2;),
 * which is never negative.
 */
final class BayesFactorTails {

  /** Odds of r&sup2; above this are as good as infinite. */
  private static final double LARGEST_ODDS = 1e100;

  private BayesFactorTails() {}

  /** Returns the chance that the drop is at most d under H0, where r&sup2; ~ Beta(1/2, (n-1)/2). */
  static double underH0(int n, double drop) {
    return drop <= 0 ? 0 : MissSeries.betaAtOdds(odds(n, drop), 0.5, (n - 1) / 2.0);
  }

  /** Returns the chance that the drop is at most d under H1, averaged over the doses. */
  static double underH1(int n, double drop, DoseSquares squares, List<Effect> effects) {
    if (drop <= 0) {
      return 0;
    }
    MissSeries series = new MissSeries(n);
    double odds = odds(n, drop);
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < squares.values().length; i++) {
      sum += squares.weights()[i] * given(squares.values()[i], odds, series, effects);
      weights += squares.weights()[i];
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
