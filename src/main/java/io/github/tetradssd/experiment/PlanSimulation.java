package io.github.tetradssd.experiment;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.experiment.simulation.ArrowSimulator;
import io.github.tetradssd.experiment.simulation.CircleSimulator;
import io.github.tetradssd.experiment.simulation.ComponentRuns;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.pag.CircleSet;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A plan's chances of success, checked in simulated experiments. The plan's settings give runs and
 * seed.
 */
public final class PlanSimulation {
  /**
   * One planned test.
   *
   * @param target the variable intervened on
   * @param neighbor the edge's other end
   * @param n the experiment's size
   * @param promised the plan's chance of decisive and correct evidence, over both directions
   * @param achieved the share of runs that gave it
   * @param runs the number of runs
   */
  public record TestResult(
      String target, String neighbor, int n, double promised, double achieved, int runs) {
    /** Returns the simulation standard error of the share achieved. */
    public double standardError() {
      return Outlook.standardError(achieved, runs);
    }

    /** Returns by how much the test fell short of its promise; negative if it did better. */
    public double shortfall() {
      return promised - achieved;
    }
  }

  /**
   * One component, or one connected set of circles. The outlook of circles counts circles in place
   * of edges.
   *
   * @param variables its variables
   * @param tests the tests that its plan relies on
   * @param outlook how it ends when all its experiments are run
   * @param sequential how it ends when they are chosen one at a time, if that was simulated
   */
  public record ComponentResult(
      List<String> variables,
      List<TestResult> tests,
      Outlook outlook,
      Optional<Outlook> sequential) {}

  /**
   * One verified arrow, which the simulation takes as true.
   *
   * @param arrow the arrow
   * @param targets those of its ends that are intervened on
   * @param promised the plan's chance that its best test alone confirms it
   * @param confirmed the share of runs in which its tests together did
   * @param overturned the share in which they wrongly reversed, removed or undirected it
   * @param runs the number of runs
   */
  public record ArrowResult(
      Arrow arrow,
      List<String> targets,
      double promised,
      double confirmed,
      double overturned,
      int runs) {
    /** Returns the simulation standard error of the share confirmed. */
    public double standardError() {
      return Outlook.standardError(confirmed, runs);
    }
  }

  private final Plan plan;
  private final boolean sequential;
  private final List<ComponentResult> components = new ArrayList<>();
  private final List<ArrowResult> arrows;
  private final List<Warning> warnings;

  private PlanSimulation(Plan plan, boolean oneAtATime, Progress progress) {
    this.plan = plan;
    sequential = oneAtATime && plan.verified().isEmpty();
    warnings = new ArrayList<>(plan.warnings());
    if (oneAtATime && !sequential) {
      warnings.add(
          WarningCode.UNUSED_SETTING.saying(
              "One experiment at a time is not simulated beside --verify: no arrow is implied by"
                  + " another, so each needs its test whatever the order."));
    }
    List<CircleSet> circles = plan.isOfPag() ? CircleSet.of(plan.graph()) : List.of();
    ProgressStage work =
        new ProgressStage(
            progress,
            "Simulating",
            (sequential ? 2L : 1L)
                * plan.settings().runs()
                * (plan.components().size() + plan.verified().size() + circles.size()));
    addEach(
        plan.components(),
        ComponentPlan::variables,
        component -> simulate(plan, component, sequential, work));
    addEach(circles, CircleSet::variables, set -> simulate(plan, set, sequential, work));
    int runs = plan.settings().runs();
    arrows =
        ArrowSimulator.of(plan, work, warnings).stream()
            .map(
                each ->
                    new ArrowResult(
                        each.arrow(),
                        each.targets(),
                        each.promised(),
                        each.confirmed() / (double) runs,
                        each.changed() / (double) runs,
                        runs))
            .toList();
  }

