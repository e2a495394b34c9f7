package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.response.comparison.OutcomeSpread;
import io.github.tetradssd.study.StudyLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What moves one outcome, by how much, and through what. Immutable. */
public final class Outcome {
  private final String variable;
  private final Optional<String> level;
  private final List<OutcomeEffect> effects;
  private final List<Correlate> likelyEffects;
  private final Evidence evidence;

  /**
   * A variable that correlates strongly with the outcome, but is more likely its effect than its
   * cause.
   *
   * @param variable its name
   * @param correlation the correlation in the untreated rows
   * @param probability the probability that the outcome is one of its causes
   */
  public record Correlate(String variable, double correlation, double probability) {}

  /**
   * What a proposal needs to size an experiment on a cause.
   *
   * @param reading the outcome
   * @param units the variables' usual values
   * @param spread the outcome's spread as it was measured
   * @param worlds the worlds, unless the model was set aside
   * @param tested the clearest experiment on each variable or treatment, by its name
   * @param refuted the variables whose experiment showed no effect, where the model has none or a
   *     larger one
   */
  @Internal
  public record Evidence(
      Reading reading,
      Units units,
      OutcomeSpread spread,
      Optional<OutcomeWorlds> worlds,
      Map<String, Tested> tested,
      Set<String> refuted) {}

  Outcome(
      StudyLayout study,
      List<OutcomeEffect> effects,
      List<Correlate> likelyEffects,
      Evidence evidence) {
    variable = study.name(evidence.reading.variable());
    level = evidence.reading.levelName(study);
    this.effects = effects;
    this.likelyEffects = likelyEffects;
    this.evidence = evidence;
  }

  /** Returns the outcome's name. */
  public String variable() {
    return variable;
  }

  /** Returns the level whose proportion is the outcome, if the variable is discrete. */
  public Optional<String> level() {
    return level;
  }

  /**
   * Returns the variables and treatments that may be causes, the likeliest first. A trial's own
   * treatments lead.
   */
  public List<OutcomeEffect> effects() {
    return effects;
  }

  /**
   * Returns the outcome's strongest correlates that are more likely its effects than its causes.
   */
  public List<Correlate> likelyEffects() {
    return likelyEffects;
  }

  /**
   * Returns whether an experiment has shown one of the effects with a Bayes factor of at least k.
   * Among many experiments, the odds that it is a cause must reach k too.
   */
  public boolean isShown(OutcomeEffect effect, double k) {
    Tested tested = evidence.tested.get(effect.variable());
    return tested != null
        && tested.logBayesFactor() >= Math.log(k)
        && effect.cause() >= k / (1 + k);
  }

  /** Returns what the effects rest on. */
  @Internal
  public Evidence evidence() {
    return evidence;
  }
}
