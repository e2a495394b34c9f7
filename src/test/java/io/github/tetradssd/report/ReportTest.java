package io.github.tetradssd.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.Charts;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.TetradApiTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final String TAG = "<script>alert(\"x\")</script>";
  private static final String FORMULA = "=1+1";

  private final CausalGraph graph =
      CausalGraph.builder().edge(TAG, "---", FORMULA).edge(FORMULA, "---", "a&b,\u001b").build();
  private final Random random = new Random(1);
  private final Models truth = new Models(graph, random);
  private final Study study = Study.of(graph, truth.sample(200, "", random));

  private List<Report> reports() {
    Plan plan =
        study.plan(
            Settings.defaults().with(Setting.TARGETS, List.of(FORMULA)).with(Setting.BUDGET, 200),
            Progress.NONE);
    return List.of(
        Report.of(plan),
        Report.of(PlanSimulation.of(plan, Progress.NONE)),
        Report.of(
            study.orient(
                Map.of(FORMULA, truth.sample(200, FORMULA, random)),
                Settings.defaults(),
                Progress.NONE)));
  }

  @Test
  void namesStayText() {
    for (Report report : reports()) {
      Document page = Jsoup.parse(report.html());
      assertThat(page.select("script, link, [src], [href]")).isEmpty();
      assertThat(page.select("td").text()).contains(TAG, FORMULA);
      assertThat(report.csv()).contains("\"'=1+1\"").doesNotContain("\"=1+1", ",=1+1");
      assertThat(report.text(true)).contains(TAG).doesNotContain("\u001b");
      assertThat(JsonParser.parseString(report.json()).toString()).contains(FORMULA);
    }
  }

  @Test
  void thePlansPageHoldsWhatAProposalNeeds() {
    Document page = Jsoup.parse(reports().get(0).html());
    assertThat(page.select("h2").eachText())
        .contains(
            "Each test",
            "What other budgets buy",
            "Summary by component size",
            "Chain components",
            "Methods");
    assertThat(page.select("svg")).hasSize(3);
    assertThat(page.select("svg text").eachText()).contains(FORMULA);
    assertThat(page.html()).contains("Castelletti").doesNotContain("NaN", "Infinity");
  }

  @Test
  void theDefaultPlanSaysWhenLeastCostSavesATenth() {
    assertThat(Cli.on(Fixtures.shared("data/retention"), "plan").result())
        .contains("--objective least-cost needs 568 samples");
    assertThat(Cli.on(Fixtures.shared("data/boston"), "plan").result())
        .doesNotContain("least-cost");
  }

  @Test
  void theFirstScreenIsShortAndHasNoJargon() {
    assertThat(Cli.on(Path.of("examples"), "plan").result())
        .doesNotContain("p0", "component")
        .containsOnlyOnce("Cheaper")
        .matches(text -> text.lines().count() <= 15);
  }

  @Test
  void sharedControlsHaveARowAndAreBlamedWhereTheyAreTooFew() {
    Settings shared = Settings.defaults().with(Setting.SHIFT, -2).with(Setting.CONTROLS, "shared");
    Study example =
        Study.of(
            GraphFile.read(Path.of("examples/graph.txt")),
            Adapters.data(TetradApiTest.load("examples/data.txt")));
    Plan plan = example.plan(shared, Progress.NONE);
    assertThat(
            Jsoup.parse(Report.of(plan).html())
                .selectFirst("table")
                .select("td.n")
                .eachText()
                .stream()
                .mapToLong(Long::parseLong)
                .sum())
        .isEqualTo(plan.totalSamples());
    assertThat(
            Report.of(example.plan(shared.with(Setting.CONTROL_N, 5), Progress.NONE))
                .warningLines(true))
        .anyMatch(line -> line.contains("The 5 shared controls are too few"));
  }

  @Test
  void aShiftThatCannotBeGivenIsNamed() {
    assertThat(Cli.on(Path.of("examples"), "plan", "--shift", "-150%").err())
        .contains("a fall of 150%");
    assertThat(
            Cli.run("plan", "--dataset", "examples/discrete.txt", "--search", "pc", "--shift", -2)
                .err())
        .contains("--shift has no effect on");
  }

  @Test
  void anEdgeThatFewResamplesHaveIsNotPlanned(@TempDir Path folder) throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("graph.txt"),
            """
            Graph Nodes:
            Ligand;Receptor;Kinase

            Graph Edges:
            1. Ligand --- Receptor [Ligand --- Receptor]:0.9500;[no edge]:0.0500;
            2. Kinase --- Ligand [no edge]:0.9500;[Kinase --- Ligand]:0.0500;
            """);
    Cli plan = Cli.run("plan", "--dataset", "examples/data.txt", "--graph", graph);
    assertThat(plan.result()).contains("test the undirected edge").doesNotContain("Kinase");
    assertThat(plan.err()).contains("under a half", "Kinase --- Ligand");
  }

  @ParameterizedTest
  @ValueSource(strings = {"boss", "grasp"})
  void theSearchesOverOrdersFindTheExamplesGraph(String search) {
    assertThat(Cli.run("plan", "--dataset", "examples/data.txt", "--search", search).result())
        .isEqualTo(Cli.on(Path.of("examples"), "plan").result());
  }

  @Test
  void theEvidenceHistogramHoldsNearlyAllTheProbability() {
    ComponentPlan component = study.plan(Settings.defaults(), Progress.NONE).components().get(0);
    EdgePlan edge = component.edges().get(0);
    for (Hypothesis hypothesis : Hypothesis.values()) {
      Chart.Curve curve = Charts.evidence(component, edge, hypothesis, 120).lines().get(0);
      double area =
          IntStream.range(1, curve.x().length)
              .mapToDouble(i -> (curve.x()[i] - curve.x()[i - 1]) * curve.y()[i])
              .sum();
      assertThat(area).isBetween(0.98, 1 + 1e-9);
    }
  }
}