  /** Simulates some parts of the plan side by side, and warns of those that must be left out. */
  private <T> void addEach(
      List<T> parts, Function<T, List<String>> variables, Function<T, ComponentResult> simulation) {
    Map<T, String> obstacles = new ConcurrentHashMap<>();
    Parallel.map(
            parts,
            part -> {
              try {
                return Optional.of(simulation.apply(part));
              } catch (UnusableData e) {
                obstacles.put(part, String.valueOf(e.getMessage()));
                return Optional.<ComponentResult>empty();
              }
            })
        .forEach(result -> result.ifPresent(components::add));
    parts.stream()
        .filter(obstacles::containsKey)
        .forEach(
            part ->
                warnings.add(
                    WarningCode.NOT_SIMULATED.about(
                        variables.apply(part),
                        "The component of "
                            + Words.list(variables.apply(part))
                            + " is left out of the simulation and its totals: "
                            + obstacles.get(part)
                            + ".")));
  }

  /** Simulates running all of a plan's experiments, and orienting the graph from them. */
  public static PlanSimulation of(Plan plan, Progress progress) {
    return new PlanSimulation(plan, false, progress);
  }

  /** Does the same, and also simulates running one experiment at a time and planning afresh. */
  public static PlanSimulation withSequential(Plan plan, Progress progress) {
    return new PlanSimulation(plan, true, progress);
  }

  /** Returns the plan that was simulated. */
  public Plan plan() {
    return plan;
  }

  /** Returns the components that could be simulated. */
  public List<ComponentResult> components() {
    return Collections.unmodifiableList(components);
  }

  /** Returns every planned test. */
  public List<TestResult> tests() {
    return components.stream().flatMap(c -> c.tests().stream()).toList();
  }

  /** Returns the verified arrows that could be simulated. */
  public List<ArrowResult> arrows() {
    return arrows;
  }

  /** Returns how the undirected edges or the circles end, with the samples of the whole plan. */
  public Outlook outlook() {
    return components.stream()
        .map(ComponentResult::outlook)
        .reduce(
            Outlook.ofSamples(
                plan.totalSamples()
                    - (plan.isOfPag() ? plan.groups() : plan.components())
                        .stream().mapToLong(ComponentPlan::totalSamples).sum()),
            Outlook::and);
  }

  /** Returns how it ends with one experiment at a time, if that was simulated. */
  public Optional<Outlook> sequential() {
    return sequential
        ? Optional.of(
            components.stream()
                .flatMap(c -> c.sequential().stream())
                .reduce(Outlook.ofSamples(plan.sharedControls()), Outlook::and))
        : Optional.empty();
  }

  /** Returns the plan's warnings and the simulation's. */
  public List<Warning> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  private static ComponentResult simulate(
      Plan plan, ComponentPlan component, boolean sequential, ProgressStage work) {
    if (component.notPlanned().isPresent()) {
      Outlook allOpen = new Outlook(0, 0, 0, component.edges().size() / 2, 0, 0, 0);
      return new ComponentResult(
          component.variables(), List.of(), allOpen, Optional.of(allOpen).filter(o -> sequential));
    }
    ComponentRuns runs = ComponentRuns.of(plan, component, sequential, work);
    List<TestResult> tests =
        runs.achieved().stream()
            .map(
                each ->
                    new TestResult(
                        each.test().edge().target(),
                        each.test().edge().neighbor(),
                        each.test().chances().n(),
                        each.test().chances().overall(),
                        each.share(),
                        plan.settings().runs()))
            .toList();
    return new ComponentResult(
        component.variables(),
        tests,
        Outlook.of(runs.together()),
        runs.oneAtATime().map(Outlook::of));
  }

  private static ComponentResult simulate(
      Plan plan, CircleSet set, boolean sequential, ProgressStage work) {
    CircleSimulator.Runs runs = new CircleSimulator(plan, set).run(sequential, work);
    List<TestResult> tests =
        runs.tests().stream()
            .map(
                each ->
                    new TestResult(
                        each.test().edge().target(),
                        each.test().edge().neighbor(),
                        each.test().chances().n(),
                        each.promised(),
                        each.share(),
                        plan.settings().runs()))
            .toList();
    return new ComponentResult(
        runs.variables(), tests, Outlook.of(runs.together()), runs.oneAtATime().map(Outlook::of));
  }
}
