package io.github.tetradssd.intervention;

import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.numeric.Student;
import java.util.List;

/**
 * Recognises a treatment that was given as a dose. The target has moved from its observational mean
 * and still varies with a neighbour, yet the neighbour has not moved with it: so the neighbour is
 * its cause, and a correlation would point the arrow the wrong way.
 */
final class ShiftedNotSet {
  /**
   * On real doses the neighbour moves at least 0.63 of what the slope predicts, and on shifts at
   * most 0.06.
   */
  private static final double SHARE = 1.0 / 3;

  private static final double STANDARD_ERRORS = 4;

  /** In a very small experiment, four standard errors are passed more often than this by chance. */
  private static final double FALSE_ALARM = 0.003;

  private ShiftedNotSet() {}

  /**
   * Returns whether any neighbour shows this, and warns if so. It voids the experiment's other
   * tests too.
   */
  static boolean check(ExperimentData data) {
    List<String> unmoved =
        data.neighbors().stream()
            .filter(
                neighbor ->
                    data.has(neighbor)
                        && data.batches().stream().anyMatch(rows -> shows(data, rows, neighbor)))
            .toList();
    if (!unmoved.isEmpty()) {
      data.warn(
          WarningCode.NOT_RANDOMISED,
          unmoved,
          "seems to have shifted "
              + data.target()
              + ", not set it at random: its mean has moved, and it still varies with "
              + Words.list(unmoved)
              + ", which did not move with it. No arrow is drawn from it. Give its untreated units"
              + " with --control.");
    }
    return !unmoved.isEmpty();
  }

  private static boolean shows(ExperimentData data, MatchedData rows, String neighbor) {
    try {
      List<String> pair = List.of(data.target(), neighbor);
      return shows(
          rows.moments(pair, List.of()),
          data.observed().moments(pair, List.of()),
          FALSE_ALARM / (data.neighbors().size() * data.batches().size()));
    } catch (UnusableData e) {
      return false;
    }
  }

  private static boolean shows(Moments now, Moments before, double level) {
    if (now.mean(0).isEmpty() || before.mean(0).isEmpty()) {
      return false;
    }
    int n = now.rows();
    double moved = now.mean(0).orElseThrow() - before.mean(0).orElseThrow();
    double followed = now.mean(1).orElseThrow() - before.mean(1).orElseThrow();
    double r = now.correlation(0, 1);
    double slope = r * now.sd(1) / now.sd(0);
    double predicted = slope * moved;
    double noise = Math.max(0, 1 - r * r) * square(now.sd(1)) * (n - 1) / (n - 2);
    double observedNoise =
        square(before.sd(1))
            - 2 * slope * before.correlation(0, 1) * before.sd(0) * before.sd(1)
            + square(slope * before.sd(0));
    double error =
        Math.sqrt(
            noise * (1.0 / n + square(moved / now.sd(0)) / (n - 1))
                + observedNoise / before.rows());
    double shortfall = Math.abs(predicted - followed) / error;
    boolean hasMoved =
        Math.abs(moved)
            > 2 * Math.sqrt(square(now.sd(0)) / n + square(before.sd(0)) / before.rows());
    return hasMoved
        && followed / predicted < SHARE
        && shortfall > STANDARD_ERRORS
        && Student.twoSided(shortfall, n - 2) < level;
  }

  private static double square(double x) {
    return x * x;
  }
}
