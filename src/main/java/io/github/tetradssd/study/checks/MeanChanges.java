package io.github.tetradssd.study.checks;

import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.DoseBatches;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.arms.LineFit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the means of a dose's target and of one neighbour differ from those of the observations.
 *
 * @param target the change of the target's mean
 * @param neighbor the change of the neighbour's
 * @param slope the neighbour's slope on the target, within the experiment's batches
 * @param unexplained the neighbour's change less what that slope predicts
 * @param degrees the degrees of freedom of the fit
 */
record MeanChanges(
    Estimate target, Estimate neighbor, double slope, Estimate unexplained, int degrees) {
  /** A value with its standard error. */
  record Estimate(double value, double error) {
    double errorsFrom(double other) {
      return Math.abs(value - other) / error;
    }
  }

  /** Returns nothing if the rows or the observations cannot tell. */
  static Optional<MeanChanges> of(
      ExperimentData data, StudyTable table, String neighbor, double drift) {
    try {
      Moments before = data.observed().moments(List.of(data.target(), neighbor), List.of());
      EdgeRows rows = DoseBatches.rows(table, data.target(), table.numbers(neighbor));
      LineFit fit = rows.fit();
      return before.mean(0).isPresent() && fit.residualDegrees() > 0 && fit.sums().uu() > 0
          ? Optional.of(of(rows, fit, before, drift))
          : Optional.empty();
    } catch (UnusableData e) {
      return Optional.empty();
    }
  }

  /** Returns the change of the neighbour that the slope predicts. */
  double predicted() {
    return slope * target.value();
  }

  private static MeanChanges of(EdgeRows rows, LineFit fit, Moments before, double drift) {
    Estimate target = change(LineFit.whereBoth(rows.given(), rows.neighbor()), before, 0);
    Estimate neighbor = change(LineFit.whereBoth(rows.neighbor(), rows.given()), before, 1);
    double slope = fit.slope();
    double noise = fit.residualSquares() / fit.residualDegrees();
    double observedNoise =
        square(before.sd(1))
            - 2 * slope * before.correlation(0, 1) * before.sd(0) * before.sd(1)
            + square(slope * before.sd(0));
    double variance =
        noise * (2 * square(drift) + 1.0 / fit.rows() + square(target.value()) / fit.sums().uu())
            + observedNoise / before.rows()
            + batchVariance(rows, fit, noise);
    return new MeanChanges(
        target,
        neighbor,
        slope,
        new Estimate(neighbor.value() - slope * target.value(), Math.sqrt(variance)),
        fit.residualDegrees());
  }

  private static Estimate change(double[] values, Moments before, int column) {
    Summary now = Summary.of(values);
    return new Estimate(
        now.mean() - before.mean(column).orElseThrow(),
        Math.sqrt(
            now.squares() / (now.n() - 1) / now.n() + square(before.sd(column)) / before.rows()));
  }

  /**
   * Returns the variance that differences between batches add to the mean distance from the line.
   */
  private static double batchVariance(EdgeRows rows, LineFit fit, double noise) {
    int batches = fit.rows() - fit.degrees();
    double[] distances =
        IntStream.range(0, rows.given().length)
            .mapToDouble(row -> rows.neighbor()[row] - fit.slope() * rows.given()[row])
            .toArray();
    return batches < 2
        ? 0
        : Math.max(
                0,
                (Summary.of(distances).squares() - fit.residualSquares()) / (batches - 1) - noise)
            / fit.rows();
  }

  private static double square(double x) {
    return x * x;
  }
}
