package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.experiment.Outlook;
import java.util.Arrays;

/** What a number of runs came to. */
final class Tally {
  long runs;
  long allCorrect;
  long right;
  long wrong;
  long samples;
  double squaredSamples;

  /** By the arrow that points away from a test's target: its decisive and correct results. */
  final long[] correct;

  Tally(int edges) {
    correct = new long[2 * edges];
  }

  Tally plus(Tally other) {
    runs += other.runs;
    allCorrect += other.allCorrect;
    right += other.right;
    wrong += other.wrong;
    samples += other.samples;
    squaredSamples += other.squaredSamples;
    Arrays.setAll(correct, i -> correct[i] + other.correct[i]);
    return this;
  }

  Outlook outlook() {
    double count = runs;
    double share = allCorrect / count;
    double mean = samples / count;
    return new Outlook(
        share,
        Outlook.standardError(share, count),
        right / count,
        (correct.length / 2 * count - right - wrong) / count,
        wrong / count,
        mean,
        Math.sqrt(Math.max(0, squaredSamples / count - mean * mean) / count));
  }
}
