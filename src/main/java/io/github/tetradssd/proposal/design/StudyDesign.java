package io.github.tetradssd.proposal.design;

import io.github.tetradssd.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Some experiments, without the controls that their treatments need.
 *
 * @param sizes the rows of each set of targets, in the order chosen; the empty set is more
 *     observations
 */
@Internal
public record StudyDesign(Map<List<Integer>, Integer> sizes) {
  /** No experiments. */
  public static final StudyDesign NONE = new StudyDesign(Map.of());

  /** Returns the rows of one experiment, or 0. */
  public int rows(List<Integer> targets) {
    return sizes.getOrDefault(targets, 0);
  }

  /** Returns this design with more rows for one experiment. */
  public StudyDesign plus(List<Integer> targets, int rows) {
    Map<List<Integer>, Integer> more = new LinkedHashMap<>(sizes);
    more.merge(targets, rows, Integer::sum);
    return new StudyDesign(more);
  }
}
