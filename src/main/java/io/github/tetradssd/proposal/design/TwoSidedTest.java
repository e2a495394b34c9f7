package io.github.tetradssd.proposal.design;

import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.Responses;
import java.util.List;

/**
 * The gain from testing one edge from both ends. A hidden cause is found only when neither end
 * moves the other, and an arrow is confirmed when its tail moves its head.
 */
final class TwoSidedTest implements ExpectedGain {
  /**
   * A response counts as absent when it is this many standard errors short of its prediction. It
   * counts as present at half a standard error more.
   */
  private static final double NEEDED = Responses.CLEAR - 1;

  /**
   * The share of the gain that each end gets alone. Without it, the first of the two experiments
   * would seem useless.
   */
  private static final double ONE_END = 0.1;

  private final List<Integer> ends;
  private final double hiddenChance;
  private final boolean confirming;

  /**
   * For each end, the square of the response that it is predicted to give the other, in standard
   * errors.
   */
  private final double[] squares = new double[2];

  /** What one more row adds to that. */
  private final double[] perRow = new double[2];

  TwoSidedTest(Verdicts.Pair edge, EdgesToSettle toSettle, Laboratory laboratory) {
    ends = List.of(edge.tail(), edge.head());
    hiddenChance = toSettle.hiddenChance(edge);
    confirming = toSettle.confirming().contains(edge);
    for (int end = 0; end < 2; end++) {
      int moved = ends.get(end);
      int other = ends.get(1 - end);
      squares[end] = Math.pow(toSettle.predicted(moved, other), 2);
      Family family = toSettle.family(moved, other);
      // A response must stand out from nearly all of a variable's noise to be shown, but from only
      // what is unexplained to be missed.
      double noise =
          confirming && end == 0
              ? (family.noise() + laboratory.scale(other).sd()) / 2
              : family.noise();
      perRow[end] =
          laboratory.targets().contains(moved)
              ? Math.pow(family.effect(moved).size() * laboratory.push(moved) / noise, 2)
              : 0;
    }
  }

  @Override
  public List<Integer> variables() {
    return ends;
  }

  @Override
  public double settled() {
    return settled(squares);
  }

  @Override
  public double gain(List<Integer> targets, boolean treated, Block block) {
    return settled(after(targets, block)) - settled();
  }

  @Override
  public void add(List<Integer> targets, boolean treated, Block block) {
    System.arraycopy(after(targets, block), 0, squares, 0, 2);
  }

  private double[] after(List<Integer> targets, Block block) {
    double[] more = squares.clone();
    for (int end = 0; end < 2; end++) {
      more[end] +=
          targets.contains(ends.get(end)) && !targets.contains(ends.get(1 - end))
              ? block.rows() * perRow[end]
              : 0;
    }
    return more;
  }

  private double settled(double[] all) {
    double tail = ExpectedGain.chance(Math.sqrt(all[0]) - NEEDED);
    double head = ExpectedGain.chance(Math.sqrt(all[1]) - NEEDED);
    return hiddenChance * ((1 - 2 * ONE_END) * tail * head + ONE_END * (tail + head))
        + (confirming
            ? (1 - hiddenChance) * ExpectedGain.chance(Math.sqrt(all[0]) - NEEDED - 0.5)
            : 0);
  }
}
