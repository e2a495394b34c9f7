package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Thresholds;
import java.util.List;

/** What the observations predict of one neighbour in two arms, if it is the target's effect. */
@Internal
public interface Response {
  /** Returns what its test will show at each size. */
  PowerCurve curve(double priorH0, Thresholds thresholds, Layout layout, Weighing weighing);

  /** Returns that test. */
  Analysis analysis(Weighing weighing);

  /** Returns the squared Hellinger distance between a unit of one arm and a unit of the other. */
  double separation();

  /**
   * Returns the levels of a discrete neighbour that are counted, and nothing for a continuous one.
   */
  List<String> counted();
}
