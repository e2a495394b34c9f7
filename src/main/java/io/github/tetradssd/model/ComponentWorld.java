package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Summary;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * One possible truth about a component. Besides making rows, it has shortcuts for an experiment on
 * one target: they give just the sums that its tests need, in standard units, and far sooner.
 */
@Internal
public interface ComponentWorld extends World {
  /** Some units that were treated alike. A neighbour goes by its place among the target's. */
  interface Group {
    /** Returns the target, if it is continuous. */
    Summary target();

    /** Returns a continuous neighbour, or whether a discrete one is at a counted level. */
    Summary neighbor(int place, List<String> counted);
  }

  /** Some units that were given doses. */
  interface Dosed {
    /** Returns the sums of the target and a continuous neighbour. */
    Scatter sums(int place);

    /**
     * Returns whether a discrete neighbour is at a counted level, above and below the doses'
     * centre.
     */
    default Readings.Batch halves(int place, List<String> counted) {
      throw new IllegalStateException("every variable is continuous");
    }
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
  record Dosing(int n, boolean centred, double spread, Design design, OptionalDouble squares) {}

  /** Returns each vertex's place in a causal order. */
  int[] positions();

  /** Sets a continuous target to random values. */
  Dosed set(int target, Dosing dosing, RandomGenerator random);

  /** Adds an amount to a continuous target, on top of its usual causes. */
  Group shifted(int target, double amount, int n, RandomGenerator random);

  /** Like {@link #shifted} by nothing, but every experiment in this world gets the same units. */
  Group sharedControls(int target, int n, RandomGenerator random);

  /** Sets a discrete target to one level. */
  default Group fixed(int target, String level, int n, RandomGenerator random) {
    throw new IllegalStateException("every variable is continuous");
  }
}
