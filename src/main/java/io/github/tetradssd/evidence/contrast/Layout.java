package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.support.Limits;

/**
 * How the n units of an experiment are divided, as one edge's test sees them.
 *
 * @param arms the number of equal arms, of which the test compares two; 1 if the controls come from
 *     elsewhere, or for a dose
 * @param controls the number of such controls, or 0
 * @param drift the SD of a batch difference between the arms, in SDs of the neighbour
 * @param leastWeight the W, drift aside, that it takes to measure how far the target itself has
 *     moved
 */
@Internal
public record Layout(int arms, int controls, double drift, double leastWeight) {
  /** The fewest units in an arm. */
  public static final int SMALLEST_ARM = 3;

  /** Doses whose sum of squares is n times their variance. */
  public static final Layout DOSE = new Layout(1, 0, 0);

  /** Creates a layout whose target is set, and so is sure to move. */
  public Layout(int arms, int controls, double drift) {
    this(arms, controls, drift, 0);
  }

  /**
   * Returns the fewest units that show the target's own movement, which is huge if the controls are
   * too few.
   */
  public int fewestToSeeTheTarget() {
    double treated = controls > 0 ? 1 / Math.max(0, 4 / leastWeight - 1.0 / controls) : leastWeight;
    return (int) Math.max(fewest(), Math.min(Limits.ROWS + 1.0, Math.ceil(treated)));
  }

  /** Returns the fewest units. */
  public int fewest() {
    return SMALLEST_ARM * (isDose() ? 2 : arms);
  }

  /** Returns the size of the first arm. */
  public int treated(int n) {
    return isDose() ? (n + 1) / 2 : (n + arms - 1) / arms;
  }

  /** Returns the size of the other arm. */
  public int control(int n) {
    return controls > 0 ? controls : n / (isDose() ? 2 : arms);
  }

  /** Returns the fewest units that can be added while the compared arms stay in proportion. */
  public int equalStep() {
    return isDose() ? 2 : arms;
  }

  /** Returns the degrees of freedom of n units: the rows less one (m in method.md). */
  int degrees(int n) {
    check(n);
    return treated(n) + control(n) - 1;
  }

  /**
   * Returns the number of units in equal arms without drift that would be as precise as these n (W
   * in method.md).
   */
  double weight(int n) {
    return isDose() ? n : Readings.weight(treated(n), control(n), drift);
  }

  /** Returns the layout of a further batch, which has controls of its own. */
  public Layout ofFurtherBatch() {
    return controls > 0 ? new Layout(2, 0, drift) : this;
  }

  /** Fails for too few units. */
  public void check(int n) {
    if (n < fewest()) {
      throw new InputException(
          "An experiment needs at least " + fewest() + " rows, not " + n + ".");
    }
  }

  boolean isDose() {
    return arms == 1 && controls == 0;
  }
}
