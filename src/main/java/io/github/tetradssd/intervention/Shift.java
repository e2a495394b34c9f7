package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * A treatment that pushes its target one way while the target's usual causes go on acting, as a
 * drug or a knock-down does. What is randomised is the arm, so each neighbour is compared between
 * the arms.
 *
 * @param sds how far the target moves, in its observational SDs
 * @param controls where the controls come from
 * @param sharedSize their number, if they are shared
 * @param drift the SD of a batch difference between the arms, in SDs of a neighbour
 * @param weighing how the evidence is weighed
 * @param scale the target's scale
 */
@Internal
public record Shift(
    double sds, Controls controls, int sharedSize, double drift, Weighing weighing, Scale scale)
    implements Intervention {
  /**
   * A shift of this many standard errors is measured well enough to predict a discrete neighbour's
   * rates from.
   */
  private static final double CLEAR = 7;

  @Override
  public double spread() {
    return Math.abs(sds) / 2;
  }

  @Override
  public int step() {
    return layout().arms();
  }

  @Override
  public int sharedControls() {
    return controls == Controls.SHARED ? sharedSize : 0;
  }

  @Override
  public List<Arm> arms(int n) {
    Arm treated = arm(Arm.TREATED, layout().treated(n), sds);
    return controls == Controls.OWN
        ? List.of(treated, arm(Arm.CONTROL, layout().control(n), 0))
        : List.of(treated);
  }

  @Override
  public List<Assignment> assign(int n, RandomGenerator random) {
    return arms(n).stream()
        .flatMap(
            arm ->
                Collections.nCopies(
                    arm.n(), Assignment.shifted(arm.label(), arm.shift().orElseThrow()))
                    .stream())
        .toList();
  }

  @Override
  public Response response(EdgeQuestion edge) {
    return edge.prediction().get().whenShifted(sds);
  }

  @Override
  public PowerCurve curve(EdgeQuestion edge) {
    return response(edge).curve(edge.priorH0(), edge.thresholds(), layout(), weighing);
  }

  @Override
  public Analysis analysis(EdgeQuestion edge) {
    return edge.readout().ofTreatment(edge, weighing);
  }

  @Override
  public List<Readings> simulate(
      ComponentWorld world, int target, List<EdgeQuestion> edges, int n, RandomGenerator random) {
    ComponentWorld.Group treated =
        world.arm(target, Assignment.shifted(Arm.TREATED, sds), layout().treated(n), random);
    ComponentWorld.Group control =
        controls == Controls.OWN
            ? world.arm(target, Assignment.shifted(Arm.CONTROL, 0), layout().control(n), random)
            : world.sharedControls(target, layout().controls(), random);
    Delivery delivery =
        Delivery.of(List.of(new Readings.Batch(treated.target(), control.target())), 1, sds);
    List<Readings> readings = new ArrayList<>();
    for (EdgeQuestion edge : edges) {
      List<String> counted = counted(edge);
      Summary drifted =
          treated.neighbor(readings.size(), counted).moved(edge.readout().drawDrift(drift, random));
      readings.add(
          delivery.readings(
              Readings.ofArms(
                  List.of(new Readings.Batch(drifted, control.neighbor(readings.size(), counted))),
                  drift)));
    }
    return readings;
  }

  @Override
  public String instruction(String target) {
    double change = sds * scale.sd();
    return (sds > 0 ? "raise " : "lower ")
        + target
        + " by about "
        + (scale.logged()
            ? Words.measure(100 * Math.abs(StrictMath.expm1(change))) + "%"
            : Words.measure(Math.abs(change)))
        + " with a treatment";
  }

  @Override
  public Results read(ExperimentData data) {
    return new ShiftResults(data, OptionalDouble.of(sds), scale, drift, weighing);
  }

  @Override
  public List<Warning> warnings() {
    return controls == Controls.OBSERVATIONAL
        ? List.of(warningOfObservedControls(drift))
        : List.of();
  }

  static Warning warningOfObservedControls(double drift) {
    return WarningCode.OBSERVATIONAL_CONTROLS.saying(
        "The observational rows serve as controls, but nothing was randomised against them."
            + " Any drift since they were collected will read as an effect"
            + (drift == 0
                ? "; allow for some with --drift, or run fresh controls."
                : ", beyond the " + Words.plain(drift) + " SDs allowed for."));
  }

  @Override
  public Wording wording() {
    String source =
        switch (controls) {
          case OWN -> "controls of its own";
          case SHARED -> "one group of controls that all experiments share";
          case OBSERVATIONAL -> "the observational rows";
        };
    return new Wording(
        "Shift",
        "push one way",
        "Give the treatment, which should move its target by the amount in brackets, to units"
            + " chosen at random, and measure the target and its neighbours in every arm.",
        "Each edge is tested by treating one end, comparing the other between treated units and"
            + " controls, and computing "
            + weighing.describe("the fractional Bayes factor for no difference"),
        "Each treatment is compared with "
            + source
            + (drift == 0
                ? "."
                : ", allowing for a batch difference of "
                    + Words.plain(drift)
                    + " standard deviations."),
        "each treatment moves its target and nothing else, in units that otherwise resemble the"
            + " controls",
        "An arrow from a treatment holds only if it moved its target, and nothing else differs"
            + " between the arms. The data can check this only for the variables that they"
            + " record.",
        "A stronger treatment, less drift, more controls",
        true);
  }

  private Layout layout() {
    double least = 4 * CLEAR * CLEAR / (sds * sds);
    return controls == Controls.OWN
        ? new Layout(2, 0, drift, least)
        : new Layout(1, controls == Controls.SHARED ? sharedSize : scale.rows(), drift, least);
  }

  private Arm arm(String label, int n, double shift) {
    double mean = scale.logged() ? scale.mean().orElseThrow() : 0;
    return new Arm(
        label,
        n,
        OptionalDouble.of(shift),
        OptionalDouble.of(scale.asMeasured(mean + shift * scale.sd()) - scale.asMeasured(mean)),
        Optional.empty());
  }
}
