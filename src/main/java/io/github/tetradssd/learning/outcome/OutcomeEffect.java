package io.github.tetradssd.learning.outcome;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One variable or treatment that may move the outcome. Its figures are in the outcome's own units,
 * or are a change of proportion if the outcome is a level.
 *
 * @param variable the variable, or the label of a treatment
 * @param cause the probability that it is a cause of the outcome, directly or through other
 *     variables
 * @param effect its total effect, if it is one
 * @param low the lower end of the 90% interval of that effect
 * @param high the upper end
 * @param move what the effect is for
 * @param paths how the effect reaches the outcome, unless there is no model to divide it
 * @param basis where the effect comes from
 */
public record OutcomeEffect(
    String variable,
    double cause,
    double effect,
    double low,
    double high,
    Move move,
    Optional<Paths> paths,
    Basis basis) {
  /** Where an effect comes from. */
  public enum Basis {
    /** A comparison of randomised rows. */
    EXPERIMENT,
    /** The model of all the rows. */
    MODEL
  }

  /**
   * What an effect is for.
   *
   * @param levels two levels of a discrete variable, the second of which is compared with the
   *     first. A number has none, and its effect is for one unit. Nor has a treatment, which is
   *     compared with its controls.
   * @param sd the standard deviation of a number, in its own units
   */
  public record Move(List<String> levels, OptionalDouble sd) {
    /** That of a treatment. */
    static final Move TREATMENT = new Move(List.of(), OptionalDouble.empty());

    /** Returns whether the cause is a treatment, and not a variable. */
    public boolean isTreatment() {
      return equals(TREATMENT);
    }
  }

  /**
   * An effect, divided among its paths.
   *
   * @param direct the part that passes through none of the mediators
   * @param directError its standard error
   * @param through the mediators, with the largest part first
   */
  public record Paths(double direct, double directError, List<Part> through) {}

  /** Returns the direct part of the effect, if it was divided. */
  public OptionalDouble direct() {
    return paths.stream().mapToDouble(Paths::direct).findFirst();
  }

  /** Returns the parts that pass through other variables. */
  public List<Part> through() {
    return paths.map(Paths::through).orElse(List.of());
  }

  /**
   * The part of an effect that reaches the outcome through one other variable.
   *
   * @param mediator the last variable before the outcome on those paths
   * @param effect that part
   */
  public record Part(String mediator, double effect) {}

  /**
   * Returns the effect of one standard deviation of a number, by which the causes can be compared.
   */
  public double ofUsualMove() {
    return effect * move.sd.orElse(1);
  }

  OutcomeEffect withCause(double other) {
    return new OutcomeEffect(variable, other, effect, low, high, move, paths, basis);
  }
}
