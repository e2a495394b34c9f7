package io.github.tetradssd.world;

import io.github.tetradssd.Internal;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * Some units that are all handled alike, in the numbers of a coded study.
 *
 * @param rows how many there are
 * @param doses each unit's value of each variable that is set
 * @param shifts how far each treated variable is pushed
 */
@Internal
public record PlannedArm(
    int rows, SortedMap<Integer, double[]> doses, SortedMap<Integer, Double> shifts)
    implements World.Act {
  /** Returns units that are left alone. */
  public static PlannedArm untreated(int rows) {
    return new PlannedArm(rows, new TreeMap<>(), new TreeMap<>());
  }

  @Override
  public double on(int row, int variable, double usual) {
    double[] set = doses.get(variable);
    return set != null ? set[row] : usual + shifts.getOrDefault(variable, 0.0);
  }

  /**
   * Returns each variable's values in a world, where the arm's means drift by so many residual SDs.
   */
  public double[][] runIn(World world, double drift, RandomGenerator random) {
    double[] offsets =
        world.mechanisms().stream()
            .mapToDouble(own -> drift * own.noise() * random.nextGaussian())
            .toArray();
    return world.run(
        rows, (row, variable, usual) -> on(row, variable, usual + offsets[variable]), random);
  }
}
