package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Words;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The units of an experiment that are treated alike.
 *
 * @param label its name on the run sheet
 * @param n the number of units
 * @param shift how far it moves a continuous target, in observational SDs; 0 for controls
 * @param change the same in the target's own units
 * @param level the level that it sets a discrete target to
 */
public record Arm(
    String label, int n, OptionalDouble shift, OptionalDouble change, Optional<String> level) {
  /** The label of the treated arm. */
  public static final String TREATED = SheetColumn.TREATED;

  /** The label of the controls. */
  public static final String CONTROL = SheetColumn.CONTROL;

  /** Returns the arm in a few words. */
  @Internal
  public String describe() {
    double moved = change.orElse(0);
    return Words.whole(n)
        + " "
        + level
            .map(own -> "at " + own)
            .orElse(
                moved == 0
                    ? "controls"
                    : label + " (" + (moved > 0 ? "+" : "") + Words.measure(moved) + ")");
  }
}
