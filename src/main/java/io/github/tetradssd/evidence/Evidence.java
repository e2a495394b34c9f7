package io.github.tetradssd.evidence;

/** Which Bayes factor tests a continuous neighbour. */
public enum Evidence {
  /** The paper's, which asks whether the neighbour moved at all. */
  OBJECTIVE,
  /** One that asks whether it moved about as far as the observational data predict. */
  INFORMED
}
