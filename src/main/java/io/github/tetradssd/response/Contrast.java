package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * One experiment as a comparison of randomised rows: of its arms with their controls, or of its
 * doses with each other.
 *
 * @param label the name of the treatment, or of the variables that were set
 * @param target the name of what it aims at, which need not have been measured
 * @param targets the variables that it moves
 * @param held the variables that were set in the same rows or measured before, and so could not
 *     respond
 * @param arms its arms
 * @param dose the reading on whose doses the responses are slopes; without one they are differences
 *     from the controls
 * @param doseSquares the doses' sum of squares within arms
 * @param sets whether its targets were set, and so cut off from their causes
 */
@Internal
public record Contrast(
    String label,
    String target,
    List<Integer> targets,
    BitSet held,
    int[] arms,
    Optional<Reading> dose,
    double doseSquares,
    boolean sets) {
  /** Returns whether it aims at just one variable. */
  public boolean isSingle() {
    return targets.size() == 1;
  }

  /** Returns whether a variable could respond to this experiment, which its own target cannot. */
  public boolean watches(int variable) {
    return !held.get(variable) && !targets.contains(variable);
  }
}
