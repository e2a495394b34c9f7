package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.world.Assignment;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * One possible truth about a component. An experiment on one target gives just the sums that its
 * tests need, in standard units, which can be far quicker than making its rows.
 */
@Internal
public interface ComponentWorld {
  /** Some units that were treated alike. A neighbour goes by its place among the target's. */
  interface Group {
    /** Returns the target, if it is continuous. */
    Summary target();

    /** Returns a continuous neighbour, or whether a discrete one is at a counted level. */
    Summary neighbor(int place, List<String> counted);
  }

  /** Some units that were given doses. */
  interface Dosed {
    /**
     * Reads a continuous neighbour, or whether a discrete one is at a counted level above and below
     * the doses' centre.
     */
    Readings neighbor(int place, List<String> counted);
  }

  /**
   * How doses are drawn.
   *
   * @param n the number of units
   * @param centred whether the sums are about the experiment's own means
   * @param spread the doses' standard deviation
   * @param design their shape
   * @param squares their sum of squares over their variance, if the design fixes it
   */
  record Dosing(int n, boolean centred, double spread, Design design, OptionalDouble squares) {
    /** Returns the readings of a continuous neighbour, from its sums with the target. */
    public Readings readings(Scatter sums) {
      return Readings.ofDose(n, centred ? n - 1 : n, sums, 1);
    }
  }

  /** Returns each vertex's place in a causal order. */
  int[] positions();

  /** Sets a continuous target to random values. */
  Dosed set(int target, Dosing dosing, RandomGenerator random);

  /** Runs units that all have the same done to a target. */
  Group arm(int target, Assignment done, int n, RandomGenerator random);

  /** Runs untreated units. Every experiment in this world gets the same units. */
  Group sharedControls(int target, int n, RandomGenerator random);
}
