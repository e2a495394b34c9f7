package io.github.tetradssd.experiment;

import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.simulation.Tally;

/**
 * How a component, or a whole plan, ends on average over simulated runs.
 *
 * @param allCorrect the chance that every edge ends correctly oriented
 * @param allCorrectError its simulation standard error
 * @param right the expected number of edges oriented correctly, by a test or by implication
 * @param open the expected number left undirected
 * @param wrong the expected number oriented wrongly
 * @param samples the expected number of samples used
 * @param samplesError its simulation standard error, which is 0 for a fixed plan
 */
public record Outlook(
    double allCorrect,
    double allCorrectError,
    double right,
    double open,
    double wrong,
    double samples,
    double samplesError) {
  /** Returns the outlook of no edges at all, for which some samples are spent. */
  static Outlook ofSamples(long samples) {
    return new Outlook(1, 0, 0, 0, 0, samples, 0);
  }

  static Outlook of(Tally tally) {
    return new Outlook(
        tally.allCorrect(),
        standardError(tally.allCorrect(), tally.runs()),
        tally.right(),
        tally.open(),
        tally.wrong(),
        tally.samples(),
        tally.samplesError());
  }

  /** Returns the standard error of a share of some runs. */
  @Internal
  public static double standardError(double share, double runs) {
    return Math.sqrt(share * (1 - share) / runs);
  }

  /** Joins the outlooks of components, which are simulated independently. */
  Outlook and(Outlook other) {
    return new Outlook(
        allCorrect * other.allCorrect,
        Math.hypot(allCorrectError * other.allCorrect, allCorrect * other.allCorrectError),
        right + other.right,
        open + other.open,
        wrong + other.wrong,
        samples + other.samples,
        Math.hypot(samplesError, other.samplesError));
  }
}
