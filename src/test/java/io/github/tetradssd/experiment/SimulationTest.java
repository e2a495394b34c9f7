package io.github.tetradssd.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.plan.ComponentModel;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
  private static final Settings DEFAULTS = Settings.defaults();

  /** With so many observational rows the posterior is the truth, so only the DAG is uncertain. */
  @Test
  void rotatedRowsHaveTheLawOfRealRows() {
    Random random = new Random(1);
    CausalGraph graph = Graphs.parse("p --> a, p --> b, p --> c, a --- b, b --- c, a --- c");
    Models truth = new Models(graph, random);
    Plan plan = Study.of(graph, truth.sample(200_000, "", random)).plan(DEFAULTS, Progress.NONE);

    assertThat(truth.arrows()).contains(new Arrow("a", "b"), new Arrow("b", "c"));
    double spread = plan.data().moments(List.of("b"), List.of()).sd(0);

    ComponentModel model = plan.components().get(0).model();
    var worlds = model.local().orElseThrow().worlds(model.dags().orElseThrow());
    ComponentWorld world =
        Stream.generate(() -> worlds.apply(random))
            .filter(w -> Arrays.equals(w.positions(), new int[] {0, 1, 2}))
            .findFirst()
            .orElseThrow();

    for (int n : new int[] {4, 25}) {
      List<Scatter[]> rotated =
          Stream.generate(
                  () ->
                      world.set(
                          1,
                          new ComponentWorld.Dosing(
                              n, true, 1 / spread, Design.NORMAL, OptionalDouble.empty()),
                          random))
              .map(
                  units ->
                      new Scatter[] {
                        units.neighbor(0, List.of()).scatter(),
                        units.neighbor(1, List.of()).scatter()
                      })
              .limit(4000)
              .toList();
      List<Moments> real =
          Stream.generate(
                  () -> truth.sample(n, "b", random).moments(List.of("a", "b", "c"), List.of()))
              .limit(4000)
              .toList();
      for (int i : new int[] {0, 1}) {
        double distance =
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(
                    rotated.stream().mapToDouble(r -> r[i].correlation()).toArray(),
                    real.stream().mapToDouble(m -> m.correlation(1, 2 * i)).toArray());
        assertThat(distance).isLessThan(1.95 * Math.sqrt(2.0 / 4000)); // the 0.1% critical value
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"adjusted,normal", "adjusted,two-level", "published,normal", "published,two-level"})
  void aTreeKeepsItsPromises(String method, String design) {
    Settings settings =
        DEFAULTS
            .with(Setting.METHOD, method)
            .with(Setting.DESIGN, design)
            .with(Setting.INTERVENTION_SD, 0.5)
            .with(Setting.RUNS, 20_000);
    PlanSimulation simulation =
        PlanSimulation.of(
            Models.study(Graphs.parse("a --- b, b --- c, x --- y"), new Random(1))
                .plan(settings, Progress.NONE),
            Progress.NONE);
    assertThat(simulation.tests())
        .hasSize(3)
        .allSatisfy(
            test ->
                assertThat(test.achieved())
                    .isCloseTo(test.promised(), within(4 * test.standardError())));
    Outlook whole = simulation.outlook();
    List<PlannedTest> path = simulation.plan().experiments().get(0).tests();
    Chances lone = simulation.plan().experiments().get(1).tests().get(0).chances();
    double[] expected = rightAndWrongOnAPath(path.get(0).chances(), path.get(1).chances());
    double error = 4 / Math.sqrt(20_000); // a run's count of right edges has an SD under 1
    assertThat(whole.right()).isCloseTo(expected[0] + lone.overall(), within(error));
    double wrong = expected[1] + lone.misleading();
    assertThat(whole.wrong()).isCloseTo(wrong, within(error * Math.sqrt(2 * wrong)));
    PlanSimulation.ComponentResult pair = simulation.components().get(1);
    assertThat(pair.outlook().allCorrect()).isEqualTo(pair.tests().get(0).achieved());
    assertThat(whole.allCorrect())
        .isEqualTo(
            pair.outlook().allCorrect() * simulation.components().get(0).outlook().allCorrect());
  }

  @Test
  void aComponentCanBeSizedToEndWhollyCorrect() {
    Study study =
        Models.study(Graphs.parse("a --- b, b --- c, c --- d, b --- d, d --- e"), new Random(1));
    Settings settings = DEFAULTS.with(Setting.ALL_CORRECT, 0.9);
    Plan sized = study.plan(settings, Progress.NONE);
    Plan same =
        study.plan(
            DEFAULTS
                .with(Setting.ASSURANCE, sized.components().get(0).assurance())
                .with(Setting.RUNS, 20_000)
                .with(Setting.SEED, 2),
            Progress.NONE);
    assertThat(same.totalSamples()).isEqualTo(sized.totalSamples());
    assertThat(PlanSimulation.of(same, Progress.NONE).outlook().allCorrect()).isBetween(0.9, 0.94);
    assertThat(study.plan(settings.with(Setting.MAX_N, 100), Progress.NONE).warnings())
        .extracting(Warning::code)
        .contains("all-correct-not-reached");
  }

  /**
   * The first experiment, on b or d, finishes the path in the two of five DAGs that start near it.
   */
  @Test
  void oneExperimentAtATimeStopsWhenThePathIsOriented() {
    Settings sure =
        DEFAULTS
            .with(Setting.CRITERION, "each")
            .with(Setting.ASSURANCE, 0.995)
            .with(Setting.K0, 1.01);
    Plan plan =
        Models.study(Graphs.parse("a --- b, b --- c, c --- d, d --- e"), new Random(1))
            .plan(sure, Progress.NONE);
    int n = plan.experiments().get(0).n();
    assertThat(plan.totalSamples()).isEqualTo(2L * n);
    Outlook outlook = PlanSimulation.withSequential(plan, Progress.NONE).sequential().orElseThrow();
    assertThat(outlook.samples()).isCloseTo((1 + 3 / 5.0) * n, within(4 * outlook.samplesError()));
  }

  /**
   * Lists the three DAGs of a --- b --- c and the nine pairs of verdicts from an experiment on b.
   */
  private static double[] rightAndWrongOnAPath(Chances first, Chances second) {
    double[] expected = new double[2];
    for (int[] truth : new int[][] {{1, 1}, {-1, 1}, {1, -1}}) { // 1 is outward, and -1 inward
      for (int x = -1; x <= 1; x++) {
        for (int y = -1; y <= 1; y++) {
          double chance = chance(first, truth[0], x) * chance(second, truth[1], y) / 3;
          int[] arrows =
              x + y == -2
                  ? new int[2]
                  : new int[] {x == 0 && y < 0 ? 1 : x, y == 0 && x < 0 ? 1 : y};
          for (int edge = 0; edge < 2; edge++) {
            expected[arrows[edge] == truth[edge] ? 0 : 1] += arrows[edge] == 0 ? 0 : chance;
          }
        }
      }
    }
    return expected;
  }

  private static double chance(Chances test, int truth, int verdict) {
    double right = truth > 0 ? test.p1() : test.p0();
    double wrong = truth > 0 ? test.misleading1() : test.misleading0();
    return verdict == truth ? right : verdict == 0 ? 1 - right - wrong : wrong;
  }
}
