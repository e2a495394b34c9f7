package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.contrast.Response;

/** The design prior of one edge: how the neighbour depends on the target, if it is its effect. */
@Internal
public interface Prediction {
  /** Returns whether it averages over only some of the sets of parents that the target may have. */
  boolean sampled();

  /** Returns the response to doses of a continuous target. */
  Response whenSet(Doses doses);

  /**
   * Returns the response to moving a continuous target by so many SDs, against leaving it alone.
   */
  Response whenShifted(double sds);
}
