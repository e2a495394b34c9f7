package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import io.github.tetradssd.Cli;
import io.github.tetradssd.CurvedStudies;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.WarningCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with empty cells. */
class EmptyCellsTest {
  private static final Settings QUICK = Settings.defaults().with(Setting.DRAWS, 400);

  @TempDir Path folder;

  private static DataTable emptied(DataTable table, String name, IntPredicate rows) {
    double[] values = ((Column.Numbers) table.column(name)).values().clone();
    Arrays.setAll(values, row -> rows.test(row) ? Double.NaN : values[row]);
    return table.with(Map.of(name, () -> new Column.Numbers(values)));
  }

  private static double value(DataTable table, String name, int row) {
    return ((Column.Numbers) table.column(name)).values()[row];
  }

  @Test
  void aTableWithNoCompleteRowGivesItsGraph() {
    Truth collider = Truth.of("A", "B", "C 1 A 1 B", "D 1 C");
    DataTable rows = new Screen(collider, new Random(1)).observe(800).table("target");
    for (int i = 0; i < 4; i++) {
      int turn = i;
      rows = emptied(rows, "ABCD".substring(i, i + 1), row -> row % 4 == turn);
    }
    LearnedGraph result =
        Learner.of(rows.only(collider.dag().variables())).learn(QUICK, Progress.NONE);
    assertThat(result.rows()).isEqualTo(800);
    assertThat(result.graph().arrows()).isEqualTo(collider.dag().arrows());
    assertThat(result.edges())
        .filteredOn(LearnedEdge::isPresent)
        .allSatisfy(
            edge -> assertThat(edge.effect().orElseThrow().size()).isCloseTo(1, within(0.15)));
    assertThat(result.warnings())
        .filteredOn(WarningCode.EMPTY_CELLS::marks)
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("800 cells are empty", "missing at random");
  }

  /** The complete rows alone give a slope of about 0.65 here. */
  @Test
  void lossesThatFollowWhatWasSeenBiasNothingAndWidenTheError() {
    DataTable whole =
        new Screen(Truth.of("A", "B 1 A"), new Random(2))
            .observe(2000)
            .table()
            .only(List.of("A", "B"));
    BackgroundKnowledge order =
        new BackgroundKnowledge(List.of(), Set.of(), Set.of(new Arrow("A", "B")));
    Function<DataTable, DirectEffect> effect =
        rows ->
            Learner.of(rows)
                .with(order)
                .learn(QUICK, Progress.NONE)
                .edges()
                .get(0)
                .effect()
                .orElseThrow();
    DirectEffect lossy = effect.apply(emptied(whole, "A", row -> value(whole, "B", row) > 0.5));
    assertThat(lossy.size()).isCloseTo(1, within(0.08));
    assertThat(lossy.standardError().orElseThrow())
        .isGreaterThan(1.05 * effect.apply(whole).standardError().orElseThrow());
  }

