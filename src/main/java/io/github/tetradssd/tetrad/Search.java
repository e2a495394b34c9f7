package io.github.tetradssd.tetrad;

import io.github.tetradssd.Internal;

/** The searches of Tetrad's that we can run. */
@Internal
public enum Search {
  /** PC, which tests independence. */
  PC(true, false),
  /** FGES, which climbs a score. */
  FGES(false, true),
  /** BOSS, which climbs a score over orders of the variables. */
  BOSS(false, true),
  /** GRaSP, which does the same by other moves. */
  GRASP(false, true),
  /** FCI, which tests independence and allows for hidden causes. It gives a PAG. */
  FCI(true, false),
  /** GFCI, which starts from FGES and then tests as FCI does. It gives a PAG. */
  GFCI(true, true);

  private final boolean tests;
  private final boolean scores;

  Search(boolean tests, boolean scores) {
    this.tests = tests;
    this.scores = scores;
  }

  /** Returns whether it tests independence, and so has a significance level. */
  public boolean tests() {
    return tests;
  }

  /** Returns whether it climbs a score, and so has a penalty discount. */
  public boolean scores() {
    return scores;
  }
}
