package io.github.tetradssd.intervention;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.study.arms.Comparison;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.arms.LevelNames;
import io.github.tetradssd.study.arms.OpposedTreatments;
import io.github.tetradssd.study.checks.UnexpectedResponses;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The data of treated units and their controls, and checks that only the treatment sets them apart.
 */
final class ShiftResults implements Results {
  private final ExperimentData data;
  private final OptionalDouble stated;
  private final Scale scale;
  private final double drift;
  private final Weighing weighing;
  private final LevelNames names;
  private final Comparison comparison;
  private final Optional<Delivery> measured;

  /** Takes the shift in SDs, if the user stated one. */
  ShiftResults(
      ExperimentData given, OptionalDouble stated, Scale scale, double drift, Weighing weighing) {
    this.stated = stated;
    this.scale = scale;
    this.drift = drift;
    this.weighing = weighing;
    data = given.controls().isEmpty() ? given : OpposedTreatments.keepOneDirection(given, stated);
    names = new LevelNames(data);
    if (data.controls().isEmpty()) {
      throw new InputException(
          "The experiment on "
              + Words.oneLine(data.target())
              + " is a treatment, but it has no controls. Give them with --control, or use"
              + " --controls observational.");
    }
    if (data.hasObservedControls()) {
      data.warnOnce(Shift.warningOfObservedControls(drift));
    }
    comparison = Comparison.withControls(data, data.rows(), drift);
    measured = measure(() -> comparison.arms(data.target(), rows -> rows.summary(data.target())));
    if (measured.filter(delivery -> !delivery.clear() && delivery.shortOfStated()).isPresent()) {
      warnOfWeakness();
    }
  }

  @Override
  public boolean isUsable() {
    return true;
  }

  @Override
  public OptionalDouble shift() {
    return measured.filter(Delivery::clear).stream().mapToDouble(Delivery::shift).findAny();
  }

  @Override
  public Trial trial(String neighbor, EdgeQuestion edge) {
    EdgeRows rows = comparison.rows(table -> names.outcome(table, neighbor, counted(edge)));
    if (measured.isEmpty() && stated.isEmpty() && edge.readout().needsPrediction(weighing)) {
      throw new UnusableData(
          "informed evidence needs to know how far "
              + data.target()
              + " moved; record it in both arms, or give --shift");
    }
    return Trial.ofArms(
        rows,
        own ->
            delivery(own)
                .readings(edge.readout().ofArms(neighbor, own.arms(own.neighbor()), drift)),
        edge.readout().ofTreatment(edge, weighing),
        () -> edge.prediction().get().whenShifted(delivery(rows).shift()),
        drift,
        weighing);
  }

  @Override
  public void withheld() {
    warnOfWeakness();
  }

  @Override
  public void check(CausalGraph oriented) {
    UnexpectedResponses.check(
        data,
        oriented,
        (variable, counted) ->
            Readings.ofArms(
                comparison.arms(variable, rows -> names.summary(rows, variable, counted)), drift),
        drift);
  }

  private List<String> counted(EdgeQuestion edge) {
    return edge.readout().counted(() -> edge.prediction().get().whenShifted(expectedShift()));
  }

  private double expectedShift() {
    return stated.orElse(Delivery.USUAL_SHIFT);
  }

  /** Where the target was not recorded, the treatment is trusted to have worked. */
  private Delivery delivery(EdgeRows rows) {
    return measure(() -> Comparison.usable(data.target(), rows.arms(rows.target())))
        .orElse(new Delivery(expectedShift(), true, false));
  }

  private Optional<Delivery> measure(Supplier<List<Readings.Batch>> target) {
    try {
      return Optional.of(Delivery.of(target.get(), scale.sd(), expectedShift()));
    } catch (UnusableData e) {
      return Optional.empty();
    }
  }

  private void warnOfWeakness() {
    data.warn(
        WarningCode.WEAK_INTERVENTION,
        List.of(),
        "did not clearly move "
            + data.target()
            + ": the arms differ by "
            + Words.fixed(measured.orElseThrow().shift(), 2)
            + " SDs. If the treatment failed, nothing would respond, so no edge is concluded to"
            + " point into it. Check the treatment, or add units.");
  }
}
