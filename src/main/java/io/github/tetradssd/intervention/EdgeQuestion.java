package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.ContrastFactor;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.model.LevelPrediction;
import io.github.tetradssd.model.Prediction;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Which way does this edge point? What is known before an experiment on one of its ends.
 *
 * @param priorH0 the prior probability that it points into the target
 * @param thresholds when evidence is decisive
 * @param readout how its other end is read
 * @param prediction the design prior, which fails with {@link UnusableData} if there is none
 */
@Internal
public record EdgeQuestion(
    double priorH0, Thresholds thresholds, Readout readout, Supplier<Prediction> prediction) {
  /**
   * Returns the test of a response. An objective one does without it, and so without a design
   * prior.
   */
  Analysis analysis(Weighing weighing, Function<Prediction, Response> response) {
    return readout.needsPrediction(weighing)
        ? response.apply(prediction.get()).analysis(weighing)
        : ContrastFactor.OBJECTIVE.analysis();
  }

  /**
   * Returns the response to one level of a discrete target, against another or else against leaving
   * it alone.
   */
  Response whenFixed(String level, Optional<String> other) {
    if (prediction.get() instanceof LevelPrediction levels) {
      return levels.whenFixed(level, other);
    }
    throw new UnusableData("its target has no levels in the observations");
  }
}
