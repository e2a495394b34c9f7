package io.github.tetradssd.intervention;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What a laboratory can do to its variables. This is the one place that chooses among the kinds of
 * experiment.
 *
 * @param shifts how far a treatment moves each target that gets one; the empty name stands for
 *     every target
 * @param spread the standard deviation of a dose, in its target's observational SDs
 * @param design how doses are spread
 * @param centred whether an experiment of doses estimates its own means
 * @param controls where a treatment's controls come from
 * @param sharedControls their number, if they are shared and it is settled
 * @param drift the SD of a batch difference between two arms, in SDs of a neighbour
 * @param weighing how the evidence is weighed
 */
@Internal
public record ExperimentKinds(
    Map<String, ShiftSize> shifts,
    double spread,
    Design design,
    boolean centred,
    Controls controls,
    OptionalInt sharedControls,
    double drift,
    Weighing weighing) {
  private static final String EVERY_TARGET = "";

  /** Returns what a plan does to a target. */
  public Intervention planned(String target, Scale scale) {
    if (!scale.levels().isEmpty()) {
      return Levels.of(target, drift, weighing, scale);
    }
    Optional<ShiftSize> shift = shift(target);
    return shift.isEmpty()
        ? new Dose(spread, design, centred, weighing, scale)
        : new Shift(
            shift.get().inSds(target, scale),
            controls,
            sharedControls.orElse(Layout.SMALLEST_ARM),
            drift,
            weighing,
            scale);
  }

  /**
   * Reads a real experiment. A treatment's shift is measured there, so it need not have been
   * stated.
   */
  public Results read(ExperimentData data) {
    Scale scale = Scale.of(data.observed(), data.target());
    return !data.controls().isEmpty() && scale.levels().isEmpty() && shift(data.target()).isEmpty()
        ? new ShiftResults(data, OptionalDouble.empty(), scale, drift, weighing)
        : planned(data.target(), scale).read(data);
  }

  /** Warns of shifts that cannot be given to some targets, or that those do not get. */
  public List<Warning> warnings(List<Map.Entry<String, Intervention>> targets) {
    List<Warning> warnings = new ArrayList<>();
    List<String> unshifted =
        targets.stream()
            .filter(each -> shift(each.getKey()).isPresent() && !(each.getValue() instanceof Shift))
            .map(Map.Entry::getKey)
            .toList();
    if (!unshifted.isEmpty()) {
      warnings.add(
          WarningCode.UNUSED_SETTING.about(
              unshifted,
              "--shift has no effect on "
                  + Words.list(unshifted)
                  + ", since a discrete variable is set to its levels and cannot be pushed one"
                  + " way."));
    }
    shifts.values().stream()
        .filter(size -> size.percent() && size.amount() < -100)
        .findFirst()
        .ifPresent(
            size ->
                warnings.add(
                    WarningCode.DOSE_OUT_OF_RANGE.saying(
                        "--shift: a fall of "
                            + Words.amount(-size.amount())
                            + "% takes the mean past 0, and no treatment can remove more than all"
                            + " there is. The sizes are too small unless that is really meant.")));
    return warnings;
  }

  /** Returns one of each thing that a plan could do to a continuous target. */
  public List<Intervention> all() {
    return Stream.concat(Stream.of(EVERY_TARGET), shifts.keySet().stream().limit(1))
        .map(target -> planned(target, Scale.NOMINAL))
        .toList();
  }

  /**
   * Returns what is done to the target of an edge that has only a correlation from so many rows.
   */
  public Intervention forLoneEdge(int observations) {
    if (hasTreatments() && shift(EVERY_TARGET).filter(size -> !size.percent()).isEmpty()) {
      throw new InputException("--shift must be one number of SDs for a lone edge.");
    }
    if (controls == Controls.SHARED && sharedControls.isEmpty()) {
      throw new InputException(
          "A lone edge shares its controls with nothing. Give their number with --control-n.");
    }
    return planned(EVERY_TARGET, new Scale(OptionalDouble.empty(), 1, observations));
  }

  /** Returns how far a treatment moves a target, unless the target is set at random. */
  public Optional<ShiftSize> shift(String target) {
    return Optional.ofNullable(shifts.getOrDefault(target, shifts.get(EVERY_TARGET)));
  }

  /** Returns whether any target gets a treatment. */
  public boolean hasTreatments() {
    return !shifts.isEmpty();
  }

  /** Returns whether a target can still be set at random. */
  public boolean hasDoses() {
    return shift(EVERY_TARGET).isEmpty();
  }

  /** Returns whether treatments are compared with one group of controls. */
  public boolean sharesControls() {
    return hasTreatments() && controls == Controls.SHARED;
  }
}
