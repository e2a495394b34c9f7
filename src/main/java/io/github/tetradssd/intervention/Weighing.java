package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Words;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.evidence.contrast.ContrastFactor;
import io.github.tetradssd.evidence.contrast.InformedFactor;
import java.util.List;
import java.util.function.Supplier;

/**
 * How a continuous neighbour's evidence is weighed.
 *
 * @param evidence the Bayes factor
 * @param allowance for an informed one, how far an effect may differ from the observed one, as a
 *     share of it
 */
@Internal
public record Weighing(Evidence evidence, double allowance) {
  boolean isInformed() {
    return evidence == Evidence.INFORMED;
  }

  /** Returns the Bayes factor. Only an informed one asks for the effects. */
  ContrastFactor factor(Supplier<List<Effect>> effects) {
    return isInformed() ? new InformedFactor(effects.get(), allowance) : ContrastFactor.OBJECTIVE;
  }

  /** Returns the Bayes factor in words, given what the objective one tests. */
  String describe(String objective) {
    return isInformed()
        ? "a Bayes factor for no response of the other end against one of the size that the"
            + " observational data predict, give or take "
            + Words.percent(allowance)
            + " of it"
        : objective;
  }
}
