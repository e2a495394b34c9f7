package io.github.tetradssd.proposal;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.design.Laboratory;
import io.github.tetradssd.proposal.screen.Pilot;
import io.github.tetradssd.proposal.screen.ScreenPower;
import io.github.tetradssd.proposal.screen.ScreenTarget;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One run of sizing a screen from a pilot. It leans on no model of the graph. */
final class ScreenProposer {
  /** The curve has these multiples of the smallest response. */
  private static final double[] MULTIPLES = {0.5, 0.7, 1, 1.4, 2, 3};

  /** Where that is out of reach, the curve starts at this multiple of the smallest that is not. */
  private static final double JUST_IN_REACH = 1.1;

  /** The settings that only a model of the graph can use. */
  private static final List<Setting> UNUSED =
      List.of(
          Setting.DESIGN,
          Setting.INTERVENTION_SD,
          Setting.SHIFT,
          Setting.TOGETHER,
          Setting.RUNS,
          Setting.VERIFY);

  private final LearnedGraph today;
  private final Settings settings;
  private final List<Warning> warnings;
  private final List<ScreenTarget> targets;
  private final ScreenPower power;

  ScreenProposer(LearnedGraph today, Settings settings) {
    this.today = today;
    this.settings = settings;
    warnings = new ArrayList<>(today.warnings());
    targets = Pilot.targets(today, settings, warnings);
    if (targets.isEmpty()) {
      throw new InputException(
          "--cannot-intervene leaves the screen no target. Name some with --targets.");
    }
    power = new ScreenPower(targets, today.measured().responses(), settings);
  }

  Proposal.Content propose() {
    double effect = settings.smallestEffect();
    Optional<ScreenPower.Sizes> needed = power.toSee(effect);
    ScreenPower.Sizes sizes =
        settings.budget().isPresent()
            ? power.within(settings.budget().getAsDouble())
            : needed.orElse(power.none());
    if (needed.isEmpty()) {
      warnings.add(0, WarningCode.OUT_OF_REACH.saying(outOfReach(effect)));
    }
    if (settings.budget().isPresent() && sizes.samples() == 0) {
      warnings.add(
          WarningCode.BUDGET_TOO_SMALL.saying(
              "The budget does not buy "
                  + Laboratory.FEWEST_ROWS
                  + " samples for each target and for the controls. Raise it, or name fewer targets"
                  + " with --targets."));
    }
    List<String> unused =
        Stream.concat(
                UNUSED.stream().filter(settings::isGiven),
                Stream.of(Setting.CONTROLS)
                    .filter(setting -> settings.controls() != Controls.SHARED))
            .map(Setting::option)
            .toList();
    if (!unused.isEmpty()) {
      warnings.add(
          WarningCode.UNUSED_SETTING.saying(
              "A screen repeats the pilot's experiments with shared controls, so this was not used:"
                  + " "
                  + Words.list(unused)
                  + "."));
    }
    settings
        .costs()
        .unlisted(targets.stream().flatMap(target -> target.names().stream()).toList())
        .ifPresent(warnings::add);
    ScreenSize size = size(effect, sizes);
    double centre =
        settings.budget().isPresent()
            ? size.smallestEffect().orElse(effect)
            : needed.isPresent()
                ? effect
                : JUST_IN_REACH * power.smallestSeen(power.largest()).orElse(effect) / MULTIPLES[0];
    List<ScreenSize> curve =
        Arrays.stream(MULTIPLES)
            .map(
                multiple ->
                    multiple == 1 && centre == effect
                        ? effect
                        : Words.rounded(multiple * centre, 2))
            .boxed()
            .flatMap(other -> power.toSee(other).map(own -> size(other, own)).stream())
            .toList();
    return content(sizes, new ScreenPromise(size, curve, targets.size(), power.drift()));
  }

  private String outOfReach(double effect) {
    double limit = power.smallestSeen(power.largest()).orElse(effect);
    double drift = power.drift();
    String reach =
        " The smallest response within reach is about " + Words.fixed(limit, 2) + " SDs.";
    return drift * Responses.CLEAR > limit / 2
        ? "No number of samples can show a response of "
            + Words.measure(effect)
            + " SDs, since an arm differs from its controls by about "
            + Words.fixed(drift, 2)
            + " SDs only because it was handled separately."
            + reach
            + " Look for larger responses, or handle all arms alike and adjust for what differs"
            + " (--covariates, --batch-column). Several control guides would show whether that is"
            + " drift or many small responses."
        : "No allowed screen can show a response of "
            + Words.measure(effect)
            + " SDs."
            + reach
            + " Raise --smallest-effect, or allow more samples with --max-n or --control-n.";
  }

  private ScreenSize size(double effect, ScreenPower.Sizes sizes) {
    return new ScreenSize(
        effect,
        power.detected(effect, sizes),
        power.smallestSeen(sizes),
        Arrays.stream(sizes.rows()).max().orElseThrow(),
        sizes.controls(),
        (int) sizes.samples(),
        power.cost(sizes));
  }

  private Proposal.Content content(ScreenPower.Sizes sizes, ScreenPromise promise) {
    List<ProposedExperiment> experiments = new ArrayList<>();
    List<List<Map<String, Assignment>>> units = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      ScreenTarget target = targets.get(i);
      int rows = sizes.rows()[i];
      if (rows > 0) {
        experiments.add(
            new ProposedExperiment(
                ProposedExperiment.Kind.INTERVENTION,
                target.names().stream()
                    .map(
                        name ->
                            ProposedExperiment.Action.repeating(
                                name, target.actions().get(0).sets(), target.today() > 0, rows))
                    .toList(),
                rows,
                settings.costs().of(target.names(), rows)));
        units.add(target.actions().stream().map(done -> Map.of(target.label(), done)).toList());
      }
    }
    if (sizes.controls() > 0) {
      experiments.add(ProposedExperiment.controls(sizes.controls(), settings));
      units.add(List.of(Map.of()));
    }
    return new Proposal.Content(promise, experiments, units, warnings);
  }
}
