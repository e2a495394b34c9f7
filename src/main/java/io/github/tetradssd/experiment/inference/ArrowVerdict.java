package io.github.tetradssd.experiment.inference;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.Thresholds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** From the tests at an arrow's ends to its verdict. Simulations and real experiments share it. */
@Internal
public final class ArrowVerdict {
  /**
   * One test of an arrow.
   *
   * @param atHead whether its target is the arrow's head
   * @param logBf01 its log Bayes factor as far as that counts
   */
  public record End(boolean atHead, double logBf01) {
    /** Returns a test's part. If its target may not have moved, no response says nothing. */
    public static End of(boolean atHead, double logBf01, boolean delivered) {
      return new End(atHead, delivered ? logBf01 : Math.min(0, logBf01));
    }
  }

  /** What an arrow's own tests come to. */
  public enum Finding {
    CONFIRMED,
    REVERSED,
    UNSUPPORTED,
    CONFLICT,
    INCONCLUSIVE,
    UNTESTED
  }

  private ArrowVerdict() {}

  /**
   * Returns the log Bayes factor for the arrow against its reverse. The experiments are
   * independent, so their factors multiply.
   */
  public static double logBf(List<End> ends) {
    double logBf = 0;
    for (End end : ends) {
      logBf += end.atHead() ? end.logBf01() : -end.logBf01();
    }
    return logBf;
  }

  /** Returns the verdict of an arrow's own tests, whatever those of other arrows are. */
  public static Finding of(List<End> ends, Thresholds thresholds) {
    if (ends.isEmpty()) {
      return Finding.UNTESTED;
    }
    Optional<Hypothesis> first = thresholds.decide(ends.get(0).logBf01());
    if (ends.size() == 2
        && first.isPresent()
        && first.equals(thresholds.decide(ends.get(1).logBf01()))) {
      return first.get() == Hypothesis.H0 ? Finding.UNSUPPORTED : Finding.CONFLICT;
    }
    // Inward and outward may have different thresholds. The weightier test says which applies.
    boolean atHead =
        Collections.max(ends, Comparator.comparingDouble(end -> Math.abs(end.logBf01()))).atHead();
    return thresholds
        .decide(atHead ? logBf(ends) : -logBf(ends))
        .map(found -> atHead == (found == Hypothesis.H0) ? Finding.CONFIRMED : Finding.REVERSED)
        .orElse(Finding.INCONCLUSIVE);
  }
}
