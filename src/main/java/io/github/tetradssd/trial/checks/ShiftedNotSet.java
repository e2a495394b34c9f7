package io.github.tetradssd.trial.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.trial.DoseBatches;
import io.github.tetradssd.trial.EdgeRows;
import io.github.tetradssd.trial.ExperimentData;
import io.github.tetradssd.trial.LineFit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Recognises a treatment that was given as a dose. The target has moved from its observational mean
 * and still varies with a neighbour, yet the neighbour has not moved with it: so the neighbour is
 * its cause, and a correlation would point the arrow the wrong way.
 */
@Internal
public final class ShiftedNotSet {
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
  public static boolean check(ExperimentData data) {
    List<StudyTable> groups = new ArrayList<>(data.rows().byOrigin().values());
    if (data.rows().byLabel().size()
        > 1) { // together, two opposite treatments would leave the mean as it was
      groups.addAll(data.rows().byLabel().values());
    }
    double level = FALSE_ALARM / (data.neighbors().size() * groups.size());
    List<String> unmoved =
        data.neighbors().stream()
            .filter(
                neighbor -> groups.stream().anyMatch(rows -> shows(data, rows, neighbor, level)))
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

  private static boolean shows(
      ExperimentData data, StudyTable table, String neighbor, double level) {
    try {
      Moments before = data.observed().moments(List.of(data.target(), neighbor), List.of());
      return before.mean(0).isPresent()
          && shows(DoseBatches.rows(table, data.target(), table.numbers(neighbor)), before, level);
    } catch (UnusableData e) {
      return false;
    }
  }

  private static boolean shows(EdgeRows rows, Moments before, double level) {
    LineFit fit = rows.fit();
    int n = fit.rows();
    if (fit.residualDegrees() < 1 || !(fit.sums().uu() > 0)) {
      return false;
    }
    Summary target = Summary.of(LineFit.whereBoth(rows.given(), rows.neighbor()));
    Summary neighbor = Summary.of(LineFit.whereBoth(rows.neighbor(), rows.given()));
    double moved = target.mean() - before.mean(0).orElseThrow();
    double followed = neighbor.mean() - before.mean(1).orElseThrow();
    double predicted = fit.slope() * moved;
    double noise = fit.residualSquares() / fit.residualDegrees();
    double observedNoise =
        square(before.sd(1))
            - 2 * fit.slope() * before.correlation(0, 1) * before.sd(0) * before.sd(1)
            + square(fit.slope() * before.sd(0));
    double error =
        Math.sqrt(
            noise * (1.0 / n + square(moved) / fit.sums().uu())
                + observedNoise / before.rows()
                + batchVariance(rows, fit, noise));
    double shortfall = Math.abs(predicted - followed) / error;
    double movedError = errorOfChange(target, before, 0);
    double followedError = errorOfChange(neighbor, before, 1);

    // An offset in the readings moves the neighbour too: as far as the target, or against the
    // slope.
    boolean offset =
        Math.abs(followed) > 3 * followedError
            && (followed / predicted < -SHARE
                || Math.abs(followed - moved) < 3 * Math.hypot(movedError, followedError));
    return Math.abs(moved) > 2 * movedError
        && followed / predicted < SHARE
        && !offset
        && shortfall > STANDARD_ERRORS
        && Student.twoSided(shortfall, fit.residualDegrees()) < level;
  }

  /**
   * Returns the variance that differences between batches add to the mean distance from the line.
   */
  private static double batchVariance(EdgeRows rows, LineFit fit, double noise) {
    int batches = fit.rows() - fit.degrees();
    double[] distances =
        IntStream.range(0, rows.given().length)
            .mapToDouble(row -> rows.neighbor()[row] - fit.slope() * rows.given()[row])
            .toArray();
    return batches < 2
        ? 0
        : Math.max(
                0,
                (Summary.of(distances).squares() - fit.residualSquares()) / (batches - 1) - noise)
            / fit.rows();
  }

  private static double errorOfChange(Summary now, Moments before, int column) {
    return Math.sqrt(
        now.squares() / (now.n() - 1) / now.n() + square(before.sd(column)) / before.rows());
  }

  private static double square(double x) {
    return x * x;
  }
}
