package io.github.tetradssd.proposal.screen;

import io.github.tetradssd.Internal;
import io.github.tetradssd.world.Assignment;
import java.util.List;

/**
 * One target of a screen, with what the pilot says of it.
 *
 * @param label its label on the run sheet
 * @param names the variables that it aims at, which need not be measured
 * @param today one over the usual squared error of its responses so far, without drift, which is 0
 *     for a new target
 * @param perDose what each further dose adds to that, or 0 if it is compared with controls
 * @param actions what is done to its units, in turn
 */
@Internal
public record ScreenTarget(
    String label, List<String> names, double today, double perDose, List<Assignment> actions) {
  /** Returns whether it needs controls, and so can drift from them. */
  public boolean isCompared() {
    return perDose == 0;
  }
}
