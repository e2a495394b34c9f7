package io.github.tetradssd.support;

import io.github.tetradssd.Internal;

/** Sizes past which input is refused at once, set well above real use. */
@Internal
public final class Limits {
  /** Variables in a graph or a data file. */
  public static final int VARIABLES = 200_000;

  /** Variables in one chain component. */
  public static final int COMPONENT_VARIABLES = 2_000;

  /** Edges in one chain component. */
  public static final int COMPONENT_EDGES = 30_000;

  /** Variables that the arrows to verify and the undirected edges join into one group. */
  public static final int VERIFIED_VARIABLES = 10_000;

  /** Variables and treatments in a graph that is learned from all the rows. */
  public static final int LEARNED_VARIABLES = 5_000;

  /** Variables in a graph for which experiments are proposed. */
  public static final int PROPOSED_VARIABLES = 400;

  /** Hidden causes in a learned graph. */
  public static final int HIDDEN_CAUSES = 50;

  /** Treatments in a trial. A study with more is a screen. */
  public static final int TRIAL_ARMS = 4;

  /** Samples in one proposal. */
  public static final int PROPOSED_SAMPLES = 20_000;

  /** Samples in one screen. */
  public static final int SCREEN_SAMPLES = 1_000_000_000;

  /** Bytes in a file, after any decompression. */
  public static final int FILE_BYTES = 1 << 30;

  /** Rows in one experiment. */
  public static final int ROWS = 10_000_000;

  /** Values that are held in memory at once. A study with more is read one variable at a time. */
  private static final long HELD_VALUES = 50_000_000;

  private Limits() {}

  /** Returns whether a table has too many values to hold. */
  public static boolean isHuge(int rows, int columns) {
    return (long) rows * columns > HELD_VALUES;
  }
}