  @Test
  void aResponseUsesEveryRowThatHasItsVariable() {
    DataTable whole =
        new Screen(Truth.of("A", "B 1 A", "C"), new Random(3))
            .observe(200)
            .treat("A", 100, Map.of("A", 2.0))
            .table();
    DataTable lossy = emptied(emptied(whole, "C", row -> row % 2 == 0), "B", row -> row % 3 == 0);
    DataTable kept =
        whole.select(IntStream.range(0, whole.rows()).filter(row -> row % 3 != 0).toArray());
    Function<DataTable, ObservedResponse> ofB =
        rows ->
            RealStudies.study(rows, "none")
                .learn(QUICK.with(Setting.TRUST, "experiments"), Progress.NONE)
                .responses()
                .stream()
                .filter(each -> each.variable().equals("B"))
                .findFirst()
                .orElseThrow();
    assertThat(ofB.apply(lossy).change()).isCloseTo(ofB.apply(kept).change(), within(1e-9));
    assertThat(ofB.apply(lossy).standardError())
        .isCloseTo(ofB.apply(kept).standardError(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 1})
  void continuousMixedAndDiscreteDataKeepNineInTenOfTheirArrows(double discrete) {
    Random random = new Random(4);
    List<EdgeCounts> whole = new ArrayList<>();
    List<EdgeCounts> lossy = new ArrayList<>();
    for (int study = 0; study < Fixtures.runs(6, 20); study++) {
      Truth truth = Truth.random(12, 14, discrete, x -> x, random);
      Screen screen = new Screen(truth, random).observe(1000);
      truth.some(6, random).forEach(target -> screen.dose(100, target));
      whole.add(EdgeCounts.of(screen.learner().learn(QUICK, Progress.NONE).graph(), truth.dag()));
      lossy.add(
          EdgeCounts.of(
              screen.losing(0.15).learner().learn(QUICK, Progress.NONE).graph(), truth.dag()));
    }
    assertThat(EdgeCounts.mean(lossy).right())
        .isGreaterThanOrEqualTo(0.9 * EdgeCounts.mean(whole).right());
    assertThat(EdgeCounts.mean(lossy).wrong())
        .isLessThanOrEqualTo(EdgeCounts.mean(whole).wrong() + 1);
  }

  @Test
  void aHiddenCauseIsStillFound() {
    Truth star = Truth.of("H", "a 1 H", "b 1 H", "c 1 H", "d 1 H", "e 1 H", "f 1 H");
    LearnedGraph result =
        new Screen(star, new Random(5))
            .observe(600)
            .losing(0.15)
            .learner("H")
            .learn(QUICK, Progress.NONE);
    assertThat(result.hiddenCauses())
        .singleElement()
        .matches(cause -> cause.variables().size() == 6);
    assertThat(result.graph().arrows()).isEmpty();
    assertThat(result.graph().undirected()).hasSizeLessThanOrEqualTo(1);
  }

  /** Nearly every row lacks something here, so only a check of each variable can see the loss. */
  @Test
  void aLossThatFollowsATreatmentIsFoundAmongRandomOnes() {
    Random random = new Random(6);
    DataTable rows =
        new Screen(Truth.linear(30, random), random)
            .observe(200)
            .treat("v0", 100, Map.of("v0", -2.0))
            .losing(0.15)
            .table();
    Function<DataTable, List<Warning>> warnings =
        table ->
            RealStudies.study(table, "none")
                .learn(QUICK.with(Setting.TRUST, "experiments"), Progress.NONE)
                .warnings();
    assertThat(warnings.apply(rows)).noneMatch(WarningCode.UNEQUAL_MISSING::marks);
    assertThat(warnings.apply(emptied(rows, "v1", row -> row >= 250)))
        .anyMatch(
            each -> WarningCode.UNEQUAL_MISSING.marks(each) && each.message().contains("\"v1\""));
  }

  @Test
  void anEmptyRowAndAnEmptyColumnAreLeftOutAndNamed() throws IOException {
    Random random = new Random(7);
    Files.write(
        folder.resolve("rows.csv"),
        Stream.concat(
                Stream.of("id,A,B,Blank"),
                IntStream.range(0, 30)
                    .mapToObj(
                        row ->
                            "s"
                                + row
                                + (row == 4
                                    ? ",,,"
                                    : ","
                                        + random.nextGaussian()
                                        + ","
                                        + random.nextGaussian()
                                        + ",")))
            .toList());
    Cli run = Cli.in(folder, "learn --dataset rows.csv");
    assertThat(run.result()).contains("The 29 rows");
    assertThat(run.err())
        .contains(
            "Nothing was measured in 1 of the 30 rows",
            "line 6",
            "\"Blank\" is ignored, since it is empty")
        .doesNotContain("cells are empty");
  }

  @Test
  void theResultDoesNotDependOnTheThreads() throws Exception {
    Random random = new Random(8);
    Learner study =
        CurvedStudies.screen(CurvedStudies.SATURATING.truth(random), true, random)
            .losing(0.1)
            .learner();
    Callable<List<LearnedEdge>> edges =
        () -> study.learn(QUICK.with(Setting.DRAWS, 100), Progress.NONE).edges();
    assertThat(new ForkJoinPool(1).submit(edges).get())
        .isEqualTo(new ForkJoinPool(3).submit(edges).get());
  }

  @Test
  void aPlanAndItsTestsUseTheRowsThatHaveTheirOwnVariables() {
    Truth pairs = Truth.of("A", "B 1 A", "C", "D 1 C");
    Random random = new Random(9);
    CausalGraph graph = CausalGraph.builder().edge("A", "---", "B").edge("C", "---", "D").build();
    DataTable observed =
        emptied(
                emptied(new Screen(pairs, random).observe(200).table(), "A", row -> row < 20),
                "D",
                row -> row >= 100)
            .only(graph.variables());
    Study study = Study.of(graph, observed);
    assertThat(
            Cli.objects(
                JsonParser.parseString(
                        Report.of(study.plan(Settings.defaults(), Progress.NONE)).json())
                    .getAsJsonObject(),
                "components"))
        .extracting(component -> component.get("observations").getAsInt())
        .containsExactly(180, 100);
    DataTable doses =
        emptied(new Screen(pairs, random).dose(80, "A").table(), "C", row -> row < 70)
            .only(graph.variables());
    assertThat(
            study
                .orient(Experiments.none().with("A", doses), Settings.defaults(), Progress.NONE)
                .edges()
                .get(0)
                .tests())
        .singleElement()
        .matches(test -> test.n() == 80);
  }
}
