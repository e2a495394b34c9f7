package io.github.tetradssd.proposal.design;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The expected number of edges that further experiments will settle at some variables. This rough
 * figure only chooses among experiments; the figure that the user sees comes from simulation.
 */
interface ExpectedGain {
  /**
   * Some further rows of one experiment.
   *
   * @param rows how many they are
   * @param factor what they multiply a rival's weight by, given the evidence from each row
   */
  record Block(int rows, DoubleUnaryOperator factor) {}

  /** Returns the variables at which an experiment does more than observations do. */
  List<Integer> variables();

  /** Returns the number of edges that the experiments so far are expected to settle. */
  double settled();

  /** Returns how many more a block of rows would settle. */
  double gain(List<Integer> targets, boolean treated, Block block);

  /** Adds a block of rows to the experiments so far. */
  void add(List<Integer> targets, boolean treated, Block block);

  /** Returns Phi(z) as the nearest logistic function, which is far quicker. */
  static double chance(double z) {
    return 1 / (1 + Math.exp(-1.7 * z));
  }
}
