package io.github.tetradssd.tetrad;

import io.github.tetradssd.Internal;

/** The searches of Tetrad's that we can run. */
@Internal
public enum Search {
  /** PC, which tests independence. */
  PC,
  /** FGES, which climbs a score. */
  FGES,
  /** BOSS, which climbs a score over orders of the variables. */
  BOSS,
  /** GRaSP, which does the same by other moves. */
  GRASP
}
