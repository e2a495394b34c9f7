package io.github.tetradssd.model.mixed;

import io.github.tetradssd.Internal;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * How one discrete variable depends on its parents: by a table, or by logistic regressions if a
 * parent is continuous.
 */
@Internal
public final class DiscreteFamily {
  private final Frame frame;
  private final Mechanisms mechanisms;
  private final int[] parents;

  /**
   * Takes the rows to fit.
   *
   * @param columns the numbers of the variable's levels, and then each parent's values
   * @param levels each column's count of levels, or 0 if it is continuous
   */
  public DiscreteFamily(double[][] columns, int[] levels) {
    frame = new Frame(columns, levels);
    mechanisms = new Mechanisms(frame);
    parents = IntStream.range(1, columns.length).toArray();
  }

  /**
   * Draws a mechanism from the posterior. It gives the variable's column for columns of the family,
   * and is for one thread.
   */
  public BiFunction<double[][], RandomGenerator, double[]> draw(RandomGenerator random) {
    Mechanisms.Mechanism drawn = mechanisms.draw(0, parents, random);
    return (columns, own) -> {
      double[] unit = new double[columns.length];
      double[] values = new double[columns[0].length];
      Arrays.setAll(values, row -> drawn.draw(fill(unit, columns, row), own));
      return values;
    };
  }

  /** Returns the mean log chance of any rows of the family, under the mechanism that fits best. */
  public ToDoubleFunction<double[][]> meanLogChance() {
    ToDoubleFunction<double[]> chance = mechanisms.fittedChance(0, parents);
    return columns -> {
      double[] unit = new double[columns.length];
      double sum = 0;
      for (int row = 0; row < columns[0].length; row++) {
        sum += Math.log(Math.max(1e-9, chance.applyAsDouble(fill(unit, columns, row))));
      }
      return sum / columns[0].length;
    };
  }

  private double[] fill(double[] unit, double[][] columns, int row) {
    for (int i = 0; i < unit.length; i++) {
      unit[i] =
          frame.isDiscrete(i)
              ? columns[i][row]
              : frame.scale(i).sd() == 0 ? 0 : frame.scale(i).standardise(columns[i][row]);
    }
    return unit;
  }
}
