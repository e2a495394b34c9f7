package io.github.tetradssd.proposal;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.contrast.ContrastFactor;
import io.github.tetradssd.evidence.contrast.Crossing;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.outcome.KnownEffects;
import io.github.tetradssd.response.comparison.OutcomeSpread;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * One run of sizing a new trial of two equal arms from a pilot. It leans on no model of the graph.
 */
final class TrialProposer {
  /** The level of the t-test that reviewers will ask for. */
  private static final double ALPHA = 0.05;

  private static final int CURVE_POINTS = 24;

  /** A pilot's SD needs so many degrees of freedom to size anything. */
  private static final int FEWEST_DEGREES = 5;

  private final LearnedGraph today;
  private final Outcome outcome;
  private final OutcomeSpread spread;
  private final Settings settings;
  private final List<Warning> warnings;

  TrialProposer(LearnedGraph today, Settings settings) {
    this.today = today;
    this.settings = settings;
    outcome = today.outcome().orElseThrow();
    spread = outcome.evidence().spread();
    warnings = new ArrayList<>(today.warnings());
    warnings.removeIf(
        each -> WarningCode.MODEL_UNCHECKED.marks(each) || WarningCode.CHAINS_DISAGREE.marks(each));
    if (spread.degrees() < FEWEST_DEGREES || !(spread.adjustedSd() > 0)) {
      throw new InputException(
          "The pilot is too small to tell how much "
              + Words.quote(outcome.variable())
              + " varies within its arms. It needs at least "
              + (FEWEST_DEGREES + 2)
              + " units whose values differ, and 30 or more are better.");
    }
    if (settings.isGiven(Setting.SMALLEST_DIFFERENCE)
        && settings.isGiven(Setting.SMALLEST_EFFECT)) {
      throw new InputException(
          "--smallest-difference and --smallest-effect say the same thing in different units. Leave"
              + " one out.");
    }
  }

  /**
   * Returns whether some settings ask for a new trial. In a trial, only the treatment can be set
   * unless they name variables.
   */
  static boolean isWanted(LearnedGraph today, Settings settings) {
    return settings.isGiven(Setting.SMALLEST_DIFFERENCE)
        || settings.isGiven(Setting.SMALLEST_EFFECT)
        || (today.isTrial() && Collections.disjoint(settings.targets(), today.graph().variables()));
  }

  Proposal.Content propose() {
    String treatment = treatment();
    double difference =
        settings.smallestDifference().orElse(settings.smallestEffect() * spread.sd());
    double sd =
        spread.isBinary()
            ? sdOfProportions(difference) * spread.adjustedSd() / spread.sd()
            : spread.adjustedSd();
    PowerCurve curve = KnownEffects.curve(settings.k(), new Layout(2, 0, 0), difference / sd / 2);
    IntFunction<TrialPromise.Point> at =
        n -> new TrialPromise.Point(n, curve.p1(n), classicalPower(curve, n));
    int needed = smallest(curve::p1);
    int classical = smallest(n -> classicalPower(curve, n));
    int n = affordable(needed, treatment);
    warn(needed, n);
    int reach = Math.max(n, Math.max(needed, classical));
    TrialPromise promise =
        new TrialPromise(
            treatment,
            difference,
            sd,
            n == 0 ? new TrialPromise.Point(0, 0, 0) : at.apply(n),
            classical,
            cost(treatment, n),
            IntStream.concat(
                    IntStream.of(n, classical),
                    IntStream.rangeClosed(1, CURVE_POINTS)
                        .map(i -> (int) (0.75 * reach * i / CURVE_POINTS) * 2))
                .filter(size -> size >= curve.fewestRows())
                .distinct()
                .sorted()
                .mapToObj(at)
                .toList());
    if (n == 0) {
      return new Proposal.Content(promise, List.of(), List.of(), warnings);
    }
    return new Proposal.Content(
        promise,
        List.of(
            new ProposedExperiment(
                ProposedExperiment.Kind.INTERVENTION,
                List.of(
                    ProposedExperiment.Action.treatment(
                        treatment, "give the treatment " + Words.quote(treatment), n / 2)),
                n / 2,
                settings.costs().of(List.of(treatment), n / 2)),
            ProposedExperiment.controls(n / 2, settings)),
        List.of(List.of(Map.of(treatment, Assignment.shifted(Arm.TREATED, 0))), List.of(Map.of())),
        warnings);
  }

