package io.github.tetradssd.intervention;

import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.model.Doses;
import io.github.tetradssd.study.arms.Comparison;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A discrete neighbour, which is tested by the share of each arm's units at some of its levels. */
enum CountedReadout implements Readout {
  INSTANCE;

  @Override
  public List<String> counted(Supplier<Response> response) {
    return response.get().counted();
  }

  @Override
  public boolean needsPrediction(Weighing weighing) {
    return true;
  }

  /** The rates are predicted for the measured shift, to two digits. */
  @Override
  public Analysis ofTreatment(EdgeQuestion edge, Weighing weighing) {
    return seen ->
        edge.prediction()
            .get()
            .whenShifted(Words.rounded(2 * seen.unit(), 2))
            .analysis(weighing)
            .logBf01(seen);
  }

  @Override
  public double drawDrift(double drift, RandomGenerator random) {
    return 0;
  }

  /**
   * A pair cannot show a rate. Where all batches divide alike between the arms, pooling them adds
   * no bias.
   */
  @Override
  public Readings ofArms(String neighbor, List<Readings.Batch> batches, double drift) {
    List<Readings.Batch> both = Comparison.usable(neighbor, batches);
    if (Readings.areSmall(both)
        && both.stream().allMatch(batch -> batch.treated().n() == batch.control().n())) {
      both =
          List.of(
              both.stream()
                  .reduce(
                      (a, b) ->
                          new Readings.Batch(
                              a.treated().plus(b.treated()), a.control().plus(b.control())))
                  .orElseThrow());
    }
    return Readings.ofArms(both, drift);
  }

  /**
   * Compares the doses above each batch's mean with those below, with rates predicted for the doses
   * that were given.
   */
  @Override
  public Trial ofDoses(
      Dose dose, ExperimentData data, String neighbor, EdgeQuestion edge, EdgeRows rows) {
    if (!rows.table().matrices().isEmpty()) {
      throw new UnusableData(
          "a covariance matrix cannot say how often " + neighbor + " is at each level");
    }
    Response response =
        edge.prediction()
            .get()
            .whenSet(
                new Doses(
                    dose.spread(),
                    octiles(rows, -1, dose.scale()),
                    octiles(rows, 1, dose.scale())));
    return Trial.ofArms(
        rows,
        own -> ofArms(neighbor, own.arms(own.neighbor()), 0),
        response.analysis(dose.weighing()),
        () -> response,
        0,
        dose.weighing());
  }

  /** Returns eight doses that stand for those on one side, in SDs from the observational mean. */
  private static List<Double> octiles(EdgeRows rows, int side, Scale scale) {
    double[] sides = rows.sides();
    double[] sorted =
        IntStream.range(0, sides.length)
            .filter(row -> sides[row] == side)
            .mapToDouble(row -> (rows.given()[row] - scale.mean().orElse(0)) / scale.sd())
            .sorted()
            .toArray();
    return IntStream.range(0, 8)
        .mapToObj(i -> sorted[(int) ((i + 0.5) / 8 * sorted.length)])
        .toList();
  }
}
