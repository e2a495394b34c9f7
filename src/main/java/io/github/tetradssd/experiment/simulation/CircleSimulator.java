package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.dags.TrueArrow;
import io.github.tetradssd.graph.pag.CircleSet;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Runs the experiments on a set of circles. Each run draws a MAG that fits the PAG, in which an
 * edge with two arrowheads is a hidden cause. Where the MAG has a tail, the effect is drawn given
 * the variables with an arrowhead into the target. It never uses the formulas for p0 and p1.
 */
@Internal
public final class CircleSimulator {
  /**
   * How the experiments on a set fared.
   *
   * @param variables the variables of the set
   * @param tests its planned tests
   * @param together the outcome when all the experiments are run
   * @param oneAtATime the outcome when those that are no longer needed are skipped, if that was
   *     simulated
   */
  public record Runs(
      List<String> variables, List<Achieved> tests, Tally together, Optional<Tally> oneAtATime) {}

  /**
   * One planned test.
   *
   * @param promised the plan's chance of decisive and correct evidence, for the marks that were
   *     drawn
   * @param share the share of runs that gave it
   */
  public record Achieved(PlannedTest test, double promised, double share) {}

  private record Test(
      int place,
      Circle circle,
      PlannedTest planned,
      Intervention intervention,
      EdgeQuestion question,
      Analysis analysis) {}

  private record Truth(Arrow arrow, List<String> parents) {}

  private final Plan plan;
  private final CircleSet set;
  private final List<Circle> circles;

  /** The tests of each experiment. The experiments that settle most for their cost come first. */
  private final List<List<Test>> experiments = new ArrayList<>();

  private final Map<Truth, Function<RandomGenerator, ComponentWorld>> worlds = new HashMap<>();

  /** Prepares the experiments of a plan that test a set. */
  public CircleSimulator(Plan plan, CircleSet set) {
    this.plan = plan;
    this.set = set;
    circles = set.circles();
    Set<String> own = Set.copyOf(set.variables());
    Map<String, Double> gains = new HashMap<>();
    for (ComponentPlan group : plan.groups()) {
      for (Experiment experiment : group.experiments()) {
        if (own.contains(experiment.variable())) {
          experiments.add(experiment.tests().stream().map(test -> prepare(group, test)).toList());
          gains.put(
              experiment.variable(), group.expectedEdges() / Math.max(1e-9, experiment.cost()));
        }
      }
    }
    experiments.sort(
        Comparator.comparingDouble(
            tests -> -gains.getOrDefault(tests.get(0).circle().target(), 0.0)));
  }

  /**
   * Simulates the plan's number of runs.
   *
   * @throws UnusableData if the set cannot be simulated
   */
  public Runs run(boolean sequential, ProgressStage work) {
    int runs = plan.settings().runs();
    RandomGenerator random =
        Seeds.stream(plan.settings().seed(), "circles" + circles.get(0).target());
    Tally together = new Tally(circles.size());
    Tally oneAtATime = new Tally(circles.size());
    int[] tails = new int[circles.size()];
    for (int run = 0; run < runs; run++) {
      Map<Circle, Mark> mag = set.draw(random);
      Arrays.setAll(tails, i -> tails[i] + (mag.get(circles.get(i)) == Mark.TAIL ? 1 : 0));
      perform(mag, false, together, random);
      if (sequential) {
        perform(mag, true, oneAtATime, random);
      }
      work.advance(sequential ? 2 : 1);
    }
    List<Achieved> achieved =
        experiments.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Test::place))
            .map(
                test -> {
                  Chances chances = test.planned().chances();
                  double tail = tails[test.place()] / (double) runs;
                  return new Achieved(
                      test.planned(),
                      tail * chances.p1() + (1 - tail) * chances.p0(),
                      together.correct[test.place()] / (double) runs);
                })
            .toList();
    return new Runs(
        set.variables(), achieved, together, Optional.of(oneAtATime).filter(tally -> sequential));
  }

  private Test prepare(ComponentPlan group, PlannedTest test) {
    Circle circle = new Circle(test.edge().target(), test.edge().neighbor());
    Intervention intervention = group.target(circle.target()).intervention();
    EdgeQuestion question = group.question(test.edge());
    return new Test(
        Collections.binarySearch(circles, circle),
        circle,
        test,
        intervention,
        question,
        intervention.analysis(question));
  }

  /**
   * Runs the experiments in one MAG. One at a time, each is only as large as its circles that are
   * still open need.
   */
  private void perform(
      Map<Circle, Mark> mag, boolean oneAtATime, Tally tally, RandomGenerator random) {
    Map<Circle, Mark> shown = new HashMap<>();
    long samples = 0;
    for (List<Test> tests : experiments) {
      int planned = tests.get(0).planned().chances().n();
      Set<Circle> settled = oneAtATime ? set.infer(shown, true).marks().keySet() : Set.of();
      int n =
          tests.stream()
              .filter(test -> !settled.contains(test.circle()))
              .mapToInt(
                  test ->
                      oneAtATime
                          ? Math.min(planned, test.planned().edge().n().orElse(planned))
                          : planned)
              .max()
              .orElse(0);
      samples += n;
      for (Test test : n > 0 ? tests : List.<Test>of()) {
        evidence(test, n, mag, random)
            .ifPresent(
                mark -> {
                  shown.put(test.circle(), mark);
                  tally.correct[test.place()] += mark == mag.get(test.circle()) ? 1 : 0;
                });
      }
    }
    Map<Circle, Mark> marks = set.infer(shown, true).marks();
    int right =
        (int)
            marks.keySet().stream().filter(circle -> marks.get(circle) == mag.get(circle)).count();
    tally.add(right, marks.size() - right, samples);
  }

  private Optional<Mark> evidence(Test test, int n, Map<Circle, Mark> mag, RandomGenerator random) {
    String target = test.circle().target();
    String neighbor = test.circle().neighbor();
    // Once the target is set, a hidden cause of both and an arrow into it give the same data.
    Truth truth =
        mag.get(test.circle()) == Mark.TAIL
            ? new Truth(
                new Arrow(target, neighbor),
                plan.graph().adjacent(target).stream()
                    .filter(
                        other ->
                            plan.graph().has(Mark.ARROW, target, other)
                                || mag.get(new Circle(target, other)) == Mark.ARROW)
                    .toList())
            : new Truth(new Arrow(neighbor, target), List.of());
    ComponentWorld world = worlds.computeIfAbsent(truth, this::worldsOf).apply(random);
    Readings seen =
        test.intervention()
            .simulate(
                world,
                target.equals(test.circle().link().a()) ? 0 : 1,
                List.of(test.question()),
                n,
                random)
            .get(0);
    return seen.verdict(test.question().thresholds(), test.analysis().logBf01(seen))
        .map(found -> found == Hypothesis.H1 ? Mark.TAIL : Mark.ARROW);
  }

  private Function<RandomGenerator, ComponentWorld> worldsOf(Truth truth) {
    TrueArrow arrow = TrueArrow.of(truth.arrow(), truth.parents());
    return plan.settings().method().model(arrow, plan.data()).worlds(arrow);
  }
}
