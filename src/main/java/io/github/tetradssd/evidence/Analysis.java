package io.github.tetradssd.evidence;

import io.github.tetradssd.Internal;

/** The Bayes factor of one edge from an experiment's rows, whether they are real or simulated. */
@Internal
@FunctionalInterface
public interface Analysis {
  /** Returns the natural log BF01. */
  double logBf01(Readings readings);
}
