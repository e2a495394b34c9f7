package io.github.tetradssd.study.arms;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Explained;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * The rows on which one edge is tested. A missing value is NaN.
 *
 * @param table the rows
 * @param batches the groups within which they are compared
 * @param dosed whether each row was given a dose, and not one of two arms
 * @param given what was randomised: the dose, or 1 and -1 for the arms
 * @param target the target's value, where it is continuous and was recorded
 * @param neighbor the neighbour's value, or whether it is at a counted level
 */
@Internal
public record EdgeRows(
    StudyTable table,
    Grouping batches,
    boolean dosed,
    double[] given,
    double[] target,
    double[] neighbor) {
  /** Labels that explain this share of what was randomised were each given one arm or dose. */
  private static final double ONE_TO_EACH = 0.9;

  /** Returns these rows with the values of some taken out. */
  public EdgeRows without(int[] rows) {
    UnaryOperator<double[]> blanked =
        values -> {
          double[] rest = values.clone();
          Arrays.stream(rows).forEach(row -> rest[row] = Double.NaN);
          return rest;
        };
    return new EdgeRows(
        table,
        batches,
        dosed,
        blanked.apply(given),
        blanked.apply(target),
        blanked.apply(neighbor));
  }

  /**
   * Returns these rows as they would be tested if some labels were batches or samples. Where each
   * label had one arm or dose, its first row stands for it. Otherwise rows are compared within each
   * label.
   */
  public EdgeRows allowingFor(Grouping labels) {
    Grouping finer = batches.and(labels);
    if (Explained.by(labels, batches, given).share() < ONE_TO_EACH) {
      return new EdgeRows(table, finer, dosed, given, target, neighbor);
    }
    return without(
        finer.members().stream().flatMapToInt(rows -> Arrays.stream(rows).skip(1)).toArray());
  }

  /** Returns each row's arm as 1 or -1. Doses form two arms, above and below their batch's mean. */
  public double[] sides() {
    return dosed
        ? Arrays.stream(batches.centre(given))
            .map(gap -> Double.isNaN(gap) ? gap : gap >= 0 ? 1 : -1)
            .toArray()
        : given;
  }

  /** Returns some values of these rows in the two arms of each batch. */
  public List<Readings.Batch> arms(double[] values) {
    double[] sides = sides();
    BiFunction<int[], Integer, Summary> arm =
        (rows, side) ->
            Summary.of(
                Arrays.stream(rows)
                    .filter(row -> sides[row] == side)
                    .mapToDouble(row -> values[row])
                    .toArray());
    return batches.members().stream()
        .map(rows -> new Readings.Batch(arm.apply(rows, 1), arm.apply(rows, -1)))
        .toList();
  }

  /** Regresses the neighbour on what was randomised, within batches. */
  public LineFit fit() {
    return LineFit.of(given, neighbor, batches);
  }
}
