package io.github.tetradssd.intervention;

/** Where the untreated units come from, against which a treatment is compared. */
public enum Controls {
  /** Each experiment has as many of its own as it has treated units. */
  OWN,
  /** One group serves the whole plan. */
  SHARED,
  /** The observational rows serve. They cost nothing, but nothing was randomised against them. */
  OBSERVATIONAL
}
