package io.github.tetradssd.intervention;

import io.github.tetradssd.InputException;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.graph.CausalGraph;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The data of treated units and their controls, and checks that only the treatment sets them apart.
 */
final class ShiftResults implements Results {
  private final Shift shift;
  private final ExperimentData data;
  private final LevelNames names;
  private final Optional<Delivery> measured;
  private boolean warned;

  ShiftResults(Shift shift, ExperimentData data) {
    this.shift = shift;
    this.data = data;
    names = new LevelNames(data);
    if (data.controls().isEmpty()) {
      throw new InputException(
          "The experiment on "
              + Words.oneLine(data.target())
              + " is a treatment, but it has no controls. Give them with --control, or use"
              + " --controls observational.");
    }
    measured = measure();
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
    if (measured.isEmpty()
        && !data.shiftIsStated()
        && (edge.discrete() || shift.weighing().isInformed())) {
      throw new UnusableData(
          "informed evidence needs to know how far "
              + data.target()
              + " moved; record it in both arms, or give --shift");
    }
    Readings readings =
        measured
            .orElse(new Delivery(shift.sds(), true, false))
            .readings(arms(neighbor, shift.counted(edge)), shift.drift());
    if (!edge.discrete() && !(readings.scatter().vv() > 0)) {
      throw new UnusableData(neighbor + " is constant there");
    }
    return Trial.ofArms(
        readings,
        shift.analysis(edge),
        () -> edge.prediction().get().whenShifted(2 * readings.unit()),
        shift.drift(),
        shift.weighing());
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
        (variable, counted) -> Readings.ofArms(arms(variable, counted), shift.drift()),
        shift.drift());
  }

  private List<Readings.Batch> arms(String variable, List<String> counted) {
    return data.arms(variable, rows -> names.summary(rows, variable, counted));
  }

  private Optional<Delivery> measure() {
    try {
      return Optional.of(
          Delivery.of(arms(data.target(), List.of()), shift.scale().sd(), shift.sds()));
    } catch (UnusableData e) {
      return Optional.empty(); // the stated shift stands in
    }
  }

  private void warnOfWeakness() {
    if (!warned) {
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
    warned = true;
  }
}
