package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.experiment.inference.ArrowVerdict;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.graph.dags.TrueArrow;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.WarningCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Runs the experiments at the ends of one verified arrow, in worlds where the graph is true. The
 * tail's parents are those in the graph and those in a drawn DAG of its component.
 */
@Internal
public final class ArrowSimulator {
  /**
   * How one arrow fared.
   *
   * @param targets those of its ends that are intervened on
   * @param promised the plan's chance that its best test alone confirms it
   * @param confirmed the runs that confirmed it
   * @param changed the runs that wrongly reversed, removed or undirected it
   */
  public record Runs(
      Arrow arrow, List<String> targets, double promised, int confirmed, int changed) {}

  private record Test(
      boolean atHead, Intervention intervention, EdgeQuestion question, Analysis analysis, int n) {}

  private final Plan plan;
  private final Arrow arrow;
  private final Optional<DagDistribution> around;
  private final List<Test> tests = new ArrayList<>();
  private final Map<Set<String>, Function<RandomGenerator, ComponentWorld>> worlds =
      new HashMap<>();
  private double promised;

  private ArrowSimulator(Plan plan, Arrow arrow, Optional<DagDistribution> around) {
    this.plan = plan;
    this.arrow = arrow;
    this.around = around;
  }

  /**
   * Simulates each of a plan's arrows to verify.
   *
   * @param warnings receives the edges that have to be left out
   */
  public static List<Runs> of(Plan plan, ProgressStage work, List<Warning> warnings) {
    Map<String, DagDistribution> dagsAt = new HashMap<>();
    plan.components().stream()
        .flatMap(c -> c.model().dags().stream())
        .forEach(dags -> dags.component().variables().forEach(v -> dagsAt.put(v, dags)));
    Map<Link, ArrowSimulator> simulators = new LinkedHashMap<>();
    Map<Link, String> obstacles = new ConcurrentSkipListMap<>();
    for (Link link : plan.verified()) {
      plan.graph()
          .arrowOn(link)
          .ifPresentOrElse(
              arrow ->
                  simulators.put(
                      link,
                      new ArrowSimulator(
                          plan, arrow, Optional.ofNullable(dagsAt.get(arrow.from())))),
              () -> obstacles.put(link, "it has no direction to take as true"));
    }
    for (ComponentPlan group : plan.groups()) {
      for (Experiment experiment : group.experiments()) {
        experiment
            .tests()
            .forEach(
                test ->
                    Optional.ofNullable(simulators.get(test.edge().link()))
                        .ifPresent(own -> own.add(group, test)));
      }
    }
    List<Optional<Runs>> results =
        Parallel.map(
            List.copyOf(simulators.values()),
            simulator -> {
              work.advance(plan.settings().runs());
              try {
                return Optional.of(simulator.run(work.progress()));
              } catch (UnusableData e) {
                obstacles.put(simulator.arrow.link(), String.valueOf(e.getMessage()));
                return Optional.empty();
              }
            });
    obstacles.forEach(
        (link, why) ->
            warnings.add(
                WarningCode.NOT_SIMULATED.about(
                    List.of(link.a(), link.b()),
                    "The edge "
                        + plan.graph().spell(link)
                        + " is left out of the simulation: "
                        + why
                        + ".")));
    return results.stream().flatMap(Optional::stream).toList();
  }

  private void add(ComponentPlan group, PlannedTest test) {
    boolean atHead = test.edge().target().equals(arrow.to());
    Intervention intervention = group.target(test.edge().target()).intervention();
    EdgeQuestion question = group.question(test.edge());
    tests.add(
        new Test(
            atHead, intervention, question, intervention.analysis(question), test.chances().n()));
    promised = Math.max(promised, atHead ? test.chances().p0() : test.chances().p1());
  }

  private Runs run(Progress progress) {
    int runs = plan.settings().runs();
    RandomGenerator random = Seeds.stream(plan.settings().seed(), "arrow" + arrow);
    int tail = arrow.from().equals(arrow.link().a()) ? 0 : 1;
    int confirmed = 0;
    int changed = 0;
    for (int run = 0; run < runs && !tests.isEmpty(); run++) {
      progress.checkCancelled();
      ComponentWorld world =
          worlds.computeIfAbsent(drawParents(random), this::worldsWith).apply(random);
      List<ArrowVerdict.End> ends = new ArrayList<>();
      for (Test test : tests) {
        test.intervention()
            .simulate(
                world, test.atHead() ? 1 - tail : tail, List.of(test.question()), test.n(), random)
            .forEach(
                seen ->
                    ends.add(
                        ArrowVerdict.End.of(
                            test.atHead(), test.analysis().logBf01(seen), seen.delivered())));
      }
      switch (ArrowVerdict.of(ends, tests.get(0).question().thresholds())) {
        case CONFIRMED -> confirmed++;
        case REVERSED, UNSUPPORTED, CONFLICT -> changed++;
        default -> {}
      }
    }
    return new Runs(
        arrow,
        tests.stream().map(test -> test.atHead() ? arrow.to() : arrow.from()).toList(),
        promised,
        confirmed,
        changed);
  }

  private Set<String> drawParents(RandomGenerator random) {
    Set<String> parents = new TreeSet<>(plan.graph().parents(arrow.from()));
    around.ifPresent(
        dags -> {
          ChainComponent component = dags.component();
          int[] position = VertexSets.positions(dags.draw(random));
          int tail = component.indexOf(arrow.from());
          Arrays.stream(component.neighbors(tail))
              .filter(v -> position[v] < position[tail])
              .forEach(v -> parents.add(component.name(v)));
        });
    return parents;
  }

  private Function<RandomGenerator, ComponentWorld> worldsWith(Set<String> parents) {
    TrueArrow truth = TrueArrow.of(arrow, parents);
    return plan.settings().method().model(truth, plan.data()).worlds(truth);
  }
}
