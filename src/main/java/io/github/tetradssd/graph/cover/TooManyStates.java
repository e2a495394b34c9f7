package io.github.tetradssd.graph.cover;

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
}
