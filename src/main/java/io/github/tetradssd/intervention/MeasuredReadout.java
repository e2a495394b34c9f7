package io.github.tetradssd.intervention;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.study.arms.Comparison;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A continuous neighbour, which is tested by its correlation with what was randomised. */
enum MeasuredReadout implements Readout {
  INSTANCE;

  @Override
  public List<String> counted(Supplier<Response> response) {
    return List.of();
  }

  @Override
  public boolean needsPrediction(Weighing weighing) {
    return weighing.isInformed();
  }

  /** The prediction is for a shift of one SD, and the test scales it by the readings. */
  @Override
  public Analysis ofTreatment(EdgeQuestion edge, Weighing weighing) {
    return edge.analysis(weighing, prediction -> prediction.whenShifted(1));
  }

  @Override
  public double drawDrift(double drift, RandomGenerator random) {
    return drift * random.nextGaussian();
  }

  @Override
  public Readings ofArms(String neighbor, List<Readings.Batch> batches, double drift) {
    Readings readings = Readings.ofArms(Comparison.usable(neighbor, batches), drift);
    if (!(readings.scatter().vv() > 0)) {
      throw new UnusableData(neighbor + " is constant there");
    }
    return readings;
  }

  @Override
  public Trial ofDoses(
      Dose dose, ExperimentData data, String neighbor, EdgeQuestion edge, EdgeRows rows) {
    return new Trial(
        rows,
        own -> sums(dose, data, List.of(data.target(), neighbor), own),
        dose.analysis(edge),
        fresh -> fresh);
  }

  /** The sums are in the experiment's own SDs, so that no choice of units can overflow them. */
  private static Readings sums(Dose dose, ExperimentData data, List<String> ends, EdgeRows rows) {
    List<Moments> matrices =
        rows.table().matrices().stream()
            .map(matrix -> matrix.data().moments(ends, List.of()))
            .toList();
    Moments units =
        !matrices.isEmpty()
            ? matrices.get(0)
            : DataTable.builder()
                .continuous(ends.get(0), rows.given())
                .continuous(ends.get(1), rows.neighbor())
                .build()
                .moments(ends, List.of());
    double[] u = Arrays.stream(rows.given()).map(value -> value / units.sd(0)).toArray();
    double[] v = Arrays.stream(rows.neighbor()).map(value -> value / units.sd(1)).toArray();
    LineFit fit = LineFit.of(u, v, rows.batches());
    Scatter sums = fit.sums();
    int count = fit.rows();
    int degrees = fit.degrees();
    for (Moments matrix : matrices) {
      double x = matrix.sd(0) / units.sd(0);
      double y = matrix.sd(1) / units.sd(1);
      int m = matrix.rows() - 1;
      sums = sums.plus(new Scatter(m * x * x, m * matrix.correlation(0, 1) * x * y, m * y * y));
      count += matrix.rows();
      degrees += m;
    }
    if (degrees < 2 || !(sums.uu() > 0 && sums.vv() > 0)) {
      throw new UnusableData("too few rows of any one batch differ in both " + Words.list(ends));
    }
    double unit = units.sd(0) / dose.scale().sd();
    boolean namedBatches = rows.batches().count() > rows.table().byOrigin().size();
    return dose.centred() || namedBatches
        ? Readings.ofDose(count, degrees, sums, unit)
        : Readings.ofDose(
            count,
            count,
            aboutKnownMeans(u, v, data.observed().moments(ends, List.of()), units),
            unit);
  }

  /** The paper takes the means as known: here they are the observational ones. */
  private static Scatter aboutKnownMeans(double[] u, double[] v, Moments known, Moments units) {
    if (known.mean(0).isEmpty() || units.mean(0).isEmpty()) {
      throw new UnusableData(
          "the published method needs the means, which a covariance matrix lacks; use the adjusted"
              + " method");
    }
    Scatter sums = new Scatter(0, 0, 0);
    for (int row = 0; row < u.length; row++) {
      double x = u[row] - known.mean(0).orElseThrow() / units.sd(0);
      double y = v[row] - known.mean(1).orElseThrow() / units.sd(1);
      sums = Double.isNaN(x + y) ? sums : sums.plus(new Scatter(x * x, x * y, y * y));
    }
    return sums;
  }
}
