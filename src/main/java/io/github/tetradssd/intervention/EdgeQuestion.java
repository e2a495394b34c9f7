package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.model.Prediction;
import java.util.function.Supplier;

/**
 * Which way does this edge point? What is known before an experiment on one of its ends.
 *
 * @param priorH0 the prior probability that it points into the target
 * @param thresholds when evidence is decisive
 * @param prediction the design prior, which fails with {@link UnusableData} if there is none
 */
@Internal
public record EdgeQuestion(
    double priorH0, Thresholds thresholds, Supplier<Prediction> prediction) {}
