package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of one batch that were handled alike. An empty cell has a stand-in, which is a value
 * that was imputed for it.
 *
 * @param batch the number of their batch
 * @param dosed the variables that were set in them
 * @param treatments the treatments that they got, by their places in the study's list
 * @param values each variable's values; those of a discrete one are the numbers of its levels, and
 *     an empty cell is NaN
 * @param source where they came from
 * @param noise the variance of their noise as a multiple of the usual one
 * @param completed the same values with a stand-in for each empty cell, which only the model reads
 */
@Internal
public record CodedArm(
    int batch,
    BitSet dosed,
    BitSet treatments,
    double[][] values,
    Provenance source,
    double noise,
    double[][] completed)
    implements ArmLayout {
  /** Creates an arm of the usual noise, whose empty cells have no stand-ins yet. */
  public CodedArm(
      int batch, BitSet dosed, BitSet treatments, double[][] values, Provenance source) {
    this(batch, dosed, treatments, values, source, 1, values);
  }

  /** Returns this arm with other stand-ins for its empty cells. */
  public CodedArm completedBy(double[][] other) {
    return new CodedArm(batch, dosed, treatments, values, source, noise, other);
  }

  /** Returns whether a variable has any empty cell. Its stand-ins must have been filled in. */
  public boolean lacks(int variable) {
    return completed[variable] != values[variable];
  }

  /**
   * Where an arm's rows came from.
   *
   * @param origin their file
   * @param centred whether they stand in for a covariance matrix, so that their means of 0 are not
   *     the real ones
   * @param guides each row's guide or other reagent, or none if that is not recorded
   * @param label their label, which observations lack
   */
  public record Provenance(Origin origin, boolean centred, List<String> guides, String label) {
    /** That of rows which a world has made. */
    public static final Provenance SIMULATED =
        new Provenance(new Origin(-1, "the simulated rows", false), false, List.of(), "");

    /** Returns what to call these rows where they serve as controls. */
    public String nameAsControls() {
      return origin.observational() ? "the observations" : label.isEmpty() ? "control" : label;
    }
  }

  @Override
  public int rows() {
    return values[0].length;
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
