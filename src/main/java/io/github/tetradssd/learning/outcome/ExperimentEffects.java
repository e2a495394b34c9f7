package io.github.tetradssd.learning.outcome;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.response.Reading;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.comparison.Comparisons;
import io.github.tetradssd.response.comparison.ExperimentComparison;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import io.github.tetradssd.study.StudyLayout;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;

/** States the effects on the outcome that experiments measured. */
final class ExperimentEffects {
  /** A variable can be a mediator if its own comparison has a p-value under this. */
  private static final double MOVED = 0.05;

  private final Responses responses;
  private final StudyLayout study;
  private final Comparisons comparisons;
  private final Units units;
  private final Reading outcome;
  private final Map<Integer, List<ExperimentComparison>> others = new HashMap<>();
  private final Map<String, Tested> tested = new LinkedHashMap<>();

  ExperimentEffects(Responses responses, Comparisons comparisons, Units units, Reading outcome) {
    this.responses = responses;
    this.comparisons = comparisons;
    this.units = units;
    this.outcome = outcome;
    study = responses.study();
    for (ExperimentComparison test :
        comparisons.on(outcome.variable(), outcome.levelName(study), Set.of())) {
      Tested own = read(test);
      tested.merge(
          name(own),
          own,
          (first, other) -> Math.abs(first.t()) >= Math.abs(other.t()) ? first : other);
    }
  }

  /** Returns the clearest experiment on each variable or treatment, by its name. */
  Map<String, Tested> tested() {
    return tested;
  }

  /**
   * A treatment's effect counts as that of its target only if it has just one target, and clearly
   * moved it.
   */
  private Tested read(ExperimentComparison test) {
    TreatmentComparison comparison = test.comparison();
    if (comparison.isSlope() || comparison.setTo().isPresent()) {
      return new Tested(test, comparison.standardError(), OptionalInt.of(test.targets().get(0)), 1);
    }
    double drift =
        responses.drift().sd() * units.sd(outcome) * units.perAnalysedUnit(outcome.variable());
    double error = Math.hypot(comparison.standardError(), Math.sqrt(2) * drift);
    OptionalInt target =
        test.targets().size() == 1 && study.levels(test.targets().get(0)) == 0
            ? OptionalInt.of(test.targets().get(0))
            : OptionalInt.empty();
    return target.stream()
        .boxed()
        .flatMap(variable -> beside(test, variable).stream())
        .filter(own -> Math.abs(own.difference()) > Responses.CLEAR * own.standardError())
        .findFirst()
        .map(own -> new Tested(test, error, target, own.difference()))
        .orElse(new Tested(test, error, OptionalInt.empty(), 1));
  }

  /** Returns the same experiment's comparison of another variable. */
  private Optional<TreatmentComparison> beside(ExperimentComparison test, int variable) {
    return sameExperiment(test, others.computeIfAbsent(variable, comparisons::of));
  }

  private static Optional<TreatmentComparison> sameExperiment(
      ExperimentComparison test, List<ExperimentComparison> among) {
    return among.stream()
        .filter(other -> other.label().equals(test.label()))
        .map(ExperimentComparison::comparison)
        .filter(
            other ->
                other.treatment().equals(test.comparison().treatment())
                    && other.setTo().equals(test.comparison().setTo())
                    && other.isSlope() == test.comparison().isSlope())
        .findFirst();
  }

  private String name(Tested own) {
    return own.variable().isPresent()
        ? study.name(own.variable().getAsInt())
        : own.test().comparison().treatment();
  }

  /**
   * Returns an experiment's effect. Its probability is that of the experiment alone, with prior
   * odds of 1 to the number of experiments.
   *
   * @param mediators what may pass the effect on, if there is a model to divide it
   */
  OutcomeEffect of(Tested own, Optional<Mediators> mediators) {
    TreatmentComparison comparison = own.test().comparison();
    double margin =
        own.effectError()
            * new TDistribution(null, own.test().degrees()).inverseCumulativeProbability(0.95);
    return new OutcomeEffect(
        name(own),
        1 / (1 + tested.size() * Math.exp(-own.logBayesFactor())),
        own.effect(),
        own.effect() - margin,
        own.effect() + margin,
        comparison.setTo().isPresent()
            ? new OutcomeEffect.Move(
                List.of(comparison.against().orElseThrow(), comparison.setTo().get()),
                OptionalDouble.empty())
            : own.variable().isPresent()
                ? units.ofNumber(own.variable().getAsInt())
                : OutcomeEffect.Move.TREATMENT,
        mediators.flatMap(model -> divided(own, model)),
        OutcomeEffect.Basis.EXPERIMENT);
  }

  /**
   * A mediator's part is its own comparison times its effect on the outcome, given the experiment
   * and the other mediators.
   */
  private Optional<OutcomeEffect.Paths> divided(Tested own, Mediators model) {
    Map<Integer, Double> moved = new TreeMap<>();
    for (int variable : model.after(own.test())) {
      beside(own.test(), variable)
          .filter(comparison -> comparison.pValue() < MOVED)
          .ifPresent(
              comparison ->
                  moved.put(
                      variable,
                      comparison.difference() / own.moved() / units.perAnalysedUnit(variable)));
    }
    Map<Integer, Double> slopes = model.slopes(moved.keySet(), own.test().targets());
    List<OutcomeEffect.Part> parts =
        moved.entrySet().stream()
            .map(
                each ->
                    new OutcomeEffect.Part(
                        study.name(each.getKey()),
                        each.getValue()
                            * requireNonNull(slopes.get(each.getKey()))
                            * units.perAnalysedUnit(outcome.variable())))
            .sorted(Comparator.comparingDouble(part -> -Math.abs(part.effect())))
            .toList();
    return (moved.isEmpty()
            ? Optional.of(own.test().comparison())
            : sameExperiment(
                own.test(),
                comparisons.on(outcome.variable(), outcome.levelName(study), moved.keySet())))
        .map(
            adjusted ->
                new OutcomeEffect.Paths(
                    own.effect() - parts.stream().mapToDouble(OutcomeEffect.Part::effect).sum(),
                    adjusted.standardError() / Math.abs(own.moved()),
                    parts));
  }
}
