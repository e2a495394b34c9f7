package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Summary;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** One possible truth about a component, in standard units, in which experiments can be run. */
@Internal
public interface World {
  /** Returns each vertex's place in a causal order. */
  int[] positions();

  /**
   * Sets a target to random values, and returns its sums with each of its neighbours in order.
   *
   * @param degrees the number of rows, less one if they are centred
   * @param spread the values' standard deviation
   * @param squares their sum of squares over their variance, if the design fixes it
   */
  Scatter[] set(
      int target, int degrees, double spread, OptionalDouble squares, RandomGenerator random);

  /**
   * Draws an arm in which an amount is added to a target, on top of its usual causes.
   *
   * @return the target and each of its neighbours in order
   */
  List<Summary> shifted(int target, double amount, int n, RandomGenerator random);

  /** Like {@link #shifted} by nothing, but every experiment in this world gets the same units. */
  List<Summary> sharedControls(int target, int n, RandomGenerator random);
}
