package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.study.StudyTable;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** A possible truth about some variables, in which any experiment can be run. */
@Internal
public interface World {
  /**
   * Returns a row for each unit, as a laboratory's table would give it.
   *
   * @param units what is done to each unit, by variable; one to which nothing is done is a control
   *     of every treatment
   */
  StudyTable run(List<Map<String, Assignment>> units, RandomGenerator random);
}
