package io.github.tetradssd.model.mixed;

import io.github.tetradssd.evidence.rates.Rate;
import java.util.BitSet;
import java.util.List;

/** How a discrete neighbour depends on the target, given one set of the target's parents. */
interface OutcomeModel {
  /**
   * What one arm does to the target.
   *
   * @param values what it is set to, each in as many units; or what is added to it
   * @param added which of the two
   */
  record Action(List<Double> values, boolean added) {
    static final Action NONE = new Action(List.of(0.0), true);
  }

  /** Returns the chance of each of the neighbour's levels in an arm. */
  double[] chances(Action action);

  /** Returns what is believed about the chance of any of some levels in an arm. */
  Rate rate(Action action, BitSet outcome);
}
