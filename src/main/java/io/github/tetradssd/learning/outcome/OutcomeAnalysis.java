package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.learning.decision.PairDecisions;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.comparison.Comparisons;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Works out what moves an outcome. If a variable was moved at random, its experiment is used in
 * place of the model.
 */
@Internal
public final class OutcomeAnalysis {
  /** An experiment refutes the model's effect if it is this many times as likely without it. */
  private static final double REFUTES = 6;

  /** So many of the outcome's strongest correlates are examined. */
  private static final int CORRELATES = 5;

  private static final double STRONG = 0.3;

  private final StudyLayout study;
  private final Reading outcome;
  private final Units units;
  private final Comparisons comparisons;
  private final ExperimentEffects experiments;
  private final Optional<OutcomeWorlds> worlds;
  private final Optional<Mediators> mediators;

  /**
   * Takes a learned study.
   *
   * @param chances the chances of the causes, unless the model was set aside
   * @param logged the variables whose logarithms were analysed, but whose effects are stated in
   *     their own units
   */
  public OutcomeAnalysis(
      Reading outcome,
      Responses responses,
      Comparisons comparisons,
      PairDecisions decisions,
      Optional<CauseChances> chances,
      Set<String> logged,
      long seed) {
    this.outcome = outcome;
    this.comparisons = comparisons;
    study = responses.study();
    units = new Units(responses.study(), logged);
    experiments = new ExperimentEffects(responses, comparisons, units, outcome);
    worlds = chances.map(own -> new OutcomeWorlds(own, outcome, seed));
    mediators = decisions.model().map(own -> new Mediators(own, decisions.all(), outcome));
  }

  /**
   * Returns the result.
   *
   * @param notes receives the causes about which the sampler's chains disagree
   */
  public Outcome result(List<Warning> notes) {
    Map<String, OutcomeEffect> effects = new LinkedHashMap<>();
    worlds.ifPresent(
        own -> {
          List<Integer> possible =
              others()
                  .filter(variable -> own.chances().of(variable) >= Verdicts.LISTED)
                  .boxed()
                  .toList();
          Parallel.map(possible, new ModelEffects(study, own, units, outcome)::of).stream()
              .flatMap(Optional::stream)
              .forEach(effect -> effects.put(effect.variable(), effect));
          warnOfChains(own, possible, notes);
        });
    Set<String> refuted = new TreeSet<>();
    experiments
        .tested()
        .forEach(
            (name, tested) -> {
              OutcomeEffect measured = experiments.of(tested, mediators);
              Optional<OutcomeEffect> predicted =
                  Optional.ofNullable(effects.get(name))
                      .filter(own -> tested.variable().isPresent());
              boolean neitherHasIt =
                  worlds.isPresent()
                      && tested.variable().isPresent()
                      && predicted.isEmpty()
                      && tested.logBayesFactor() < 0;
              if (neitherHasIt
                  || predicted
                      .filter(own -> own.move().equals(measured.move()) && refutes(tested, own))
                      .isPresent()) {
                refuted.add(name);
              }
              double cause =
                  Math.max(
                      measured.cause(),
                      refuted.contains(name) ? 0 : predicted.map(OutcomeEffect::cause).orElse(0.0));
              if (cause >= Verdicts.LISTED
                  || predicted.isPresent()
                  || experiments.tested().size() <= Limits.TRIAL_ARMS) {
                effects.put(name, measured.withCause(cause));
              }
            });
    boolean trial = experiments.tested().size() <= Limits.TRIAL_ARMS;
    return new Outcome(
        study,
        effects.values().stream()
            .sorted(
                Comparator.comparing((OutcomeEffect each) -> !(trial && each.move().isTreatment()))
                    .thenComparingLong(each -> -Math.round(100 * each.cause()))
                    .thenComparing(OutcomeEffect::basis)
                    .thenComparingDouble(each -> -Math.abs(each.ofUsualMove())))
            .toList(),
        worlds.map(own -> likelyEffects(own, effects)).orElse(List.of()),
        new Outcome.Evidence(
            outcome,
            units,
            comparisons.spreadOf(outcome.variable(), outcome.levelName(study)),
            worlds,
            experiments.tested(),
            refuted));
  }

  private IntStream others() {
    return Arrays.stream(study.all(StudyLayout.Role.MEASURED))
        .filter(variable -> variable != outcome.variable());
  }

  /** Compares the likelihood of the measured effect under no effect with that under the model's. */
  private static boolean refutes(Tested tested, OutcomeEffect predicted) {
    double spread =
        (predicted.high() - predicted.low())
            / (2 * new NormalDistribution(null, 0, 1).inverseCumulativeProbability(0.95));
    double withEffect =
        new NormalDistribution(null, predicted.effect(), Math.hypot(spread, tested.effectError()))
            .logDensity(tested.effect());
    return new NormalDistribution(null, 0, tested.effectError()).logDensity(tested.effect())
            - withEffect
        > Math.log(REFUTES);
  }

  private List<Outcome.Correlate> likelyEffects(
      OutcomeWorlds own, Map<String, OutcomeEffect> effects) {
    Map<Integer, Double> correlations = new HashMap<>();
    others()
        .filter(variable -> study.levels(variable) <= 2)
        .forEach(
            variable ->
                correlations.put(
                    variable, units.correlation(Reading.of(study, variable).get(0), outcome)));
    return correlations.entrySet().stream()
        .filter(each -> Math.abs(each.getValue()) >= STRONG)
        .sorted(Comparator.comparingDouble(each -> -Math.abs(each.getValue())))
        .limit(CORRELATES)
        .map(
            each ->
                new Outcome.Correlate(
                    study.name(each.getKey()),
                    each.getValue(),
                    own.chances().ofBeingAnEffect(each.getKey())))
        .filter(
            each ->
                each.probability()
                    > Math.max(
                        Verdicts.PRESENT,
                        Optional.ofNullable(effects.get(each.variable()))
                            .map(OutcomeEffect::cause)
                            .orElse(0.0)))
        .toList();
  }

  private void warnOfChains(OutcomeWorlds own, List<Integer> possible, List<Warning> notes) {
    List<String> rough =
        possible.stream()
            .filter(own.chances()::isRough)
            .sorted(Comparator.comparingDouble(variable -> -own.chances().of(variable)))
            .map(study::name)
            .toList();
    if (!rough.isEmpty()) {
      String name = study.name(outcome.variable());
      notes.add(
          0,
          WarningCode.CHAINS_DISAGREE.about(
              Stream.concat(Stream.of(name), rough.stream()).toList(),
              "The sampler's chains disagree about the causes of "
                  + name
                  + ". Another --seed may change the chance of "
                  + Words.list(rough)
                  + " by more than 0.1. More --draws, or fewer variables, make those chances"
                  + " steadier."));
    }
  }
}
