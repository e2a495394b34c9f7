package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.support.ProgressStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How one component's plan fared in simulated experiments.
 *
 * @param achieved for each test that the plan relies on, the share of runs with decisive and
 *     correct evidence
 * @param together the outcome when all its experiments are run
 * @param oneAtATime the outcome when they are chosen one at a time, if that was simulated
 */
@Internal
public record ComponentRuns(List<Achieved> achieved, Tally together, Optional<Tally> oneAtATime) {
  /** A planned test, and the share of runs in which it succeeded. */
  public record Achieved(PlannedTest test, double share) {}

  /**
   * Runs the experiments of a component that is planned.
   *
   * @throws UnusableData if the component cannot be simulated
   */
  public static ComponentRuns of(
      Plan plan, ComponentPlan component, boolean sequential, ProgressStage work) {
    int runs = plan.settings().runs();
    ComponentSimulator trials = new ComponentSimulator(component);
    Tally tally = trials.batch(component.experiments(), runs, "check", work);
    List<Achieved> achieved = new ArrayList<>();
    for (Experiment experiment : component.experiments()) {
      int[] outward =
          trials.inference().outward(component.variables().indexOf(experiment.variable()));
      for (int i = 0; i < outward.length; i++) {
        PlannedTest test = experiment.tests().get(i);
        if (test.reliedOn()) {
          achieved.add(new Achieved(test, tally.correct[outward[i]] / (double) runs));
        }
      }
    }
    Optional<Tally> oneAtATime = Optional.empty();
    if (sequential) {
      ComponentSimulator.Policy policy =
          new OneAtATime(plan, component, trials.inference(), work.progress());
      oneAtATime = Optional.of(trials.sequential(policy, runs, "sequential", work));
    }
    return new ComponentRuns(achieved, tally, oneAtATime);
  }
}
