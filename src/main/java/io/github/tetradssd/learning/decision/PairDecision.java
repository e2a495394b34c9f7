package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.fit.Verdicts;

/**
 * What the graph says of two variables, and by which rule.
 *
 * @param pair the two variables, with the probability of each arrow as the model or the responses
 *     gave it
 * @param rule the rule that decided
 */
@Internal
public record PairDecision(Verdicts.Pair pair, PairRule rule) {
  /** Returns whether the graph has an arrow from one variable to another here. */
  public boolean isArrow(int tail, int head) {
    return rule.outcome() == PairRule.Outcome.ARROW && pair.tail() == tail && pair.head() == head;
  }

  /** Returns whether it is about two variables, in either order. */
  public boolean joins(int a, int b) {
    return (pair.tail() == a && pair.head() == b) || (pair.tail() == b && pair.head() == a);
  }
}
