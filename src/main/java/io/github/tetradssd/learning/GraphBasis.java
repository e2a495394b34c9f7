package io.github.tetradssd.learning;

/** Where a learned graph comes from. */
public enum GraphBasis {
  /** From one model of all the rows, which weighs correlations and experiments together. */
  MODEL,
  /** From the experiments' responses alone. */
  EXPERIMENTS
}
