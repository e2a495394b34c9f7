package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.planner.Planner;
import io.github.tetradssd.planner.targets.ComponentPlanner;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * Sizes each component for a wanted chance of ending wholly correct, by bisecting on the assurance
 * of its edges. A size passes if the exact one-sided 95% lower bound of the simulated chance
 * (Clopper and Pearson 1934) reaches the goal.
 */
@Internal
public final class AllCorrectSizing {
  private static final int STEPS = 8;

  /** The search covers assurances from 0.5, at log-odds 0, to 0.999. */
  private static final double LARGEST_LOG_ODDS = Math.log(999);

  private record Sized(ComponentPlan component, List<Warning> warnings) {}

  private AllCorrectSizing() {}

  /** Returns a plan with each component sized for the chance in its settings. */
  public static Plan resize(Plan plan, Progress progress) {
    ProgressStage work =
        new ProgressStage(
            progress,
            "Sizing by simulation",
            (long) STEPS * plan.settings().runs() * plan.components().size());
    List<Sized> sized =
        Parallel.map(
            plan.components(),
            component -> {
              try {
                return component.notPlanned().isPresent()
                    ? new Sized(component, List.of())
                    : search(plan, component, work);
              } catch (UnusableData e) {
                return missed(
                    component,
                    "cannot be simulated ("
                        + e.getMessage()
                        + "), so it is sized for the assurance of each edge instead");
              }
            });
    return Planner.resized(
        plan,
        sized.stream().map(Sized::component).toList(),
        sized.stream().flatMap(s -> s.warnings().stream()).toList());
  }

  private static Sized search(Plan plan, ComponentPlan component, ProgressStage work) {
    ComponentSimulator trials = new ComponentSimulator(component);
    double goal = plan.settings().allCorrect().orElseThrow();
    int unavoidablyOpen =
        ComponentPlanner.atAssurance(component, 0.5, work.progress()).openEdges().size();
    ComponentPlan passed = null;
    ComponentPlan nearest = component;
    double nearestChance = -1;
    double low = 0;
    double high = LARGEST_LOG_ODDS;
    for (int step = 0; step < STEPS; step++) {
      double middle = (low + high) / 2;
      ComponentPlan candidate =
          ComponentPlanner.atAssurance(
              component, Math.rint(1e4 / (1 + Math.exp(-middle))) / 1e4, work.progress());
      Tally tally = trials.batch(candidate.experiments(), plan.settings().runs(), "size", work);
      if (tally.allCorrect() > nearestChance) {
        nearest = candidate;
        nearestChance = tally.allCorrect();
      }
      if (lowerBound(tally.allCorrect(), plan.settings().runs()) >= goal) {
        passed = candidate;
        high = middle;
      } else if (candidate.openEdges().size() > unavoidablyOpen) {
        high = middle; // this assurance puts edges out of reach
      } else {
        low = middle;
      }
    }
    return passed != null
        ? new Sized(passed, List.of())
        : missed(
            nearest,
            "does not safely reach a chance of "
                + Words.percent(goal)
                + " of ending wholly correct with any allowed experiments. The plan shown is"
                + " the best found, at about "
                + (nearestChance > 0.99 ? "99% or more" : Words.fixed(100 * nearestChance, 0) + "%")
                + (lowerBound(1, plan.settings().runs()) < goal
                    ? "; so few --runs could never show that chance"
                    : ""));
  }

  private static double lowerBound(double share, int runs) {
    long successes = Math.round(share * runs);
    return successes == 0
        ? 0
        : new BetaDistribution(null, successes, runs - successes + 1.0)
            .inverseCumulativeProbability(0.05);
  }

  private static Sized missed(ComponentPlan component, String how) {
    return new Sized(
        component,
        List.of(
            WarningCode.ALL_CORRECT_NOT_REACHED.about(
                component.variables(),
                "The component of " + Words.list(component.variables()) + " " + how + ".")));
  }
}
