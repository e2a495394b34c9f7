package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import java.util.BitSet;

/**
 * The rows of one batch that were handled alike.
 *
 * @param batch the number of their batch
 * @param dosed the variables that were set in them
 * @param treatments the treatments that they got, by their places in the study's list
 * @param values each variable's values; those of a discrete one are the numbers of its levels
 */
@Internal
public record CodedArm(int batch, BitSet dosed, BitSet treatments, double[][] values) {
  /** Returns the number of rows. */
  public int rows() {
    return values[0].length;
  }

  /** Returns whether nothing was set or treated. */
  public boolean isUntreated() {
    return dosed.isEmpty() && treatments.isEmpty();
  }
}
