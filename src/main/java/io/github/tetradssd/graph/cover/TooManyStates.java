package io.github.tetradssd.graph.cover;

import io.github.tetradssd.support.Limits;

/** Ends an exact search that has outgrown its limit, so that a heuristic can take over. */
final class TooManyStates extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private TooManyStates() {
    super(null, null, false, false);
  }

  static void check(double states, double limit) {
    if (states > limit) {
      throw new TooManyStates();
    }
  }

  /**
   * A state holds sets of vertices, so a group larger than any chain component gets fewer states.
   */
  static double limit(int states, int vertices) {
    return states * Math.min(1, Math.pow(Limits.COMPONENT_VARIABLES / (double) vertices, 3));
  }
}
