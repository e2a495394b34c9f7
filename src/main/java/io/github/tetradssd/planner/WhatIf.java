package io.github.tetradssd.planner;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.support.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What a plan would come to if things were otherwise. Both answers take work, so only reports ask.
 */
@Internal
public final class WhatIf {
  /** Past this many terms in all design priors, a second plan would hold up the first. */
  private static final long MOST_TERMS = 20_000;

  /** The tests that are averaged, evenly spread over a larger plan. */
  private static final int MOST_TESTS = 100;

  /**
   * The average chances of a plan's tests.
   *
   * @param misleading the chance of decisive but wrong evidence, with the effects as observed
   * @param found with effects half as large, the chance that an edge out of its target is shown to
   *     be so
   * @param reversed and the chance that it is taken to point inward
   */
  public record Risks(double misleading, double found, double reversed) {}

  /**
   * A cheaper plan with its price.
   *
   * @param plan the plan
   * @param risks what it risks
   */
  public record Cheaper(Plan plan, Risks risks) {}

  private record Informed(Optional<Cheaper> cheaper) {}

  private WhatIf() {}

  /** Returns the risks of a plan, if it has any experiment. */
  public static Optional<Risks> risks(Plan plan) {
    List<Supplier<double[]>> tests = new ArrayList<>();
    for (ComponentPlan component : plan.groups()) {
      for (Experiment experiment : component.experiments()) {
        for (PlannedTest test : experiment.tests()) {
          if (test.reliedOn()) {
            tests.add(
                () -> {
                  Chances halved =
                      component.curve(test.edge()).weakened(0.5).chances(experiment.n());
                  return new double[] {
                    test.chances().misleading(), halved.p1(), halved.misleading1()
                  };
                });
          }
        }
      }
    }
    int count = Math.min(MOST_TESTS, tests.size());
    List<double[]> chances =
        Parallel.map(
            IntStream.range(0, count)
                .mapToObj(i -> tests.get((int) ((long) i * tests.size() / count)))
                .toList(),
            Supplier::get);
    IntToDoubleFunction mean = i -> chances.stream().mapToDouble(own -> own[i]).sum() / count;
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Risks(mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2)));
  }

  /**
   * Returns the plan with informed evidence, if it tests as many edges for at most two thirds of
   * the cost.
   */
  public static Optional<Cheaper> muchCheaperIfInformed(Plan plan) {
    return plan.once(Informed.class, () -> new Informed(informed(plan))).cheaper();
  }

  private static Optional<Cheaper> informed(Plan plan) {
    if (plan.settings().evidence() == Evidence.INFORMED
        || plan.groups().stream()
            .flatMap(group -> group.model().component().links().stream())
            .allMatch(l -> plan.data().isDiscrete(l.a()) && plan.data().isDiscrete(l.b()))
        || plan.groups().stream().mapToLong(ComponentPlan::terms).sum() > MOST_TERMS) {
      return Optional.empty();
    }
    return Optional.of(
            Planner.again(plan, plan.settings().with(Setting.EVIDENCE, Evidence.INFORMED)))
        .filter(
            informed ->
                informed.openEdges().size() <= plan.openEdges().size()
                    && 3 * informed.totalCost() <= 2 * plan.totalCost()
                    && informed.totalCost() < plan.totalCost())
        .flatMap(informed -> risks(informed).map(risks -> new Cheaper(informed, risks)));
  }
}
