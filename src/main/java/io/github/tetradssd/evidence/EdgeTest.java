package io.github.tetradssd.evidence;

import io.github.tetradssd.InputException;
import java.util.List;
import java.util.OptionalInt;

/**
 * The test of one edge by an experiment on one of its ends, before any data exist.
 *
 * @param priorH0 the prior probability that the edge points into the target
 * @param thresholds when evidence is decisive
 * @param design how the target's values are spread
 * @param effects the design prior under H1; the weights sum to 1
 * @param centred whether the experiment estimates the means, so that n rows count as n - 1
 */
public record EdgeTest(
    double priorH0, Thresholds thresholds, Design design, List<Effect> effects, boolean centred) {

  /** Checks the prior and the weights. */
  public EdgeTest {
    effects = List.copyOf(effects);
    if (!(priorH0 > 0 && priorH0 < 1)) {
      throw new InputException(
          "The prior P(H0) must lie above 0 and below 1, not " + priorH0 + ".");
    }
    double weights = 0;
    for (Effect effect : effects) {
      weights += effect.weight();
    }
    if (Math.abs(weights - 1) > 1e-9) {
      throw new InputException("The weights of a design prior must sum to 1.");
    }
  }

  /** Returns the same test with other thresholds. */
  public EdgeTest with(Thresholds other) {
    return new EdgeTest(priorH0, other, design, effects, centred);
  }

  /** Returns the fewest rows that give a Bayes factor: 2, or 3 when centred. */
  public int fewestRows() {
    return centred ? 3 : 2;
  }

  /** Returns the chance of decisive and correct evidence with n rows if H0 holds. */
  public double p0(int n) {
    return curve().p0(n);
  }

  /** Returns the chance of decisive and correct evidence with n rows if H1 holds. */
  public double p1(int n) {
    return curve().p1(n);
  }

  /** Returns the chances of correct, inconclusive and misleading evidence with n rows. */
  public Chances chances(int n) {
    return curve().chances(n);
  }

  /** Returns the chance that the Bayes factor from n rows falls in a band. */
  public double chanceOf(EvidenceBand band, Hypothesis truth, int n) {
    return curve().chanceOf(band, truth, n);
  }

  /** Returns the chance that the natural log BF01 from n rows exceeds a value. */
  public double chanceAbove(Hypothesis truth, int n, double logBf) {
    return curve().chanceAbove(truth, n, logBf);
  }

  /** Returns the largest natural log BF01 that n rows can give. */
  public double logCeiling(int n) {
    return curve().logCeiling(n);
  }

  /** Returns whether this test's chances at some n meet a criterion. */
  public boolean meets(Criterion criterion, double assurance, Chances chances) {
    return curve().meets(criterion, assurance, chances);
  }

  /**
   * Returns n*, the smallest n up to {@code maxN} that meets a criterion, or nothing if none does.
   *
   * <p>p1 is not monotone in n, so bisection could miss the first crossing. This search instead
   * discards a range of sizes only when an upper bound on its chances fails the criterion.
   */
  public OptionalInt sampleSize(Criterion criterion, double assurance, int maxN) {
    return curve().sampleSize(criterion, assurance, maxN);
  }

  /** Returns n as it enters the formulas. */
  int effective(int n) {
    if (n < fewestRows()) {
      throw new InputException(
          "An experiment needs at least " + fewestRows() + " rows, not " + n + ".");
    }
    return centred ? n - 1 : n;
  }

  CorrelationCurve curve() {
    return new CorrelationCurve(this, false, 1);
  }
}
