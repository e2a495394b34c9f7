package io.github.tetradssd.evidence;

import java.util.OptionalInt;

/**
 * Finds the smallest size that meets a criterion.
 *
 * <p>p1 is not monotone in n, so bisection could miss the first crossing. This search passes over a
 * range of sizes only when an upper bound on its chances fails the criterion. Which ranges it tries
 * is a matter of speed alone: it interpolates, and needs about seven bounds.
 */
final class SizeSearch {
  private static final int FIRST_TRY = 128;

  /** After this many tries, interpolation has failed and every other range is halved. */
  private static final int PATIENCE = 12;

  /** Bounds p1 from above on a range of sizes. */
  @FunctionalInterface
  interface Bound {
    /** For one size it is p1 itself, exact enough to be compared with what is needed. */
    double p1(int low, int high, double needed);
  }

  private final PowerCurve curve;
  private final Criterion criterion;
  private final double assurance;
  private final Bound bound;

  /** By how much the last range tried could pass the assurance. */
  private double surplus;

  SizeSearch(PowerCurve curve, Criterion criterion, double assurance, Bound bound) {
    this.curve = curve;
    this.criterion = criterion;
    this.assurance = assurance;
    this.bound = bound;
  }

  OptionalInt smallest(int maxN) {
    int low = curve.fewestRows(); // every smaller size fails
    double lowSurplus = Double.NaN;
    int high = 0; // a size whose range might pass, unless it is below low
    double highSurplus = 0;
    int step = 0;
    for (int tries = 0; low <= maxN; tries++) {
      int next;
      if (high >= low) {
        double share = lowSurplus / (lowSurplus - highSurplus);
        share = share > 0 && share < 1 && (tries < PATIENCE || tries % 2 == 0) ? share : 0.5;
        next = (int) ((low - 1) * Math.pow(high / (low - 1.0), share));
        next = Math.max(low, Math.min(high - 1, next));
      } else if (high == 0) {
        next = (int) Math.min(maxN, Math.max(FIRST_TRY, 3L * low));
      } else { // a loose bound let a range pass that fails in parts, so the answer is just ahead
        next = (int) Math.min(maxN, (long) low + step);
        step = Math.min(maxN, 4 * step + 2);
      }
      if (!mightMeet(low, next)) {
        highSurplus /= surplus < lowSurplus / 2 ? 2 : 1; // so that a slow end cannot hold it up
        low = next + 1;
        lowSurplus = surplus;
      } else if (next == low) {
        return OptionalInt.of(low);
      } else {
        high = next;
        highSurplus = surplus;
        step = 0;
      }
    }
    return OptionalInt.empty();
  }

  private boolean mightMeet(int low, int high) {
    double priorH0 = curve.priorH0();
    double p0 = curve.p0(high); // p0 never falls as n grows
    boolean certain = p0 == 0 && curve.isCertainOfH1(low);
    double p1 = 1;
    if (criterion.isMet(assurance, priorH0, p0, 1, certain)
        && !criterion.isMet(assurance, priorH0, p0, 0, certain)) {
      p1 = bound.p1(low, high, criterion.p1Needed(assurance, priorH0, p0));
    }
    surplus = criterion.value(priorH0, p0, p1) - assurance;
    return criterion.isMet(assurance, priorH0, p0, p1, certain);
  }
}
