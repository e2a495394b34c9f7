package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Internal;
import java.util.Arrays;

/** What a number of runs came to. */
@Internal
public final class Tally {
  long runs;
  long allCorrect;
  long right;
  long wrong;
  long samples;
  double squaredSamples;

  /**
   * The decisive and correct results of each test, by the number of its circle or of the arrow that
   * points away from its target.
   */
  final long[] correct;

  private final int edges;

  /** Starts a tally of some edges, or of some circles. */
  Tally(int edges) {
    this.edges = edges;
    correct = new long[2 * edges];
  }

  /** Counts one run. */
  void add(int endedRight, int endedWrong, long used) {
    runs++;
    allCorrect += endedRight == edges ? 1 : 0;
    right += endedRight;
    wrong += endedWrong;
    samples += used;
    squaredSamples += (double) used * used;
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

  /** Returns the number of runs. */
  public long runs() {
    return runs;
  }

  /** Returns the share of runs that ended with every edge correctly oriented. */
  public double allCorrect() {
    return allCorrect / (double) runs;
  }

  /** Returns the mean number of edges that were oriented correctly. */
  public double right() {
    return right / (double) runs;
  }

  /** Returns the mean number that were left undirected. */
  public double open() {
    return (edges * (double) runs - right - wrong) / runs;
  }

  /** Returns the mean number that were oriented wrongly. */
  public double wrong() {
    return wrong / (double) runs;
  }

  /** Returns the mean number of samples used. */
  public double samples() {
    return samples / (double) runs;
  }

  /** Returns the standard error of that mean. */
  public double samplesError() {
    return Math.sqrt(Math.max(0, squaredSamples / runs - samples() * samples()) / runs);
  }
}
