package io.github.tetradssd.evidence;

import io.github.tetradssd.Internal;

/**
 * What one experiment, real or simulated, measured about one edge.
 *
 * @param rows the number of rows
 * @param scatter the sums of what was randomised (u) and of the neighbour (v)
 * @param unit the unit of u in those sums, as a multiple of its planned spread
 */
@Internal
public record Readings(int rows, Scatter scatter, double unit) {
  /** Returns the sums with u in units of its planned spread. */
  Scatter inPlannedUnits() {
    return new Scatter(scatter.uu() * unit * unit, scatter.uv() * unit, scatter.vv());
  }
}
