package io.github.tetradssd.study;

import io.github.tetradssd.Internal;

/** Which continuous variables are replaced by their logarithms. */
@Internal
public enum Transform {
  /** None. */
  NONE,
  /** Those that are positive and strongly skewed. */
  AUTO,
  /** All that are positive. */
  LOG
}
