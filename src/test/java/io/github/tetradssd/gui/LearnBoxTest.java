package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Pc;
import edu.cmu.tetrad.algcomparison.algorithm.tetradssd.LearnFromExperiments;
import edu.cmu.tetrad.algcomparison.independence.FisherZ;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GeneralAlgorithmRunner;
import edu.cmu.tetradapp.model.GraphWrapper;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.InterventionPlanner;
import io.github.tetradssd.tetrad.TetradApiTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The box that learns, and the algorithm, on Tetrad's own objects. */
class LearnBoxTest {
  private final DataWrapper observed = data("Data1", "examples/data.txt");
  private final DataWrapper kinase = data("Kinase", "examples/kinase.txt");

  private static DataWrapper data(String name, String file) {
    DataWrapper box = new DataWrapper(TetradApiTest.load(file));
    box.setName(name);
    return box;
  }

  private static LearnBox box(TetradSerializable... parents) {
    return new LearnBox(parents, new Parameters());
  }

  @Test
  void theBoxAndTheApiGiveTheCommandLinesBytes() {
    String expected =
        Cli.run(
                "learn",
                "--dataset",
                "examples/data.txt",
                "--experiment",
                "Kinase=examples/kinase.txt",
                "--format",
                "json")
            .result();
    assertThat(Report.of(box(kinase, observed).learn(Progress.NONE)).json()).isEqualTo(expected);
    Experiments experiments =
        Experiments.none().with("Kinase", Adapters.data(kinase.getSelectedDataModel()));
    assertThat(
            Report.of(
                    InterventionPlanner.learn(
                        observed.getSelectedDataModel(), experiments, Settings.defaults()))
                .json())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5"})
  void anOutcomesProposalIsKeptWithItsBox(String difference) {
    ProposeBox box = new ProposeBox(new TetradSerializable[] {observed}, new Parameters());
    box.setSettings(
        Settings.defaults()
            .with(Setting.OUTCOME, "Growth")
            .with(Setting.SMALLEST_DIFFERENCE, difference));
    Proposal made = box.propose(Progress.NONE);
    assertThat(box.hasProposal()).isTrue();
    assertThat(box.propose(Progress.NONE).promise())
        .isNotSameAs(made.promise())
        .isEqualTo(made.promise());
    assertThat(Report.of(box.propose(Progress.NONE)).json())
        .isEqualTo(
            Cli.in(
                    Path.of("examples"),
                    "propose --dataset data.txt --outcome Growth --format json"
                        + (difference.isEmpty() ? "" : " --smallest-difference " + difference))
                .result());
  }

  @Test
  void theSameDataInTwoBoxesCountOnceAndAreNamed() {
    LearnedGraph result = box(observed, data("Copy", "examples/data.txt")).learn(Progress.NONE);

    assertThat(result.rows()).isEqualTo(400);
    assertThat(result.warnings())
        .filteredOn(warning -> warning.code().equals("repeated-rows"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("Copy", "Data1"));
  }

  @Test
  void theGraphCarriesItsProbabilitiesToAGraphBox() {
    LearnBox box = box(kinase, observed);
    CausalGraph passed = Adapters.graph(new GraphWrapper(box, new Parameters()).getGraph());
    for (LearnedEdge edge :
        box.learn(Progress.NONE).edges().stream().filter(LearnedEdge::isPresent).toList()) {
      assertThat(passed.probability(edge.likelier().from(), "-->", edge.likelier().to()))
          .hasValue(edge.forward());
    }
    assertThat(passed.arrows()).contains(new Arrow("Receptor", "Kinase"));
  }

  @Test
  void aSearchBoxBringsItsDataItsGraphAndItsKnowledge() {
    GeneralAlgorithmRunner search = new GeneralAlgorithmRunner(observed, new Parameters());
    search.setAlgorithm(new Pc(new FisherZ()));
    search.execute();
    search.getKnowledge().setForbidden("Receptor", "Ligand");
    LearnedGraph result = box(search, observed).learn(Progress.NONE);
    assertThat(result.rows()).isEqualTo(400);
    assertThat(result.changes().orElseThrow())
        .extracting(GraphChange::after)
        .contains("Ligand --> Receptor");
  }

  @Test
  void aSettingAtAnotherTasksDefaultIsKeptAndOnlyAChangeLearnsAfresh() {
    LearnBox box = box(kinase, observed);
    LearnedGraph first = box.learn(Progress.NONE);
    assertThat(box.learn(Progress.NONE)).isSameAs(first);
    box.setSettings(box.settings().with(Setting.TRANSFORM, "none").with(Setting.DRIFT, 0));
    assertThat(box.learn(Progress.NONE).settings().text(Setting.TRANSFORM)).isEqualTo("none");
    assertThat(
            new LearnBox(
                    new TetradSerializable[] {kinase, observed, box, box.getParams()},
                    box.getParams())
                .settings())
        .isEqualTo(box.settings());
  }

  @Test
  void theAlgorithmGivesTheBoxsGraph() {
    Parameters parameters = new Parameters();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    parameters.set("printStream", new PrintStream(printed, true, StandardCharsets.UTF_8));
    Graph graph = new LearnFromExperiments().search(observed.getSelectedDataModel(), parameters);
    assertThat(GraphText.withProbabilities(Adapters.graph(graph)))
        .isEqualTo(GraphText.withProbabilities(Adapters.graph(box(observed).getGraph())));
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("The 400 rows support");
  }

  @Test
  void aScreenAndItsSampleSheetFindTheirRoles(@TempDir Path folder) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("examples/counts.csv"));
    BiFunction<String, String, List<String>> part =
        (pattern, kept) ->
            IntStream.range(0, lines.size())
                .mapToObj(
                    i ->
                        (i == 0 ? "" : "cell" + i) + "," + lines.get(i).replaceFirst(pattern, kept))
                .toList();
    LearnBox box = box(new DataWrapper(new Parameters()));
    box.loadScreen(Files.write(folder.resolve("cells.csv"), part.apply("^[^,]*,[^,]*,", "")));
    box.role(box.sources().get(0));
    box.loadScreen(Files.write(folder.resolve("sheet.csv"), part.apply("^([^,]*,[^,]*),.*", "$1")));
    assertThat(box.sources())
        .extracting(source -> box.role(source).toString())
        .containsExactly("controls \"non-targeting\"; targets in target", "sample sheet");
    assertThat(Report.of(box.learn(Progress.NONE)).csv())
        .isEqualTo(
            Cli.run(
                    "learn",
                    "--experiments",
                    "examples/counts.csv",
                    "--control-label",
                    "non-targeting",
                    "--format",
                    "csv")
                .result());
  }

