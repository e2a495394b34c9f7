package io.github.tetradssd.proposal;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.learning.outcome.OutcomeEffect;
import io.github.tetradssd.learning.outcome.Tested;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.design.Laboratory;
import io.github.tetradssd.proposal.outcome.LeverDesign;
import io.github.tetradssd.proposal.screen.Pilot;
import io.github.tetradssd.proposal.screen.ScreenTarget;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run of ranking an outcome's levers, and of choosing those to test. */
final class LeverProposer {
  private static final int MOST_LISTED = 50;

  /** The curve has these multiples of the first lever's size. */
  private static final double[] MULTIPLES = {0.25, 0.5, 0.75, 1, 1.5, 2, 3};

  private final LearnedGraph today;
  private final Outcome outcome;
  private final Settings settings;
  private final Progress progress;
  private final List<Warning> warnings;
  private final Optional<Laboratory> laboratory;
  private final List<String> names;

  /** A design at its own size. */
  private record Sized(LeverDesign design, int n) {
    int moved() {
      return design.moved(n).size();
    }

    int controls() {
      return design.allControls(n);
    }
  }

  LeverProposer(LearnedGraph today, Settings settings, Progress progress) {
    this.today = today;
    this.settings = settings;
    this.progress = progress;
    outcome = today.outcome().orElseThrow();
    warnings = new ArrayList<>(today.warnings());
    warnings.removeIf(WarningCode.MODEL_UNCHECKED::marks);
    laboratory = today.fit().map(fit -> new Laboratory(today, settings));
    names = today.measured().responses().study().names();
  }

  Proposal.Content propose() {
    List<String> confirmed =
        outcome.effects().stream()
            .filter(each -> outcome.isShown(each, settings.k()))
            .map(OutcomeEffect::variable)
            .toList();
    List<Sized> ranked =
        ranked(
            outcome.effects().stream()
                .filter(
                    each ->
                        each.cause() >= Verdicts.LISTED
                            && !confirmed.contains(each.variable())
                            && !outcome.evidence().refuted().contains(each.variable()))
                .toList());
    List<Sized> chosen = chosen(ranked);
    laboratory.ifPresent(
        own ->
            warnings.addAll(
                own.warningsOf(
                    chosen.stream().map(each -> names.indexOf(each.design.name())).toList())));
    warnOfUnused();

    List<ProposedExperiment> experiments = new ArrayList<>();
    List<List<Map<String, Assignment>>> units = new ArrayList<>();
    for (Sized each : chosen) {
      experiments.add(
          new ProposedExperiment(
              ProposedExperiment.Kind.INTERVENTION,
              List.of(action(each)),
              each.moved(),
              settings.costs().of(List.of(each.design.name()), each.moved())));
      units.add(
          each.design.moved(each.n).stream()
              .map(done -> Map.of(each.design.name(), done))
              .toList());
    }
    if (controls(chosen) > 0) {
      experiments.add(ProposedExperiment.controls(controls(chosen), settings));
      units.add(List.of(Map.of()));
    }
    return new Proposal.Content(
        new LeverPromise(
            IntStream.range(0, ranked.size())
                .filter(i -> i < MOST_LISTED || chosen.contains(ranked.get(i)))
                .mapToObj(ranked::get)
                .map(each -> lever(each, chosen.contains(each)))
                .toList(),
            confirmed,
            List.copyOf(outcome.evidence().refuted()),
            chosen.isEmpty() ? List.of() : curve(chosen.get(0)),
            experiments.stream().mapToInt(ProposedExperiment::n).sum(),
            cost(chosen),
            today.basis()),
        experiments,
        units,
        warnings);
  }

