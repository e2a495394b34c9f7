package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.support.Words;
import java.util.List;

/**
 * How evidence is weighed. That of a discrete neighbour is always informed.
 *
 * @param evidence the Bayes factor
 * @param allowance for an informed one, how far an effect may differ from the observed one, as a
 *     share of it
 */
@Internal
public record Weighing(Evidence evidence, double allowance) {
  /** Returns whether the Bayes factor uses the design prior. */
  public boolean isInformed() {
    return evidence == Evidence.INFORMED;
  }

  ContrastFactor factor(List<Effect> effects) {
    return isInformed() ? new InformedFactor(effects, allowance) : ContrastFactor.OBJECTIVE;
  }

  /** Returns the Bayes factor in words, given what the objective one tests. */
  public String describe(String objective) {
    return isInformed()
        ? "a Bayes factor for no response of the other end against one of the size that the"
            + " observational data predict, give or take "
            + Words.percent(allowance)
            + " of it"
        : objective;
  }
}
