package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.special.Gamma;

/**
 * Recognises a treatment that was given as a dose. The target has moved from its observational mean
 * and still varies with a neighbour, yet the neighbour has not moved with it: so the neighbour is
 * its cause, and a correlation would point the arrow the wrong way.
 */
@Internal
public final class ShiftedNotSet {
  /**
   * The least share of its predicted change that a neighbour must show. It was at least 0.63 for
   * real doses, and at most 0.06 for shifts.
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
    return check(data, 0);
  }

  /** Does the same where each group of rows may drift by so many residual SDs. */
  public static boolean check(ExperimentData data, double drift) {
    List<StudyTable> groups = new ArrayList<>(data.rows().byOrigin().values());
    if (data.rows().byLabel().size()
        > 1) { // together, two opposite treatments would leave the mean as it was
      groups.addAll(data.rows().byLabel().values());
    }
    double level = FALSE_ALARM / (data.neighbors().size() * groups.size());
    Set<String> shown = new HashSet<>();
    groups.forEach(rows -> shown.addAll(unmoved(data, rows, level, drift)));
    List<String> unmoved = data.neighbors().stream().filter(shown::contains).toList();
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

  private static List<String> unmoved(
      ExperimentData data, StudyTable rows, double level, double drift) {
    Map<String, MeanChanges> changes = new LinkedHashMap<>();
    data.neighbors()
        .forEach(
            neighbor ->
                MeanChanges.of(data, rows, neighbor, drift)
                    .ifPresent(found -> changes.put(neighbor, found)));
    List<String> unmoved =
        changes.entrySet().stream()
            .filter(each -> shows(each.getValue(), level))
            .map(Map.Entry::getKey)
            .toList();
    return unmoved.isEmpty() || isOffset(changes.values()) ? List.of() : unmoved;
  }

  /** A neighbour that has clearly moved against the slope has not stayed where it was. */
  private static boolean shows(MeanChanges change, double level) {
    double share = change.neighbor().value() / change.predicted();
    double shortfall = change.unexplained().errorsFrom(0);
    return change.target().errorsFrom(0) > 2
        && share < SHARE
        && (share > -SHARE || change.neighbor().errorsFrom(0) < 3)
        && shortfall > STANDARD_ERRORS
        && Student.twoSided(shortfall, change.degrees()) < level;
  }

  /**
   * Returns whether one amount added to every reading fits the means better than a shift does, by
   * the sums of their squared errors. Under a shift, each neighbour either stays where it was or
   * follows the slope.
   */
  private static boolean isOffset(Collection<MeanChanges> changes) {
    MeanChanges.Estimate target = changes.iterator().next().target();
    double weights = 1 / square(target.error());
    double weighted = weights * target.value();
    for (MeanChanges change : changes) {
      double weight = (1 - change.slope()) / square(change.unexplained().error());
      weights += weight * (1 - change.slope());
      weighted += weight * change.unexplained().value();
    }
    double offset = weighted / weights;
    double ofOffset = square(target.errorsFrom(offset));
    double ofShift = 0;
    for (MeanChanges change : changes) {
      ofOffset += square(change.unexplained().errorsFrom(offset * (1 - change.slope())));
      ofShift +=
          square(Math.min(change.neighbor().errorsFrom(0), change.unexplained().errorsFrom(0)));
    }
    // Real runs drift, so among many rows neither fits. An offset must then fit by itself.
    return ofOffset < ofShift
        && Gamma.regularizedGammaQ(changes.size() / 2.0, ofOffset / 2) > FALSE_ALARM;
  }

  private static double square(double x) {
    return x * x;
  }
}
