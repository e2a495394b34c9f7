package io.github.tetradssd.model.mixed;

import io.github.tetradssd.Internal;
import io.github.tetradssd.world.Mechanism;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * How one discrete variable depends on its parents: by a table, or by logistic regressions if a
 * parent is continuous.
 */
@Internal
public final class DiscreteFamily {
  private final int[] members;
  private final Frame frame;
  private final Mechanisms mechanisms;
  private final int[] parents;
  private final ToDoubleFunction<double[]> chance;

  /**
   * Takes the rows to fit.
   *
   * @param members the variable, and then its parents
   * @param columns each one's values, or the numbers of its levels
   * @param levels each one's count of levels, or 0 if it is continuous
   */
  public DiscreteFamily(int[] members, IntFunction<double[]> columns, IntUnaryOperator levels) {
    this.members = members;
    frame =
        new Frame(
            Arrays.stream(members).mapToObj(columns).toArray(double[][]::new),
            Arrays.stream(members).map(levels).toArray());
    mechanisms = new Mechanisms(frame);
    parents = IntStream.range(1, members.length).toArray();
    chance = mechanisms.fittedChance(0, parents);
  }

  /** Draws a mechanism from the posterior. */
  public Mechanism draw(RandomGenerator random) {
    Mechanism drawn = mechanisms.draw(0, parents, random);
    return (unit, own) -> drawn.draw(family(member -> unit[member]), own);
  }

  /**
   * Returns the mean log chance of some rows of every variable, under the mechanism that fits best.
   */
  public double meanLogChance(double[][] columns) {
    return IntStream.range(0, columns[0].length)
        .mapToDouble(row -> logChance(member -> columns[member][row]))
        .average()
        .orElse(0);
  }

  /** Returns that of one row, given each member's value. */
  public double logChance(IntToDoubleFunction value) {
    return Math.log(Math.max(1e-9, chance.applyAsDouble(family(value))));
  }

  private double[] family(IntToDoubleFunction value) {
    double[] own = new double[members.length];
    for (int i = 0; i < own.length; i++) {
      double given = value.applyAsDouble(members[i]);
      own[i] =
          frame.isDiscrete(i)
              ? given
              : frame.scale(i).sd() == 0 ? 0 : frame.scale(i).standardise(given);
    }
    return own;
  }
}
