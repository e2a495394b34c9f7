package io.github.tetradssd.evidence;

import io.github.tetradssd.Internal;
import java.util.Optional;
import java.util.OptionalInt;

/** What the test of one edge will show at each size, before any data exist. */
@Internal
public interface PowerCurve {
  /** Returns the prior probability that the edge points into the target. */
  double priorH0();

  /** Returns when evidence is decisive. */
  Thresholds thresholds();

  /** Returns the same curve with other thresholds. */
  PowerCurve with(Thresholds other);

  /** Returns the curve of the same test if the effects are only a share of the observed ones. */
  PowerCurve weakened(double share);

  /** Returns the fewest rows that give a Bayes factor. */
  int fewestRows();

  /** Returns the largest natural log BF01 that n rows can give. */
  double logCeiling(int n);

  /** Returns the chance that the natural log BF01 from n rows exceeds a value. */
  double chanceAbove(Hypothesis truth, int n, double logBf);

  /** Returns n*, the smallest n up to {@code maxN} that meets a criterion, if any does. */
  OptionalInt sampleSize(Criterion criterion, double assurance, int maxN);

  /** Returns how many more rows an inconclusive test needs, unless that passes {@code maxN}. */
  OptionalInt moreRows(Readings seen, Criterion criterion, double assurance, int maxN, long seed);

  /** Returns the number of terms in the design prior, to which the work of p1 is proportional. */
  int terms();

  /**
   * Returns whether the chances at a size are summed on a grid, and so good only to about 0.005.
   */
  default boolean isApproximate(int n) {
    return false;
  }

  /** Returns the curve in the form that the promised API has, if it has one. */
  default Optional<EdgeTest> asEdgeTest() {
    return Optional.empty();
  }

  /** Returns the smallest n at which p0 is above zero, or nothing if that is past {@code maxN}. */
  default OptionalInt floor(int maxN) {
    return sampleSize(Criterion.H0, Double.MIN_VALUE, maxN);
  }

  /** Returns the chance of decisive and correct evidence with n rows if H0 holds. */
  default double p0(int n) {
    return chanceAbove(Hypothesis.H0, n, Math.log(thresholds().k0()));
  }

  /** Returns the chance of decisive and correct evidence with n rows if H1 holds. */
  default double p1(int n) {
    return 1 - chanceAbove(Hypothesis.H1, n, -Math.log(thresholds().k1()));
  }

  /** Returns the chances of correct, inconclusive and misleading evidence with n rows. */
  default Chances chances(int n) {
    return new Chances(
        n,
        priorH0(),
        p0(n),
        p1(n),
        1 - chanceAbove(Hypothesis.H0, n, -Math.log(thresholds().k1())),
        chanceAbove(Hypothesis.H1, n, Math.log(thresholds().k0())));
  }

  /** Returns the chance that the Bayes factor from n rows falls in a band. */
  default double chanceOf(EvidenceBand band, Hypothesis truth, int n) {
    return Math.max(
        0, chanceAbove(truth, n, band.logLower()) - chanceAbove(truth, n, band.logUpper()));
  }

  /** Returns whether every result of n rows is decisive for H1, as under a k1 below 1 it can be. */
  default boolean isCertainOfH1(int n) {
    return logCeiling(n) + Math.log(thresholds().k1()) <= 0;
  }

  /** Returns whether this curve's chances at some n meet a criterion. */
  default boolean meets(Criterion criterion, double assurance, Chances chances) {
    return criterion.isMet(
        assurance, priorH0(), chances.p0(), chances.p1(), isCertainOfH1(chances.n()));
  }

  /** Returns by how much n rows pass a criterion, which is negative exactly if they fail it. */
  default double surplus(Criterion criterion, double assurance, int n) {
    double p0 = p0(n);
    boolean certain = p0 == 0 && isCertainOfH1(n);
    boolean open =
        criterion != Criterion.H0 && criterion.isMet(assurance, priorH0(), p0, 1, certain);
    double p1 = open ? p1(n) : p0;
    double surplus = criterion.value(priorH0(), p0, p1) - assurance;
    return criterion.isMet(assurance, priorH0(), p0, p1, certain)
        ? Math.max(0, surplus)
        : Math.min(-Double.MIN_VALUE, surplus);
  }
}
