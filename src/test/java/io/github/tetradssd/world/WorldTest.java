package io.github.tetradssd.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Draws;
import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.BenchUnit;
import io.github.tetradssd.bench.BenchWork;
import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A world's rows go through the same code as a laboratory's, and agree with a plan's shortcuts. */
class WorldTest {
  private static final int RUNS = 300;
  private static final List<Dag> DAGS =
      List.of(
          new Dag(new int[][] {{}, {0}, {1}}),
          new Dag(new int[][] {{1}, {}, {1}}),
          new Dag(new int[][] {{1}, {2}, {}}));

  private final Random random = new Random(5);
  private final CausalGraph graph = Graphs.parse("a --- b, b --- c");

  /**
   * The worlds are those that learning draws, so this holds the two routes to each other as well.
   */
  @ParameterizedTest
  @CsvSource({"continuous,''", "continuous,-2", "discrete,''"})
  void orientingAWorldsRowsSucceedsAsOftenAsSimulatingThePlan(String kind, String shift) {
    DataTable rows = observations(kind);
    Study study = Study.of(graph, rows);
    Settings settings = Settings.defaults().with(Setting.SHIFT, shift).with(Setting.ASSURANCE, 0.6);
    Plan plan = study.plan(settings, Progress.NONE);
    List<BenchUnit> units = BenchWork.of(plan).units();
    double right = 0;
    FittedFamilies fits = fits(rows);
    for (int run = 0; run < RUNS; run++) {
      TrueModel truth = model(rows, fits.world(DAGS.get(run % 3), random));
      DataTable drawn = truth.run(units.stream().map(BenchUnit::actions).toList(), random);
      DataTable sheet =
          drawn.with(
              Map.of(
                  "target",
                  () -> new Column.Categories(units.stream().map(BenchUnit::label).toList()),
                  "arm",
                  () ->
                      new Column.Categories(
                          units.stream().map(unit -> shift.isEmpty() ? "" : unit.arm()).toList())));
      right +=
          EdgeMatch.RIGHT.count(
              study
                  .orient(sheet, "target", Draws.withoutNextRound(settings, study), Progress.NONE)
                  .graph(),
              truth.graph());
    }
    // Two edges give a standard deviation of at most 1, so this is three standard errors.
    assertThat(right / RUNS)
        .isCloseTo(
            PlanSimulation.of(plan, Progress.NONE).outlook().right(), within(3 / Math.sqrt(RUNS)));
  }

  @Test
  void aUnitCanHaveSeveralVariablesSetOrTreated() {
    World copies =
        new World(
            DAGS.get(0),
            new int[] {0, 1, 2},
            List.of((unit, own) -> 1, (unit, own) -> unit[0], (unit, own) -> unit[1]));
    DataTable rows =
        model(observations("continuous"), copies)
            .run(
                List.of(
                    Map.of("a", Assignment.dose("7"), "b", Assignment.shifted(Arm.TREATED, 2)),
                    Map.of("b", Assignment.dose("-3")),
                    Map.of()),
                random);

    assertThat(rows.column("a").texts()).containsExactly("7", "1", "1");
    assertThat(rows.column("c").texts()).containsExactly("9", "-3", "1");
  }

  @Test
  void aRerunDrawsOnlyWhatItsTargetReaches() {
    World world = fits(observations("continuous")).world(DAGS.get(0), random);
    double[][] untreated = world.run(50, PlannedArm.untreated(50), random);
    double[][] pushed =
        world.rerun(untreated, 1, (row, variable, usual) -> variable == 1 ? 100 : usual, random);

    assertThat(pushed[0]).isSameAs(untreated[0]);
    assertThat(pushed[1]).containsOnly(100);
    assertThat(Math.abs(Summary.of(pushed[2]).mean())).isGreaterThan(20);
  }

  @Test
  void aDagsScoreIsThatOfItsFamilies() {
    StudyModel model =
        Learner.of(observations("continuous"))
            .learn(Settings.defaults(), Progress.NONE)
            .fit()
            .orElseThrow()
            .model();
    Dag dag = DAGS.get(1);

    assertThat(
            IntStream.range(0, 3).mapToDouble(v -> model.family(v, dag.parents(v)).score()).sum())
        .isCloseTo(model.families().of(DAGS.get(0)), within(1e-8));
  }

  private static FittedFamilies fits(DataTable rows) {
    return new FittedFamilies(
        Learner.of(rows).learn(Settings.defaults(), Progress.NONE).fit().orElseThrow().model());
  }

  private static TrueModel model(DataTable rows, World world) {
    return new TrueModel(
        rows.variables(),
        rows.variables().stream()
            .map(
                name ->
                    rows.column(name) instanceof Column.Categories levels
                        ? Scale.of(levels)
                        : new Scale(OptionalDouble.of(0), 1, rows.rows()))
            .toList(),
        world);
  }

  /** Continuous columns are standardised, so that a fitted world is in standard units. */
  private DataTable observations(String kind) {
    DataTable.Builder table = DataTable.builder();
    new TreeMap<>(new Models(graph, random).columns(500, "", random))
        .forEach(
            (name, values) -> {
              if (kind.equals("discrete")) {
                table.discrete(
                    name,
                    Arrays.stream(values)
                        .mapToObj(x -> x > 0 ? "high" : "low")
                        .toArray(String[]::new));
              } else {
                table.continuous(name, StatUtils.normalize(values));
              }
            });
    return table.build();
  }
}
