package io.github.tetradssd.evidence;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.Optional;

/**
 * What one experiment, real or simulated, measured about one edge.
 *
 * @param rows the number of rows
 * @param degrees m, the rows less one for each mean that was estimated
 * @param scatter the sums of what was randomised (u) and of the neighbour (v); two arms are u = -1
 *     and 1
 * @param unit how far the target moves for each 1 of u, in its observational SDs; negative if down
 * @param batches the neighbour in each batch's two arms, if there are arms
 * @param delivered whether the target is known or assumed to have moved
 */
@Internal
public record Readings(
    int rows, int degrees, Scatter scatter, double unit, List<Batch> batches, boolean delivered) {
  /**
   * Two arms that were run side by side.
   *
   * @param treated the arm with u = 1
   * @param control the arm with u = -1
   */
  public record Batch(Summary treated, Summary control) {}

  /** Returns the readings of a dose. */
  public static Readings ofDose(int rows, int degrees, Scatter scatter, double unit) {
    return new Readings(rows, degrees, scatter, unit, List.of(), true);
  }

  /**
   * Compares arms within each batch, and weighs the batches by their W. In {@link #areSmall small}
   * batches the noise is also measured by how the difference varies between them, as in a paired t
   * test.
   *
   * @param drift the SD of a batch difference between the arms, in SDs of the neighbour
   */
  public static Readings ofArms(List<Batch> batches, double drift) {
    int rows = 0;
    double squares = 0;
    double w = 0;
    double uv = 0;
    for (Batch batch : batches) {
      double weight = weight(batch.treated().n(), batch.control().n(), drift);
      rows += batch.treated().n() + batch.control().n();
      squares += batch.treated().squares() + batch.control().squares();
      w += weight;
      uv += weight * (batch.treated().mean() - batch.control().mean()) / 2;
    }
    int degrees = rows - 2 * batches.size() + 1;
    if (areSmall(batches)) {
      for (Batch batch : batches) {
        double gap = (batch.treated().mean() - batch.control().mean()) / 2 - uv / w;
        squares += weight(batch.treated().n(), batch.control().n(), 0) * gap * gap;
      }
      degrees += batches.size() - 1;
    }
    return new Readings(rows, degrees, new Scatter(w, uv, squares + uv * uv / w), 1, batches, true);
  }

  /**
   * Returns whether batches have under three units on average, as pairs do, and so show little of
   * the noise within their arms.
   */
  public static boolean areSmall(List<Batch> batches) {
    int rows = 0;
    for (Batch batch : batches) {
      rows += batch.treated().n() + batch.control().n();
    }
    return rows < 3 * batches.size();
  }

  /** Returns W, the number of units in equal arms without drift that would be as precise. */
  public static double weight(int treated, int controls, double drift) {
    return 4 / (1.0 / treated + 1.0 / controls + drift * drift);
  }

  /** Returns these readings with what is known of how far the target moved. */
  public Readings with(double otherUnit, boolean moved) {
    return new Readings(rows, degrees, scatter, otherUnit, batches, moved);
  }

  /** Returns the correlation of u and v, which is 0 if v does not vary. */
  public double correlation() {
    return scatter.vv() > 0 ? scatter.correlation() : 0;
  }

  /** Returns the difference of the arms' means. */
  public double difference() {
    return 2 * scatter.uv() / scatter.uu();
  }

  /** Returns the neighbour's sum of squares that u leaves unexplained. */
  public double residualSquares() {
    return Math.max(0, scatter.vv() - scatter.uv() * scatter.uv() / scatter.uu());
  }

  /** Returns r&sup2; / (1 - r&sup2;), which is t&sup2; / (m - 1). */
  public double odds() {
    double r = correlation();
    return r * r / ((1 - r) * (1 + r));
  }

  /**
   * Returns the decisive direction, if any. Where the target may not have moved, no response says
   * nothing.
   */
  public Optional<Hypothesis> verdict(Thresholds thresholds, double logBf) {
    return thresholds.decide(logBf).filter(found -> delivered || found == Hypothesis.H1);
  }

  /** Returns the sums with u in units of so many observational SDs. */
  public Scatter inUnitsOf(double spread) {
    double scale = unit / spread;
    return new Scatter(scatter.uu() * scale * scale, scatter.uv() * scale, scatter.vv());
  }
}
