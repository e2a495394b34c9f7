package io.github.tetradssd.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.DirectedPaths;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans, simulates and orients PAGs through the command line and the library. */
class PagTest {
  private static final Path REFERENCE = Path.of("src/test/resources/pag");
  private static final Path EXAMPLE = Path.of("examples");
  private static final String CULTURE = " --dataset culture.txt --graph culture_pag.txt";

  @TempDir Path folder;

  @Test
  void everyCircleHasItsReferenceSize() throws IOException {
    JsonObject plan = Cli.on(REFERENCE, "plan", "--design", "two-level", "--format", "json").json();
    Map<String, JsonObject> circles =
        Cli.objects(plan, "circles").stream()
            .collect(
                Collectors.toMap(
                    each -> each.get("target").getAsString() + each.get("neighbor").getAsString(),
                    each -> each));
    List<String[]> expected =
        Files.readAllLines(REFERENCE.resolve("circles.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    assertThat(circles).hasSameSizeAs(expected);
    Map<String, Integer> largest = new HashMap<>();
    for (String[] row : expected) {
      JsonObject circle = circles.get(row[0] + row[1]);
      assertThat(circle.get("n").getAsInt()).isEqualTo(Integer.parseInt(row[2]));
      assertThat(circle.get("p0").getAsDouble())
          .isCloseTo(Double.parseDouble(row[3]), within(2e-6));
      assertThat(circle.get("p1").getAsDouble())
          .isCloseTo(Double.parseDouble(row[4]), within(2e-6));
      largest.merge(row[0], Integer.parseInt(row[2]), Math::max);
    }
    assertThat(plan.get("totalSamples").getAsInt())
        .isEqualTo(largest.values().stream().mapToInt(n -> n).sum());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--design two-level",
        "--shift 2 --controls shared",
        "--budget 900",
        "--evidence informed"
      })
  void theSimulationKeepsThePromises(String options) {
    JsonObject result =
        Cli.in(
                REFERENCE,
                "simulate --dataset data.txt --graph graph.txt --runs 1500 --format json "
                    + options)
            .json();
    List<JsonObject> tests =
        Cli.objects(result, "components").stream()
            .flatMap(each -> Cli.objects(each, "edges").stream())
            .toList();
    assertThat(
            tests.stream()
                .mapToDouble(
                    test -> test.get("achieved").getAsDouble() - test.get("promised").getAsDouble())
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.015));
    assertThat(
            Stream.of("Right", "Open", "Wrong")
                .mapToDouble(end -> result.get("expected" + end).getAsDouble())
                .sum())
        .isCloseTo(20, within(1e-6));
  }

