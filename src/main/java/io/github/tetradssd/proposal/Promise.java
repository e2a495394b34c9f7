package io.github.tetradssd.proposal;

import io.github.tetradssd.learning.GraphBasis;

/** What a proposal's experiments are for, and what they are expected to achieve. */
public sealed interface Promise permits EdgePromise, ScreenPromise, LeverPromise, TrialPromise {
  /** Returns the samples of all the experiments, with any controls. */
  int samples();

  /** Returns their cost. */
  double cost();

  /** Returns what the promise rests on. */
  GraphBasis basis();
}
