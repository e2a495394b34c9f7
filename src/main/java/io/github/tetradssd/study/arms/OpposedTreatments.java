package io.github.tetradssd.study.arms;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Keeps an inhibitor and an activator of one target from cancelling each other out. */
@Internal
public final class OpposedTreatments {
  private OpposedTreatments() {}

  /**
   * Returns the experiment as it is, unless its treatments clearly move the target in opposite
   * directions. It then keeps one direction: the stated one, or else the one that moves more units
   * further. Only the target decides this, never a neighbour.
   */
  public static ExperimentData keepOneDirection(ExperimentData data, OptionalDouble stated) {
    if (data.rows().byLabel().size() < 2) {
      return data;
    }
    Map<String, Double> pushes = new TreeMap<>();
    data.rows()
        .byLabel()
        .forEach(
            (label, rows) -> pushes.put(label, clearShift(data, rows) * Math.sqrt(rows.rows())));
    if (Collections.min(pushes.values()) >= 0 || Collections.max(pushes.values()) <= 0) {
      return data;
    }
    double direction =
        stated.orElse(pushes.values().stream().mapToDouble(push -> push * Math.abs(push)).sum());
    pushes.values().removeIf(push -> (push > 0) == (direction >= 0) && push != 0);
    data.warn(
        WarningCode.ROWS_LEFT_OUT,
        List.of(),
        "has treatments that move it in opposite directions, and would cancel. Only those that "
            + (direction >= 0 ? "raise" : "lower")
            + " it are used, so "
            + Words.quoted(pushes.keySet())
            + (pushes.size() == 1 ? " is" : " are")
            + " left out.");
    return data.with(data.rows().where(handling -> !pushes.containsKey(handling.label())));
  }

  /**
   * Returns the direction of a treatment's shift, or 0 unless it is very clear. A screen has many
   * guides that do nothing.
   */
  private static double clearShift(ExperimentData data, StudyTable rows) {
    try {
      Readings arms =
          Readings.ofArms(
              Comparison.withControls(data.quietly(), rows, 0)
                  .arms(data.target(), table -> table.summary(data.target())),
              0);
      return Student.twoSided(Math.sqrt(arms.odds() * (arms.degrees() - 1)), arms.degrees() - 1)
              < 0.001
          ? arms.difference()
          : 0;
    } catch (UnusableData e) {
      return 0;
    }
  }
}