  @Test
  void aBudgetIsKeptAndAVariableThatCannotBeSetLeavesItsCircleOpen() {
    JsonObject plan =
        Cli.in(EXAMPLE, "plan" + CULTURE + " --budget 150 --cannot-intervene Lactate --format json")
            .json();
    assertThat(plan.get("totalSamples").getAsInt()).isBetween(100, 150);
    assertThat(Cli.objects(plan, "targets"))
        .extracting(each -> each.get("variable").getAsString())
        .contains("Glucose")
        .doesNotContain("Lactate", "Enzyme");
    assertThat(Cli.objects(plan, "circles"))
        .filteredOn(each -> each.get("target").getAsString().equals("Lactate"))
        .extracting(each -> each.get("open").getAsString())
        .containsExactly("cannot-intervene");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fci", "gfci"})
  void aSearchedPagIsRefinedByItsFilledRunSheet(String search) {
    JsonObject result =
        Cli.in(
                EXAMPLE,
                "orient --dataset culture.txt --experiments culture_filled.csv --format json"
                    + " --search "
                    + search)
            .json();
    assertThat(Cli.objects(result, "circles"))
        .extracting(each -> each.get("target").getAsString() + " " + each.get("mark"))
        .containsExactly(
            "Glucose \"tail\"", "Glucose \"arrow\"", "Hormone \"tail\"", "Lactate null");
    assertThat(Cli.objects(result, "topUps"))
        .extracting(each -> each.get("target").getAsString())
        .containsExactly("Lactate");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoSilentEndsMeanAHiddenCause(boolean doses) {
    Truth truth = Truth.of("H", "A 1 H", "B 1 H");
    Screen screen = new Screen(truth, new Random(3));
    if (doses) {
      screen.dose(3000, "A").dose(3000, "B");
    } else {
      screen
          .treat("A", 3000, Map.of("A", 2.0))
          .treat("B", 3000, Map.of("B", 2.0))
          .treat("control", 3000, Map.of());
    }
    Orientation result = orient("A o-o B", screen);
    assertThat(result.graph().bidirected()).containsExactly(new Link("A", "B"));
    assertThat(result.circles())
        .extracting(OrientedCircle::basis)
        .containsOnly(OrientedEdge.Basis.TESTED);
    assertThat(Report.of(result).text(false)).contains("hidden cause moves both");
  }

  @Test
  void oneResponseSettlesAChainAndEndsTheRounds() {
    Orientation result =
        orient(
            "A o-o B, B o-o C",
            new Screen(Truth.of("A", "B 1 A", "C 1 B"), new Random(1)).dose(60, "A"));
    assertThat(result.graph().arrows()).containsExactly(new Arrow("A", "B"), new Arrow("B", "C"));
    assertThat(result.circles())
        .extracting(each -> Words.id(each.basis()))
        .containsExactly("tested", "implied", "implied", "implied");
    assertThat(result.nextPlan().totalSamples()).isZero();
  }

  @Test
  void theNextRoundTestsOnlyWhatIsStillOpen() {
    Orientation result =
        orient(
            "A o-o B, C --- D",
            new Screen(Truth.of("A", "B 1 A", "C", "D 1 C"), new Random(1)).dose(3000, "B"));
    assertThat(result.graph().spell(new Link("A", "B"))).isEqualTo("A o-> B");
    assertThat(result.nextPlan().experiments())
        .extracting(Experiment::variable)
        .containsExactly("A");
    assertThat(result.warnings()).extracting(Warning::code).contains("selection-bias");
  }

  @Test
  void anExperimentAgainstTheSearchsArrowheadIsReportedAndNothingIsDerived() {
    Orientation result =
        orient(
            "A o-> B, C o-> B, A o-o D",
            new Screen(Truth.of("B", "A 1 B", "C 1 B", "D 1 A"), new Random(1)).dose(100, "B"));
    assertThat(result.warnings())
        .filteredOn(each -> each.code().equals("contradicted-arrow"))
        .hasSize(2);
    assertThat(result.circles()).allMatch(each -> each.mark().isEmpty());
  }

  @Test
  void knowledgeSettlesCirclesWithoutAnExperiment() {
    Truth truth = Truth.of("A", "B 1 A", "C 1 B");
    Plan plan =
        study("A o-o B, B o-o C", truth)
            .with(new BackgroundKnowledge(List.of(), Set.of(new Arrow("B", "A")), Set.of()))
            .plan(Settings.defaults(), Progress.NONE);
    assertThat(plan.graph().arrows()).containsExactly(new Arrow("B", "C"));
    assertThat(plan.circles()).extracting(EdgePlan::target).containsExactly("A");
  }

  @Test
  void anIllegalPagIsPlannedWithAWarning() {
    Plan plan =
        study("A o-> B, B o-o C", Truth.of("A", "B 1 A", "C 1 B"))
            .plan(Settings.defaults(), Progress.NONE);
    assertThat(plan.circles()).hasSize(3).allMatch(circle -> circle.n().isPresent());
    assertThat(plan.warnings()).extracting(Warning::code).contains("not-a-pag");
  }

  @Test
  void discreteVariablesAreSetToLevels() throws IOException {
    Path pag =
        Files.writeString(
            folder.resolve("pag.txt"), "Smoker o-o Bronchitis\nBronchitis o-o Cough\n");
    JsonObject plan =
        Cli.run("plan", "--dataset", "examples/discrete.txt", "--graph", pag, "--format", "json")
            .json();
    assertThat(Cli.objects(plan, "targets"))
        .hasSize(3)
        .allMatch(target -> target.getAsJsonArray("arms").size() == 2);
    JsonObject simulated =
        Cli.run(
                "simulate",
                "--dataset",
                "examples/discrete.txt",
                "--graph",
                pag,
                "--runs",
                300,
                "--format",
                "json")
            .json();
    assertThat(simulated.get("expectedRight").getAsDouble()).isGreaterThan(3);
  }

  @Test
  void learnListsWhatChangedFromAPag() {
    assertThat(
            Cli.in(
                    EXAMPLE,
                    "learn"
                        + CULTURE
                        + " --experiments culture_filled.csv --leave-out Yield --full")
                .result())
        .containsPattern("Glucose o-> Enzyme +Glucose --> Enzyme");
  }

  @Test
  void whatNeedsACpdagSaysSo() {
    Cli.in(EXAMPLE, "plan" + CULTURE + " --verify all").assertRefused("--verify", "PAG");
    Cli.in(EXAMPLE, "plan" + CULTURE + " --all-correct 0.8").assertRefused("--all-correct", "PAG");
    Cli.in(EXAMPLE, "count --graph culture_pag.txt").assertRefused("count", "PAG");
  }

  @Test
  void aLoopIsHandedOnAsTwoArrowsAndImpliesNothing() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("loop.txt"),
            "Receptor --> Kinase\nKinase --> Receptor\nKinase --- Factor\n");
    Cli plan = Cli.run("plan", "--dataset", "examples/data.txt", "--graph", file, "--out", folder);
    assertThat(folder.resolve("plan_graph.txt"))
        .content()
        .contains("Receptor --> Kinase", "Kinase --> Receptor", "Factor --- Kinase");
    assertThat(plan.err()).contains("directed cycle");
  }

