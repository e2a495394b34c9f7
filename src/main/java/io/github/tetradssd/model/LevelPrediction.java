package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.contrast.Response;
import java.util.Optional;

/** The design prior of an edge in a model that knows discrete targets too. */
@Internal
public interface LevelPrediction extends Prediction {
  /**
   * Returns the response to one level of a discrete target, against another or else against leaving
   * it alone.
   */
  Response whenFixed(String level, Optional<String> other);
}
