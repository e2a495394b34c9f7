package io.github.tetradssd.proposal.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.Crossing;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.intervention.Readout;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.learning.outcome.Tested;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.design.Laboratory;
import io.github.tetradssd.proposal.screen.ScreenTarget;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.world.Assignment;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The experiment that would test one cause of the outcome, at any size.
 *
 * @param name the cause, or the label of a treatment
 * @param cause the probability that it is one
 * @param curve the chances of its test, if it is
 * @param step the number that its size is a multiple of
 * @param controls the controls that it needs beside its n units
 * @param units gives what is done to n units, of which some may be its own controls
 * @param planned what is done, unless it repeats an earlier experiment
 */
@Internal
public record LeverDesign(
    String name,
    double cause,
    PowerCurve curve,
    int step,
    int controls,
    IntFunction<List<Assignment>> units,
    Optional<Intervention> planned) {
  /** An earlier experiment's effect is summarised by so many points of its normal distribution. */
  private static final int POINTS = 20;

  /** Returns the design for one of the laboratory's targets, unless no world has a path from it. */
  public static Optional<LeverDesign> ofModel(
      Outcome outcome,
      StudyLayout study,
      int variable,
      double cause,
      Laboratory laboratory,
      double drift) {
    Outcome.Evidence evidence = outcome.evidence();
    if (!evidence.worlds().orElseThrow().haveCause(variable)) {
      return Optional.empty();
    }
    Settings settings = laboratory.settings();
    WorldPrediction prediction =
        new WorldPrediction(evidence, study, variable, laboratory.scale(variable));
    EdgeQuestion question =
        new EdgeQuestion(
            0.5, new Thresholds(settings.k(), settings.k()), Readout.of(false), () -> prediction);
    Intervention kind = laboratory.withItsControls(variable, drift).fittedTo(List.of(question));
    String name = study.name(variable);
    return Optional.of(
        new LeverDesign(
            name,
            cause,
            kind.curve(question),
            kind.step(),
            kind.sharedControls(),
            n -> kind.assign(n, Seeds.stream(settings.seed(), "doses" + name)),
            Optional.of(kind)));
  }

  /**
   * Returns the design that repeats an inconclusive experiment, for the effect that it suggests.
   */
  public static LeverDesign repeating(
      ScreenTarget target, Tested tested, double cause, Settings settings, double drift) {
    NormalDistribution t = new NormalDistribution(null, tested.t(), 1);
    double[] effects =
        IntStream.range(0, POINTS)
            .mapToDouble(
                i ->
                    t.inverseCumulativeProbability((i + 0.5) / POINTS)
                        / Math.sqrt(tested.test().weight()))
            .toArray();
    Layout layout = target.isCompared() ? new Layout(2, 0, drift) : Layout.DOSE;
    return new LeverDesign(
        target.label(),
        cause,
        KnownEffects.curve(settings.k(), layout, effects),
        layout.arms(),
        0,
        n ->
            IntStream.range(0, n)
                .mapToObj(
                    unit ->
                        target.isCompared() && unit >= n / 2
                            ? Assignment.shifted(Arm.CONTROL, 0)
                            : target.actions().get(unit % target.actions().size()))
                .toList(),
        Optional.empty());
  }

  /** Returns the fewest units, without any shared controls. */
  public int fewest() {
    return (Math.max(Laboratory.FEWEST_ROWS, curve.fewestRows()) + step - 1) / step * step;
  }

  /**
   * Returns the least such size whose test has the wanted chance of showing the effect, if one is
   * allowed.
   */
  public OptionalInt size(Settings settings) {
    return Crossing.smallest(
        fewest(),
        Math.min(settings.maxN(), Limits.PROPOSED_SAMPLES),
        step,
        n -> curve.p1(n) - settings.assurance());
  }

  /** Returns what is done to those of n units that are not controls. */
  public List<Assignment> moved(int n) {
    return units.apply(n).stream()
        .filter(unit -> unit.sets() || !unit.arm().equals(Arm.CONTROL))
        .toList();
  }

  /** Returns all the controls of an experiment of n units. */
  public int allControls(int n) {
    return controls + n - moved(n).size();
  }
}