  @Test
  void aHiddenCauseInAGraphIsNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("hidden.txt"),
            "Graph Nodes:\n"
                + "Kinase;Factor;(H1)\n\n"
                + "Graph Edges:\n"
                + "1. H1 --> Kinase\n"
                + "2. H1 --> Factor\n"
                + "3. Kinase --- Factor\n");
    Cli plan = Cli.run("plan", "--dataset", "examples/data.txt", "--graph", file);
    assertThat(plan.result()).contains("to test the undirected edge");
    assertThat(plan.err()).contains("unmeasured cause H1 of Factor and Kinase");
  }

  private static Study study(String edges, Truth truth) {
    CausalGraph.Builder pag = CausalGraph.builder();
    Stream.of(edges.split(", "))
        .map(edge -> edge.split(" "))
        .forEach(edge -> pag.edge(edge[0], edge[1], edge[2]));
    return Study.of(
        pag.build(),
        new Screen(truth, new Random(7)).observe(300).table().only(pag.build().variables()));
  }

  private static Orientation orient(String edges, Screen screen) {
    return study(edges, screen.truth())
        .orient(screen.table("H"), "target", Settings.defaults(), Progress.NONE);
  }

  @Test
  void aDoubtfulArrowIsNamedWithWhatAFurtherExperimentWouldAdd() {
    assertThat(
            Cli.on(EXAMPLE, "orient", "--experiments", "examples/plan_filled.csv")
                .result()
                .replace('\n', ' '))
        .contains(
            "\"Ligand --> Receptor\" has a probability of only 0.651",
            "An experiment on Ligand",
            "0.918");
  }

  @Test
  void aRehearsalCountsCirclesByTheTrueModelsCauses() {
    CausalGraph pag = CausalGraph.builder().edge("A", "o-o", "B").edge("B", "o-o", "C").build();
    Rehearsal rehearsal =
        new Rehearsal(
            new Rehearsal.Content(
                DataTable.builder().continuous("A", new double[] {1, 2}).build(),
                DirectedPaths.among(
                    Truth.of("H", "A 1 H", "B 1 H", "C 1 B").dag(), pag.variables()),
                pag,
                CausalGraph.builder().edge("A", "-->", "B").edge("B", "-->", "C").build(),
                List.of()));
    assertThat(Report.of(rehearsal).answer())
        .contains("settled 3 of the 4 circles", "gave 1 the wrong mark");
  }
}