  /**
   * Returns the levers within reach: by their chance of being a cause to one decimal, and then by
   * their cost.
   */
  private List<Sized> ranked(List<OutcomeEffect> possible) {
    Function<OutcomeEffect, Optional<LeverDesign>> design =
        laboratory.map(this::byModel).orElseGet(this::byRepeating);
    ProgressStage stage = new ProgressStage(progress, "Sizing the experiments", possible.size());
    List<Sized> all =
        Parallel.map(
                possible,
                effect -> {
                  stage.advance(1);
                  return design
                      .apply(effect)
                      .map(own -> new Sized(own, own.size(settings).orElse(0)));
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
    List<String> tooWeak =
        all.stream()
            .filter(each -> each.n == 0 && each.design.cause() > Verdicts.PRESENT)
            .map(each -> each.design.name())
            .toList();
    if (!tooWeak.isEmpty()) {
      warnings.add(
          WarningCode.OUT_OF_REACH.about(
              tooWeak,
              "No allowed experiment is likely to show the effect of "
                  + Words.list(tooWeak)
                  + " on "
                  + outcome.variable()
                  + ". Moving the variable further, or a larger --max-n, may help."));
    }
    Map<Sized, Double> costs = new IdentityHashMap<>();
    all.stream().filter(each -> each.n > 0).forEach(each -> costs.put(each, cost(List.of(each))));
    return all.stream()
        .filter(costs::containsKey)
        .sorted(
            Comparator.comparingLong((Sized each) -> -Math.round(10 * each.design.cause()))
                .thenComparing(each -> requireNonNull(costs.get(each))))
        .toList();
  }

  private Function<OutcomeEffect, Optional<LeverDesign>> byModel(Laboratory allowed) {
    StudyLayout study = today.fit().orElseThrow().model().study();
    return effect -> {
      int variable = effect.move().isTreatment() ? -1 : names.indexOf(effect.variable());
      return allowed.targets().contains(variable)
          ? LeverDesign.ofModel(outcome, study, variable, effect.cause(), allowed, today.drift())
          : Optional.empty();
    };
  }

  /** Without the model, nothing is known of a variable that no experiment has moved. */
  private Function<OutcomeEffect, Optional<LeverDesign>> byRepeating() {
    List<ScreenTarget> targets = Pilot.targets(today, settings, warnings);
    return effect -> {
      Tested tested = requireNonNull(outcome.evidence().tested().get(effect.variable()));
      return targets.stream()
          .filter(
              target ->
                  target.label().equals(tested.test().comparison().treatment())
                      && target.isCompared() != tested.test().comparison().isSlope())
          .findFirst()
          .map(
              target ->
                  LeverDesign.repeating(target, tested, effect.cause(), settings, today.drift()));
    };
  }

  /**
   * Returns the first lever. With a budget, it also returns each further lever that the rest of the
   * budget pays for.
   */
  private List<Sized> chosen(List<Sized> ranked) {
    if (settings.budget().isEmpty()) {
      return ranked.stream().limit(1).toList();
    }
    List<Sized> chosen = new ArrayList<>();
    for (Sized each : ranked) {
      chosen.add(each);
      if (cost(chosen) > settings.budget().getAsDouble()) {
        chosen.remove(chosen.size() - 1);
      }
    }
    if (chosen.isEmpty() && !ranked.isEmpty()) {
      warnings.add(
          WarningCode.BUDGET_TOO_SMALL.saying(
              "The budget pays for no lever's experiment. The cheapest costs "
                  + Words.amount(
                      ranked.stream().mapToDouble(each -> cost(List.of(each))).min().orElseThrow())
                  + "."));
    }
    return chosen;
  }

  /** One group of controls serves all the treatments, and is as large as any of them needs. */
  private static int controls(List<Sized> chosen) {
    return chosen.stream().mapToInt(Sized::controls).max().orElse(0);
  }

  private double cost(List<Sized> chosen) {
    return settings.costs().of(List.of(), controls(chosen))
        + chosen.stream()
            .mapToDouble(each -> settings.costs().of(List.of(each.design.name()), each.moved()))
            .sum();
  }

  private ProposedExperiment.Action action(Sized each) {
    String name = each.design.name();
    if (each.design.planned().isEmpty()) {
      return ProposedExperiment.Action.repeating(
          name, each.design.moved(each.n).get(0).sets(), true, each.moved());
    }
    ProposedExperiment.Action alone =
        ProposedExperiment.Action.of(
            name,
            each.design.planned().get(),
            laboratory.orElseThrow().scale(names.indexOf(name)),
            each.n);
    return new ProposedExperiment.Action(
        name,
        alone.instruction(),
        alone.centre(),
        alone.spread(),
        alone.arms().stream()
            .filter(arm -> arm.level().isPresent() || !arm.label().equals(Arm.CONTROL))
            .toList());
  }

  private Lever lever(Sized each, boolean proposed) {
    return new Lever(
        each.design.name(),
        each.design.cause(),
        each.n + each.design.controls(),
        cost(List.of(each)),
        each.design.curve().p1(each.n),
        action(each).instruction(),
        proposed);
  }

  private static List<LeverPromise.Point> curve(Sized first) {
    LeverDesign design = first.design;
    return Arrays.stream(MULTIPLES)
        .mapToInt(
            multiple ->
                Math.max(
                    design.fewest(),
                    (int) Math.round(multiple * first.n / design.step()) * design.step()))
        .distinct()
        .mapToObj(
            n ->
                new LeverPromise.Point(
                    n + design.controls(), design.cause() * design.curve().p1(n)))
        .toList();
  }

  private void warnOfUnused() {
    List<String> unused =
        Stream.of(Setting.TOGETHER, Setting.RUNS, Setting.VERIFY)
            .filter(settings::isGiven)
            .map(Setting::option)
            .toList();
    if (!unused.isEmpty()) {
      warnings.add(
          WarningCode.UNUSED_SETTING.saying(
              "Each lever is tested on its own, so this was not used: "
                  + Words.list(unused)
                  + "."));
    }
  }
}
