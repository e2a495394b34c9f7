package io.github.tetradssd.experiment;

import io.github.tetradssd.Parallel;
import io.github.tetradssd.Progress;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The experiment that is expected to orient the most edges for its cost.
 *
 * @param variable its target
 * @param n the rows to collect
 * @param continues whether they are added to an experiment already run on this target
 * @param expectedEdges the edges it is expected to orient correctly, implied ones included
 */
public record NextExperiment(String variable, int n, boolean continues, double expectedEdges) {
  private static final int RUNS = 400;

  /**
   * Ranks some of a plan's experiments by a short simulation of each alone.
   *
   * @param moreRows for targets already experimented on, the rows that are still needed
   */
  static Optional<NextExperiment> of(
      Plan plan, Predicate<Experiment> eligible, Map<String, Integer> moreRows, Progress progress) {
    ToDoubleFunction<NextExperiment> perCost =
        next ->
            next.expectedEdges
                / Math.max(1e-9, plan.settings().costs().of(next.variable).of(next.n));
    return Parallel.map(
            plan.components(),
            component ->
                component.experiments().stream()
                    .filter(eligible)
                    .map(
                        e ->
                            new NextExperiment(
                                e.variable(),
                                moreRows.getOrDefault(e.variable(), e.n()),
                                moreRows.containsKey(e.variable()),
                                expectedEdges(plan, component, e, progress)))
                    .toList())
        .stream()
        .flatMap(List::stream)
        .max(Comparator.comparingDouble(perCost));
  }

  private static double expectedEdges(
      Plan plan, ComponentPlan component, Experiment experiment, Progress progress) {
    try {
      return new ComponentSimulator(plan, component)
              .batch(List.of(experiment), RUNS, "rank", ProgressStage.quiet(progress))
              .right
          / (double) RUNS;
    } catch (UnusableData e) { // without a model to simulate, count the tested edges alone
      return experiment.tests().stream().mapToDouble(test -> test.chances().overall()).sum();
    }
  }
}
