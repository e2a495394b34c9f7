package io.github.tetradssd.proposal;

import io.github.tetradssd.data.Scale;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * One group of units to run.
 *
 * @param kind what it is
 * @param actions what to do to each of its targets, of which observations and controls have none
 * @param n the number of units
 * @param cost its cost
 */
public record ProposedExperiment(Kind kind, List<Action> actions, int n, double cost) {
  /** The kinds of group. */
  public enum Kind {
    /** Its targets are set or treated. */
    INTERVENTION,
    /** Untreated units that are run beside the treatments. */
    CONTROLS,
    /** More untreated units. */
    OBSERVATIONS
  }

  /**
   * What to do to one target, in the data's own units.
   *
   * @param variable the target
   * @param instruction what to do, as a clause
   * @param centre the centre of a dose
   * @param spread the standard deviation of a dose, which is that of its logarithm if the variable
   *     was logged
   * @param arms the treated units, or the units at each level
   */
  public record Action(
      String variable,
      String instruction,
      OptionalDouble centre,
      OptionalDouble spread,
      List<Arm> arms) {
    /** Describes what a planned experiment of so many units does to its target. */
    static Action of(String target, Intervention kind, Scale scale, int rows) {
      boolean dose = kind.arms(rows).isEmpty();
      return new Action(
          target,
          kind.instruction(target),
          scale.mean().stream().filter(mean -> dose).map(scale::asMeasured).findFirst(),
          dose ? OptionalDouble.of(kind.spread() * scale.sd()) : OptionalDouble.empty(),
          kind.arms(rows));
    }

    /** Describes a treatment whose size is not stated. */
    static Action treatment(String target, String instruction, int rows) {
      return new Action(
          target,
          instruction,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          List.of(
              new Arm(
                  Arm.TREATED,
                  rows,
                  OptionalDouble.empty(),
                  OptionalDouble.empty(),
                  Optional.empty())));
    }

    /** Describes an experiment that does again what an earlier one did. */
    static Action repeating(String target, boolean sets, boolean hasPilot, int rows) {
      return sets
          ? new Action(
              target,
              "set " + target + " to the values on the run sheet, which repeat the pilot's",
              OptionalDouble.empty(),
              OptionalDouble.empty(),
              List.of())
          : treatment(target, "treat " + target + (hasPilot ? " as in the pilot" : ""), rows);
    }
  }

  /** Returns so many controls. */
  static ProposedExperiment controls(int n, Settings settings) {
    return new ProposedExperiment(Kind.CONTROLS, List.of(), n, settings.costs().of(List.of(), n));
  }

  /** Returns the names of its targets. */
  public List<String> targets() {
    return actions.stream().map(Action::variable).toList();
  }

  /** Returns what to do, as one sentence. */
  public String instruction() {
    String units = Words.count(n, "sample");
    return switch (kind) {
      case CONTROLS ->
          "Run " + units + " as controls, handled like the others but for the treatment.";
      case OBSERVATIONS -> "Observe " + units + " more, with nothing set.";
      case INTERVENTION ->
          "In "
              + units
              + ", "
              + actions.stream().map(Action::instruction).collect(Collectors.joining("; "))
              + ".";
    };
  }
}
