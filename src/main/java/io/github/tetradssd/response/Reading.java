package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.study.StudyLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One thing that can respond: a continuous variable, or the share of rows at one level of a
 * discrete one.
 *
 * @param variable the variable
 * @param level the number of the level, or -1
 */
@Internal
public record Reading(int variable, int level) {
  /**
   * Returns a variable's readings. A variable with two levels needs only the share of the second.
   */
  public static List<Reading> of(StudyLayout study, int variable) {
    int levels = study.levels(variable);
    return levels == 0
        ? List.of(new Reading(variable, -1))
        : IntStream.range(levels == 2 ? 1 : 0, levels)
            .mapToObj(level -> new Reading(variable, level))
            .toList();
  }

  /** Returns whether it is a share of rows. */
  public boolean isShare() {
    return level >= 0;
  }

  /** Returns its value in every row, arm by arm. */
  public double[] values(StudyLayout study) {
    double[] values = study.values(variable);
    return isShare()
        ? Arrays.stream(values)
            .map(value -> Double.isNaN(value) ? value : value == level ? 1 : 0)
            .toArray()
        : values;
  }

  /** Returns the name of its level, if it is a share. */
  public Optional<String> levelName(StudyLayout study) {
    return isShare()
        ? Optional.of(study.variables().get(variable).levels().get(level))
        : Optional.empty();
  }
}
