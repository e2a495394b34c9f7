package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Internal;

/** The rules that decide what a graph has between two variables. The first that applies decides. */
@Internal
public enum PairRule {
  /** The user has decided. */
  REQUIRED(Outcome.ARROW, "your knowledge requires it"),
  /**
   * Each variable responded to the other. That needs no model, and a model without cycles could not
   * give it.
   */
  LOOP(Outcome.LOOP, "each responded when the other was moved"),
  /** The model was rejected or does not apply to this pair, and there is a direct response. */
  DIRECT_RESPONSE(
      Outcome.ARROW,
      "the second responded when the first was moved, and no other target explains that"),
  /** The model was rejected or does not apply to this pair, and there is no direct response. */
  NO_DIRECT_RESPONSE(
      Outcome.NONE,
      "the model does not apply to this pair, and the experiments show no direct response"),
  /** The model has no edge. */
  UNLIKELY(Outcome.NONE, "an edge is less likely than not"),
  /** The values were scaled in a way that makes or hides effects. */
  DISTORTED(Outcome.OPEN, "the values are shares of a whole, or were scaled arm by arm"),
  /** Neither direction's predicted response was seen. */
  HIDDEN_CAUSE(
      Outcome.CONFOUNDED, "they vary together, yet neither responded when the other was moved"),
  /** The model is not sure of a direction. */
  EITHER_WAY(Outcome.OPEN, "neither direction is probable enough"),
  /** An exact relation fits every direction. */
  COMPUTED(Outcome.OPEN, "one of them can be computed from other variables"),
  /** An experiment points the other way. */
  CONTRADICTED(Outcome.OPEN, "the first responded when the second was moved"),
  /** An experiment did not give what the arrow predicts. */
  RESPONSE_FAILED(Outcome.OPEN, "the second responded far less than this arrow predicts"),
  /** The arrow may rest on a lack of response in an experiment that failed. */
  UNRELIABLE_LACK_OF_RESPONSE(
      Outcome.OPEN,
      "the experiment on the second lost too many rows, or no experiment moved anything"),
  /**
   * The two models of discrete data disagree. BDeu can reverse an arrow just to keep a variable's
   * parents few.
   */
  DISPUTED(Outcome.OPEN, "two models of the data point it opposite ways"),
  /** The direction is likelier only because more DAGs have it, which is not evidence. */
  NOT_COMPELLED(
      Outcome.OPEN,
      "this direction is likelier only because more graphs have it, and the data cannot tell the"
          + " two apart"),
  /** The model and an experiment agree. */
  SHOWN(Outcome.ARROW, "the model has it, and the second responded when the first was moved"),
  /** The model has the arrow, and no experiment on its tail shows it. */
  INFERRED(
      Outcome.ARROW,
      "the model has it, from correlations or because moving the second did not change the first");

  /** What a rule gives the graph. */
  public enum Outcome {
    /** No edge. */
    NONE,
    /** An edge without a direction. */
    OPEN,
    /** An arrow. */
    ARROW,
    /** An arrow each way. */
    LOOP,
    /** A hidden common cause. */
    CONFOUNDED
  }

  private final Outcome outcome;
  private final String reason;

  PairRule(Outcome outcome, String reason) {
    this.outcome = outcome;
    this.reason = reason;
  }

  /** Returns what it gives the graph. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns why, as a clause about the two variables in the order of the likelier arrow. */
  public String reason() {
    return reason;
  }

  /** Returns whether the pair's probabilities are those of the responses, and not the model's. */
  public boolean restsOnResponses() {
    return this == LOOP || this == DIRECT_RESPONSE || this == NO_DIRECT_RESPONSE;
  }

  /** Returns whether an experiment speaks against the model's arrow. */
  public boolean refutes() {
    return this == HIDDEN_CAUSE || this == CONTRADICTED || this == RESPONSE_FAILED;
  }

  /** Returns whether the edge is open for a reason that more rows will not remove. */
  public boolean isFinal() {
    return outcome == Outcome.OPEN
        && this != EITHER_WAY
        && this != NOT_COMPELLED
        && this != DISPUTED;
  }
}
