package io.github.tetradssd.data;

import io.github.tetradssd.Internal;

/** What is known about a column beyond its name and values. */
@Internal
public enum ColumnMark {
  /** Tetrad's record of whether an intervention was made in each row. */
  INTERVENTION_STATUS,
  /** Tetrad's record of the value that an intervention gave. */
  INTERVENTION_VALUE,
  /** It comes from a sample sheet, and describes the samples. */
  DESCRIPTION,

  /** The values are the natural logarithms of those that were measured. */
  LOGGED
}
