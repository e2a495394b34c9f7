package io.github.tetradssd.proposal.worlds;

import io.github.tetradssd.Internal;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Some units that are all handled alike, in the numbers of a coded study.
 *
 * @param rows how many there are
 * @param doses each unit's value of each variable that is set
 * @param shifts how far each treated variable is pushed
 */
@Internal
public record PlannedArm(
    int rows, SortedMap<Integer, double[]> doses, SortedMap<Integer, Double> shifts) {
  /** Returns units that are left alone. */
  public static PlannedArm untreated(int rows) {
    return new PlannedArm(rows, new TreeMap<>(), new TreeMap<>());
  }

  boolean moves(int variable) {
    return doses.containsKey(variable) || shifts.containsKey(variable);
  }
}
