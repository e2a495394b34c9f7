package io.github.tetradssd.report.row;

import io.github.tetradssd.Internal;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.PlannedTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One test of one experiment.
 *
 * @param component the component that it is in
 * @param experiment the experiment
 * @param test the test
 */
@Internal
public record TestLine(ComponentPlan component, Experiment experiment, PlannedTest test) {
  /** Returns the other end of the tested edge. */
  public String neighbor() {
    return test.edge().neighbor();
  }

  /** Returns the experiment's arms in words, which are empty for a dose. */
  public String arms() {
    return component.arms(experiment).stream().map(Arm::describe).collect(Collectors.joining(", "));
  }

  /** Returns the levels of a discrete neighbour to count, in words. */
  public String counted() {
    return String.join(" or ", component.counted(test.edge()));
  }

  /** Returns what the experiment does. */
  public Intervention intervention() {
    return component.target(experiment.variable()).intervention();
  }

  /** Returns whether this edge sets the experiment's size. */
  public boolean drives() {
    return experiment.drivenBy().filter(neighbor()::equals).isPresent();
  }

  /** Returns the tests that some components rely on. */
  public static List<TestLine> of(List<ComponentPlan> components) {
    List<TestLine> lines = new ArrayList<>();
    for (ComponentPlan component : components) {
      for (Experiment experiment : component.experiments()) {
        for (PlannedTest test : experiment.tests()) {
          if (test.reliedOn()) {
            lines.add(new TestLine(component, experiment, test));
          }
        }
      }
    }
    return lines;
  }
}
