package io.github.tetradssd.proposal.design;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What further experiments can win at some variables, as an expected number of settled edges. It
 * only chooses experiments, and promises nothing.
 */
interface Stake {
  /**
   * Some further rows of one experiment.
   *
   * @param rows how many they are
   * @param factor what they multiply a rival's weight by, given the evidence from each row
   */
  record Block(int rows, DoubleUnaryOperator factor) {}

  /** Returns the variables at which an experiment does more than observations do. */
  List<Integer> variables();

  /** Returns what the experiments so far have won. */
  double settled();

  /** Returns how much more a block of rows would win. */
  double gain(List<Integer> targets, boolean treated, Block block);

  /** Takes a block of rows as run. */
  void add(List<Integer> targets, boolean treated, Block block);

  /** Returns Phi(z) as the nearest logistic function, which is far quicker. */
  static double chance(double z) {
    return 1 / (1 + Math.exp(-1.7 * z));
  }
}
