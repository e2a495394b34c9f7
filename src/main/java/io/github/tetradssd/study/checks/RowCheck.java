package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import java.util.Optional;
import java.util.function.Function;

/** A check on the rows behind one edge's test, which may withhold its verdict. */
@Internal
public interface RowCheck {
  /**
   * A test to be checked.
   *
   * @param neighbor the edge's other end
   * @param rows its rows
   * @param verdict the direction for which they are decisive, if any
   * @param retest gives the same for changed rows; it is empty too if they are too few to test
   */
  record Test(
      String neighbor,
      EdgeRows rows,
      Optional<Hypothesis> verdict,
      Function<EdgeRows, Optional<Hypothesis>> retest) {}

  /** Returns whether the test may stand. If not, it has warned why. */
  boolean allows(ExperimentData data, Test test);
}
