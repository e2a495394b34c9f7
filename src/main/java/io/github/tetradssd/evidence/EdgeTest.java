package io.github.tetradssd.evidence;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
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
    if (Math.abs(effects.stream().mapToDouble(Effect::weight).sum() - 1) > 1e-9) {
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

  /** Returns the smallest n at which p0 is above zero, or nothing if that is past {@code maxN}. */
  @Internal
  public OptionalInt floor(int maxN) {
    return sampleSize(Criterion.H0, Double.MIN_VALUE, maxN);
  }

  /** Returns the chance of decisive and correct evidence with n rows if H0 holds. */
  public double p0(int n) {
    return chanceAbove(Hypothesis.H0, n, Math.log(thresholds.k0()));
  }

  /** Returns the chance of decisive and correct evidence with n rows if H1 holds. */
  public double p1(int n) {
    return 1 - chanceAbove(Hypothesis.H1, n, -Math.log(thresholds.k1()));
  }

  /** Returns the chances of correct, inconclusive and misleading evidence with n rows. */
  public Chances chances(int n) {
    return new Chances(
        n,
        priorH0,
        p0(n),
        p1(n),
        1 - chanceAbove(Hypothesis.H0, n, -Math.log(thresholds.k1())),
        chanceAbove(Hypothesis.H1, n, Math.log(thresholds.k0())));
  }

  /** Returns the chance that the Bayes factor from n rows falls in a band. */
  public double chanceOf(EvidenceBand band, Hypothesis truth, int n) {
    return Math.max(
        0, chanceAbove(truth, n, band.logLower()) - chanceAbove(truth, n, band.logUpper()));
  }

  /** Returns the chance that the natural log BF01 from n rows exceeds a value. */
  public double chanceAbove(Hypothesis truth, int n, double logBf) {
    if (logBf == Double.NEGATIVE_INFINITY) {
      return 1;
    }
    double drop = logCeiling(n) - logBf;
    return truth == Hypothesis.H0
        ? BayesFactorTails.underH0(effective(n), drop)
        : BayesFactorTails.underH1(effective(n), drop, design, effects);
  }

  /** Returns the largest natural log BF01 that n rows can give. */
  public double logCeiling(int n) {
    return BayesFactor.logCeiling(effective(n));
  }

  /** Returns whether this test's chances at some n meet a criterion. */
  public boolean meets(Criterion criterion, double assurance, Chances chances) {
    return criterion.isMet(
        assurance, priorH0, chances.p0(), chances.p1(), dropForH1(chances.n()) <= 0);
  }

  /**
   * Returns n*, the smallest n up to {@code maxN} that meets a criterion, or nothing if none does.
   *
   * <p>p1 is not monotone in n, so bisection could miss the first crossing. This search instead
   * discards a range of sizes only when an upper bound on its chances fails the criterion.
   */
  public OptionalInt sampleSize(Criterion criterion, double assurance, int maxN) {
    // Ranges that grow fourfold keep the bound tight, and find a typical n* early.
    for (long low = fewestRows(); low <= maxN; ) {
      int high = (int) Math.min(maxN, Math.max(64, 4 * low));
      OptionalInt found = firstMeeting(criterion, assurance, (int) low, high);
      if (found.isPresent()) {
        return found;
      }
      low = high + 1L;
    }
    return OptionalInt.empty();
  }

  private OptionalInt firstMeeting(Criterion criterion, double assurance, int low, int high) {
    double p0 = p0(high); // p0 never falls as n grows
    boolean certain = dropForH1(low) <= 0;
    if (!criterion.isMet(assurance, priorH0, p0, 1, certain)) {
      return OptionalInt.empty();
    }
    if (!criterion.isMet(assurance, priorH0, p0, 0, certain)) {
      double p1 = low == high ? p1(low) : p1Bound(low, high);
      if (!criterion.isMet(assurance, priorH0, p0, p1, certain)) {
        return OptionalInt.empty();
      }
    }
    if (low == high) {
      return OptionalInt.of(low);
    }
    int middle = (low + high) >>> 1;
    OptionalInt left = firstMeeting(criterion, assurance, low, middle);
    return left.isPresent() ? left : firstMeeting(criterion, assurance, middle + 1, high);
  }

  /**
   * Bounds p1 from above on a range of sizes. The Bayes factor test is a t test, whose power at a
   * fixed false-alarm rate grows with n. By Wallace's (1959) inequalities for Student's t, the drop
   * below has at {@code high} rows a false-alarm rate no smaller than any test's in the range.
   */
  double p1Bound(int low, int high) {
    double drop = dropForH1(low) * (1 - 0.5 / (effective(low) - 1));
    return 1 - BayesFactorTails.underH1(effective(high), drop, design, effects);
  }

  private double dropForH1(int n) {
    return logCeiling(n) + Math.log(thresholds.k1());
  }

  /** Returns n as it enters the formulas. */
  int effective(int n) {
    if (n < fewestRows()) {
      throw new InputException(
          "An experiment needs at least " + fewestRows() + " rows, not " + n + ".");
    }
    return centred ? n - 1 : n;
  }
}