  @ParameterizedTest
  @ValueSource(strings = {"papalexi/counts.txt", "rpe1/screen.txt"})
  void aRealScreenGivesTheCommandLinesNumbers(String name) {
    Path file = Fixtures.shared("data").resolve(name);
    LearnBox box = box(new DataWrapper(new Parameters()));
    box.loadScreen(file);
    box.setSettings(box.settings().with(Setting.TRUST, "experiments"));
    assertThat(Report.of(box.learn(Progress.NONE)).csv())
        .isEqualTo(
            Cli.run(
                    "learn",
                    "--experiments",
                    file,
                    "--control-label",
                    "non-targeting",
                    "--trust",
                    "experiments",
                    "--format",
                    "csv")
                .result());
  }

  @Test
  void aChosenRoleIsTheCommandLinesOption() {
    LearnBox box = box(observed);
    box.setRole("Growth", ColumnRole.Role.IGNORED, box.columns());
    box.setRole("Stress", ColumnRole.Role.COVARIATE, box.columns());
    assertThat(Report.of(box.learn(Progress.NONE)).json())
        .isEqualTo(
            Cli.run(
                    (Object[])
                        "learn --dataset examples/data.txt --leave-out Growth --covariates Stress --format json"
                            .split(" ", -1))
                .result());
    box.setRole("Growth", ColumnRole.Role.VARIABLE, box.columns());
    assertThat(box.learn(Progress.NONE).graph().variables())
        .contains("Growth")
        .doesNotContain("Stress");
  }

  @Test
  void aTrialInTheBoxGivesTheCommandLinesComparisons() {
    LearnBox box = box(new DataWrapper(new Parameters()));
    box.loadScreen(Path.of("examples/trial.csv"));
    assertThat(
            JsonParser.parseString(Report.of(box.learn(Progress.NONE)).json())
                .getAsJsonObject()
                .getAsJsonArray("comparisons"))
        .hasSize(3)
        .isEqualTo(
            Cli.run("learn", "--experiments", "examples/trial.csv", "--format", "json")
                .json()
                .get("comparisons"));
  }

  @Test
  void aColumnOfZerosAndOnesCanBeChosenAsTheArms() {
    Path trial = Fixtures.shared("data/trials/thornton.csv");
    LearnBox box = box(new DataWrapper(new Parameters()));
    box.loadScreen(trial);
    box.setRole("any", ColumnRole.Role.TARGET, box.columns());
    assertThat(
            JsonParser.parseString(Report.of(box.learn(Progress.NONE)).json())
                .getAsJsonObject()
                .getAsJsonArray("comparisons"))
        .hasSize(4)
        .isEqualTo(
            Cli.run("learn", "--experiments", trial, "--target-column", "any", "--format", "json")
                .json()
                .get("comparisons"));
  }
}
