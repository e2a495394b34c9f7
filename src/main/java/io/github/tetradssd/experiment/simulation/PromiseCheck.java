package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Internal;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.experiment.Outlook;
import io.github.tetradssd.experiment.PlanSimulation.ComponentResult;
import io.github.tetradssd.experiment.PlanSimulation.TestResult;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds the promises of one component's plan against simulated experiments. */
@Internal
public final class PromiseCheck {
  private PromiseCheck() {}

  /**
   * Runs the planned experiments, and if asked also one experiment at a time.
   *
   * @throws UnusableData if the component cannot be simulated
   */
  public static ComponentResult of(
      Plan plan, ComponentPlan component, boolean sequential, ProgressStage work) {
    int runs = plan.settings().runs();
    int edges = component.edges().size() / 2;
    if (component.notPlanned().isPresent()) {
      Outlook allOpen = new Outlook(0, 0, 0, edges, 0, 0, 0);
      return new ComponentResult(
          component.variables(), List.of(), allOpen, Optional.of(allOpen).filter(o -> sequential));
    }
    ComponentSimulator trials = new ComponentSimulator(component);
    Tally tally = trials.batch(component.experiments(), runs, "check", work);
    List<TestResult> tests = new ArrayList<>();
    for (Experiment experiment : component.experiments()) {
      int[] outward =
          trials.inference().outward(component.variables().indexOf(experiment.variable()));
      for (int i = 0; i < outward.length; i++) {
        PlannedTest test = experiment.tests().get(i);
        if (test.reliedOn()) {
          tests.add(
              new TestResult(
                  experiment.variable(),
                  test.edge().neighbor(),
                  experiment.n(),
                  test.chances().overall(),
                  tally.correct[outward[i]] / (double) runs,
                  runs));
        }
      }
    }
    Optional<Outlook> oneAtATime = Optional.empty();
    if (sequential) {
      ComponentSimulator.Policy policy =
          new OneAtATime(plan, component, trials.inference(), work.progress());
      oneAtATime = Optional.of(trials.sequential(policy, runs, "sequential", work).outlook());
    }
    return new ComponentResult(
        component.variables(), List.copyOf(tests), tally.outlook(), oneAtATime);
  }
}