  /** Returns the treatment that the user named, or else the pilot's clearest. */
  private String treatment() {
    return settings.targets().stream()
        .findFirst()
        .or(() -> pilot().map(TreatmentComparison::treatment))
        .orElse(Arm.TREATED);
  }

  private Optional<TreatmentComparison> pilot() {
    return outcome.evidence().tested().values().stream()
        .filter(
            each ->
                settings.targets().isEmpty()
                    || settings.targets().contains(each.test().comparison().treatment()))
        .filter(each -> !each.test().comparison().isSlope())
        .max(Comparator.comparingDouble(each -> Math.abs(each.t())))
        .map(each -> each.test().comparison());
  }

  /**
   * The treated arm's proportion is the controls' plus the difference. It goes the pilot's way, or
   * else towards a half.
   */
  private double sdOfProportions(double difference) {
    double controls = spread.mean();
    double way =
        pilot()
            .map(own -> Math.signum(own.difference()))
            .filter(sign -> sign != 0)
            .orElse(controls > 0.5 ? -1.0 : 1.0);
    double treated =
        DoubleStream.of(controls + way * difference, controls - way * difference)
            .filter(share -> share >= 0 && share <= 1)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The smallest difference is "
                            + Words.measure(difference)
                            + ", but "
                            + Words.quote(outcome.variable())
                            + " is a proportion, which is "
                            + Words.measure(controls)
                            + " in the controls. Give the difference as a proportion too, such as"
                            + " 0.1 for ten percentage points."));
    return Math.sqrt(
        Math.max(LeastSquares.COLLINEAR, controls * (1 - controls) + treated * (1 - treated)) / 2);
  }

  /** The t-test is the same test with another cut: that of the Bayes factor at the critical t. */
  private static double classicalPower(PowerCurve curve, int n) {
    double t = new TDistribution(null, n - 2).inverseCumulativeProbability(1 - ALPHA / 2);
    return 1
        - curve.chanceAbove(
            Hypothesis.H1,
            n,
            ContrastFactor.OBJECTIVE.logBf01(
                new ContrastFactor.Size(n - 1, n, 1), t * t / (n - 2)));
  }

  private int smallest(IntToDoubleFunction chance) {
    return Crossing.smallest(
            2 * Layout.SMALLEST_ARM,
            settings.maxN(),
            2,
            n -> chance.applyAsDouble(n) - settings.assurance())
        .orElse(0);
  }

  /** Returns a size, or the largest that the budget pays for if that is less. */
  private int affordable(int needed, String treatment) {
    int most = needed > 0 ? needed : settings.maxN();
    if (settings.budget().isEmpty()) {
      return needed;
    }
    int tooDear =
        Crossing.smallest(
                2, most, 2, n -> cost(treatment, n) - Math.nextUp(settings.budget().getAsDouble()))
            .orElse(most / 2 * 2 + 2);
    return tooDear > 2 * Layout.SMALLEST_ARM ? tooDear - 2 : 0;
  }

  private double cost(String treatment, int n) {
    return n == 0
        ? 0
        : settings.costs().of(List.of(treatment), n / 2) + settings.costs().of(List.of(), n / 2);
  }

  private void warn(int needed, int n) {
    if (needed == 0) {
      warnings.add(
          0,
          WarningCode.OUT_OF_REACH.saying(
              "No trial of up to "
                  + Words.count(settings.maxN(), "unit")
                  + " is likely enough to show so small a difference. Raise the difference, or"
                  + " --max-n."));
    } else if (n < needed) {
      warnings.add(
          0,
          WarningCode.BUDGET_TOO_SMALL.saying(
              "The budget pays for "
                  + Words.count(n, "unit")
                  + ", and the trial needs "
                  + Words.whole(needed)
                  + "."));
    }
    if (outcome.level().isPresent()
        && today.columns().stream().anyMatch(column -> column.role() == ColumnRole.Role.UNIT)
        && today.columns().stream().noneMatch(column -> column.role() == ColumnRole.Role.TIME)) {
      warnings.add(
          WarningCode.REPLICATES.about(
              List.of(outcome.variable()),
              "The outcome is text, so each unit counts by its first row alone, and the trial is"
                  + " larger than it need be. Write the outcome as 0 and 1 to use each unit's"
                  + " proportion."));
    }
  }
}
