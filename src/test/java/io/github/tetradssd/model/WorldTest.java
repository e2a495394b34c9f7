package io.github.tetradssd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Draws;
import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.orientation.Orienter;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyTable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A world's rows go through the same code as a laboratory's, and agree with its shortcuts. */
class WorldTest {
  private static final int RUNS = 300;

  private final Random random = new Random(5);
  private final CausalGraph graph = Graphs.parse("a --- b, b --- c");

  @ParameterizedTest
  @CsvSource({"continuous,''", "continuous,-2", "discrete,''"})
  void orientingAWorldsRowsSucceedsAsOftenAsSimulatingThePlan(String kind, String shift) {
    Study study = Study.of(graph, observations(kind));
    Settings settings = Settings.defaults().with(Setting.SHIFT, shift).with(Setting.ASSURANCE, 0.6);
    Plan plan = study.plan(settings, Progress.NONE);
    ComponentPlan component = plan.components().get(0);
    Experiment experiment = component.experiments().get(0);
    var worlds = component.model().local().orElseThrow().worlds();
    double right = 0;
    for (int run = 0; run < RUNS; run++) {
      ComponentWorld world = worlds.apply(random);
      List<Map<String, Assignment>> units =
          component
              .target(experiment.variable())
              .intervention()
              .assign(experiment.n(), random)
              .stream()
              .map(done -> Map.of(experiment.variable(), done))
              .toList();
      right +=
          new Orienter(
                  graph,
                  BackgroundKnowledge.NONE,
                  plan.data(),
                  Draws.withoutNextRound(settings, study),
                  List.of(),
                  Progress.NONE)
              .orient(world.run(units, random)).orientation().graph().arrows().stream()
                  .filter(
                      arrow ->
                          world.positions()[component.variables().indexOf(arrow.from())]
                              < world.positions()[component.variables().indexOf(arrow.to())])
                  .count();
    }
    // Two edges give a standard deviation of at most 1, so this is three standard errors.
    assertThat(right / RUNS)
        .isCloseTo(
            PlanSimulation.of(plan, Progress.NONE).outlook().right(), within(3 / Math.sqrt(RUNS)));
  }

  @Test
  void aUnitCanHaveSeveralVariablesSetOrTreated() {
    Plan plan =
        Study.of(graph, observations("continuous")).plan(Settings.defaults(), Progress.NONE);
    World world = plan.components().get(0).model().local().orElseThrow().worlds().apply(random);
    StudyTable rows =
        world.run(
            List.of(
                Map.of(
                    "a",
                    Assignment.dose("7"),
                    "b",
                    Assignment.shifted(Arm.TREATED, 2),
                    "c",
                    Assignment.dose("-3")),
                Map.of()),
            random);
    assertThat(rows.record(0).handling())
        .isEqualTo(new Handling("a+b+c", List.of("a", "c"), List.of("b"), Set.of()));
    assertThat(rows.record(1).handling().controlFor()).containsExactly("b");
    assertThat(new double[] {rows.numbers("a")[0], rows.numbers("c")[0]})
        .containsExactly(new double[] {7, -3}, within(1e-9));
  }

  private DataTable observations(String kind) {
    Map<String, double[]> columns = new Models(graph, random).columns(500, "", random);
    DataTable.Builder cut = DataTable.builder();
    columns.forEach(
        (name, values) ->
            cut.discrete(
                name,
                Arrays.stream(values)
                    .mapToObj(x -> x > 0 ? "high" : "low")
                    .toArray(String[]::new)));
    return kind.equals("discrete") ? cut.build() : Models.table(columns);
  }
}
