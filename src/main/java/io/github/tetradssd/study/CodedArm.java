package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of one batch that were handled alike.
 *
 * @param batch the number of their batch
 * @param dosed the variables that were set in them
 * @param treatments the treatments that they got, by their places in the study's list
 * @param values each variable's values; those of a discrete one are the numbers of its levels
 * @param centred whether they stand in for a covariance matrix, so that their means of 0 are not
 *     the real ones
 */
@Internal
public record CodedArm(
    int batch, BitSet dosed, BitSet treatments, double[][] values, boolean centred) {
  /** Returns the number of rows. */
  public int rows() {
    return values[0].length;
  }

  /** Returns whether nothing was set or treated. */
  public boolean isUntreated() {
    return dosed.isEmpty() && treatments.isEmpty();
  }

  /** Returns a variable's values in some arms, one after another. */
  public static double[] joined(List<CodedArm> arms, int variable) {
    return arms.stream().flatMapToDouble(arm -> Arrays.stream(arm.values[variable])).toArray();
  }

  /** Returns the arm of each of those values. */
  public static Grouping grouping(List<CodedArm> arms) {
    return new Grouping(
        IntStream.range(0, arms.size())
            .flatMap(arm -> IntStream.generate(() -> arm).limit(arms.get(arm).rows()))
            .toArray(),
        arms.size());
  }
}
