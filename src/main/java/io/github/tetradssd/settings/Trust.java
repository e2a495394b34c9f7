package io.github.tetradssd.settings;

import io.github.tetradssd.Internal;

/** Where a learned graph is to come from. */
@Internal
public enum Trust {
  /** From the model, unless the experiments contradict it. */
  AUTO,
  /** From the model of all the rows. */
  MODEL,
  /** From the experiments' responses alone. */
  EXPERIMENTS
}
