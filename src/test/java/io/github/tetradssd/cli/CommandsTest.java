package io.github.tetradssd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.PluginDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final Path EXAMPLE = Path.of("examples");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--assurance 1|--assurance must be a number from 0.5 to below 1, not \"1\"",
        "--k 1|above 1",
        "--k NaN|not \"NaN\"",
        "--max-n 1e999999|whole number",
        "--method best|one of adjusted, published",
        "--gamma 0.9 --k 3|cannot be used together",
        "--budget 100 --sizes 50|cannot be used together",
        "--targets Kinaze|Did you mean \"Kinase\"?",
        "--cannot-intervene Nope|is not in the graph",
        "--targets Kinase --cannot-intervene kinase|both as a target",
        "--budget 3|too small for any useful experiment",
        "--budget -5|above 0",
        "--sizes Kinase=2|at least 3 rows",
        "--search pc|either --graph",
        "--alpha 0.05|goes with --search pc",
        "--format xml|one of text, json, csv",
        "--threads 0|from 1 to 1024",
        "--knowledge nowhere.txt|nowhere.txt: there is no such file",
        "--assurence 0.9|Did you mean --assurance"
      })
  void badOptionsGetOneMessage(String options, String message) {
    Cli.on(EXAMPLE, "plan", (Object[]) options.split(" ")).assertRefused(message);
  }

  @Test
  void badFilesGetOneMessage() throws IOException {
    Files.copy(EXAMPLE.resolve("data.txt"), folder.resolve("data.txt"));
    withGraph("Kinase --- Factr")
        .assertRefused("data.txt", "\"Factr\" is not in the data", "Did you mean \"Factor\"");
    withGraph("Kinase --- Factor\nFactor --> Kinase")
        .assertRefused("graph.txt: line 2", "contradicts");
    withGraph("Graph Nodes:\nKinase;Kinase\nGraph Edges:").assertRefused("line 2", "repeated");
    Files.writeString(folder.resolve("data.txt"), "50\na b c\n1\n.9 1\n-.9 .9 1\n");
    withGraph("a --- b").assertRefused("data.txt", "not a covariance matrix");
    Path costs = Files.writeString(folder.resolve("costs.csv"), "Kinase,10,1\nLigand,-5,1\n");
    Cli.on(EXAMPLE, "plan", "--costs", costs).assertRefused("costs.csv: line 2", "negative");
    Cli.run("edge", "--correlation", 1, "--observations", 50).assertRefused("correlation");
  }

  @Test
  void oddGraphsGiveAResult() throws IOException {
    Files.copy(EXAMPLE.resolve("data.txt"), folder.resolve("data.txt"));
    assertThat(withGraph("Kinase --> Factor").result()).startsWith("There is nothing to orient");
    Cli square =
        withGraph(
            "Ligand --- Receptor\n"
                + "Receptor --- Kinase\n"
                + "Kinase --- Factor\n"
                + "Factor --- Ligand\n"
                + "Stress <-> Growth");
    assertThat(square.result()).contains("test all 4 undirected edges");
    assertThat(square.err()).contains("No DAG fits", "has no chord", "hidden common cause");
    assertThat(Cli.on(folder, "simulate").err()).contains("left out of the simulation");
    assertThat(Cli.on(Fixtures.shared("data/boston"), "plan").err())
        .contains("directed cycle CRIM --> RAD");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plan",
        "plan --budget 3000",
        "plan --all-correct 0.8",
        "simulate --sequential --runs 300"
      })
  void theBytesDoNotDependOnTheThreads(String command) {
    String[] words = command.split(" ");
    IntFunction<String> run =
        threads ->
            Cli.on(
                    EXAMPLE,
                    words[0],
                    Stream.concat(
                            Arrays.stream(words).skip(1),
                            Stream.of("--format", "json", "--threads", threads))
                        .toArray())
                .result();
    assertThat(run.apply(1)).isEqualTo(run.apply(5));
  }

  @Test
  void theOutputDoesNotDependOnTheLocale() {
    String expected = Cli.on(EXAMPLE, "plan").result();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Cli.on(EXAMPLE, "plan", "--intervention-sd", 1).result()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void filesAreWrittenWholeAndNeverOverAnInput() throws IOException {
    Path graph = Files.copy(EXAMPLE.resolve("graph.txt"), folder.resolve("pc_graph.txt"));
    Function<String, Cli> plan =
        prefix ->
            Cli.run(
                "plan",
                "--dataset",
                EXAMPLE.resolve("data.txt"),
                "--graph",
                graph,
                "--out",
                folder,
                "--prefix",
                prefix,
                "--format",
                "json");
    plan.apply("pc").assertRefused("is one of the inputs");
    plan.apply("../up").assertRefused("without folders");
    assertThat(folder.toFile().list()).containsExactly("pc_graph.txt");
    assertThat(plan.apply("ssd").result()).isEqualTo(Files.readString(folder.resolve("ssd.json")));
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "pc_graph.txt",
            "ssd.json",
            "ssd.csv",
            "ssd.html",
            "ssd_graph.txt",
            "ssd_run_sheet.csv",
            "ssd_graph.svg",
            "ssd_graph.png",
            "ssd_chances_a.svg",
            "ssd_chances_a.png",
            "ssd_chances_b.svg",
            "ssd_chances_b.png");
    Cli.on(EXAMPLE, "plan", "--out", graph).assertRefused("cannot be written");
  }

  @Test
  void aStoredPlansSettingsGiveThePlanAgain() throws IOException {
    String first =
        Cli.on(
                EXAMPLE,
                "plan",
                "--k1",
                10,
                "--costs",
                EXAMPLE.resolve("costs.csv"),
                "--cannot-intervene",
                "Receptor",
                "--sizes",
                "Kinase=80",
                "--format",
                "json")
            .result();
    Path stored = Files.writeString(folder.resolve("plan.json"), first);
    assertThat(Cli.on(EXAMPLE, "plan", "--settings", stored, "--format", "json").result())
        .isEqualTo(first);
    Files.writeString(stored, first.replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
    Cli.on(EXAMPLE, "plan", "--settings", stored).assertRefused("newer tetrad-ssd");
  }

  @Test
  void oneFileOfExperimentsEqualsOneForEach() throws IOException {
    List<String> rows = Files.readAllLines(EXAMPLE.resolve("kinase.txt"));
    List<String> pooled =
        new ArrayList<>(List.of("target\t" + rows.get(0), "control\t" + rows.get(1)));
    rows.stream().skip(1).forEach(row -> pooled.add("Kinase\t" + row));
    Cli together =
        Cli.on(EXAMPLE, "orient", "--experiments", Files.write(folder.resolve("all.txt"), pooled));
    assertThat(together.result())
        .isEqualTo(
            Cli.on(EXAMPLE, "orient", "--experiment", "Kinase=examples/kinase.txt").result());
    assertThat(together.err()).contains("\"control\" are left out");
  }

  @Test
  void everyCommandHasHelpAndAVersion() {
    for (String command :
        List.of("plan", "edge", "count", "simulate", "orient", "gui", "causal-cmd")) {
      assertThat(Cli.run(command, "--help").result()).startsWith("Usage: tetrad-ssd " + command);
    }
    assertThat(Cli.run("plan", "--help").out())
        .contains(Task.PLAN.settings().stream().map(Setting::option).toList());
    assertThat(Cli.run("--version").result().strip())
        .isEqualTo("tetrad-ssd " + PluginDescriptor.version());
  }

  private Cli withGraph(String text) throws IOException {
    Files.writeString(folder.resolve("graph.txt"), text);
    return Cli.on(folder, "plan");
  }
}
