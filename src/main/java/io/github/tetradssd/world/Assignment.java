package io.github.tetradssd.world;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Scale;

/**
 * What is done to one variable in one unit.
 *
 * @param arm the unit's arm, or empty for a dose
 * @param value what the variable is set to, as it is measured, or empty if it is not set
 * @param shift how far a treatment pushes it, in its observational SDs
 */
@Internal
public record Assignment(String arm, String value, double shift) {
  /** Returns a dose. */
  public static Assignment dose(String value) {
    return new Assignment("", value, 0);
  }

  /** Returns the setting of a discrete variable to a level, which is also its arm. */
  public static Assignment level(String level) {
    return new Assignment(level, level, 0);
  }

  /** Returns a treatment, or with a shift of 0 its control. */
  public static Assignment shifted(String arm, double shift) {
    return new Assignment(arm, "", shift);
  }

  /** Returns whether the variable is set, and so cut off from its causes. */
  public boolean sets() {
    return !value.isEmpty();
  }

  /**
   * Returns the variable's value in standard units, or the number of its level, given the one that
   * its causes would have given it.
   */
  public double applyTo(double usual, Scale scale) {
    return !sets()
        ? usual + shift
        : scale.levels().isEmpty()
            ? scale.standardise(Double.parseDouble(value))
            : scale.levels().containsKey(value) ? scale.levels().headMap(value).size() : -1;
  }
}
