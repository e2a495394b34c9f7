package io.github.tetradssd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Simulations;
import io.github.tetradssd.io.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example's files as laboratories have them give the example's results, or say why not. */
class LaboratoryFilesTest {
  private static final Path EXAMPLE = Path.of("examples");
  private static final Path GRAPH = EXAMPLE.resolve("graph.txt");

  @TempDir Path folder;

  @Test
  void theOnlySheetThatFitsIsReadAndSeveralMustBeToldApart() throws IOException {
    String data = read("data.txt");
    Path notes =
        Files.write(
            folder.resolve("one.xlsx"),
            Workbooks.of(
                Map.of(
                    "Notes",
                    "Kinase\tReceptor\n" + "a long remark\tanother\n".repeat(3000),
                    "Data",
                    data)));
    assertThat(plan(notes).result()).isEqualTo(expected());
    Path book =
        Files.write(
            folder.resolve("two #1.xlsx"),
            Workbooks.of(Map.of("baseline", data, "run 2", read("kinase.txt"))));
    plan(book).assertRefused("\"baseline\" and \"run 2\"");
    assertThat(plan(book, "--sheet", "baseline").result()).isEqualTo(expected());
    plan(book + "#run 3").assertRefused("Did you mean \"run 2\"");
    plan(EXAMPLE.resolve("data.txt"), "--sheet", "run 2").assertRefused("--sheet");
    assertThat(
            Cli.run(
                    "orient",
                    "--dataset",
                    book + "#baseline",
                    "--graph",
                    GRAPH,
                    "--experiment",
                    "Kinase=" + book,
                    "--sheet",
                    "run 2")
                .result())
        .isEqualTo(orientKinase());
  }

  @Test
  void aLabelledMatrixNeedsItsRowsAndSaysThatSpreadsAreInSds() throws IOException {
    Path graph = write("g.txt", "a --- b\n");
    for (String matrix :
        List.of(
            ",a,b,c\na,1,0.5,0\nb,0.5,1,0\nc,0,0,1\n",
            "name,a,b,c\na,1,,\nb,0.5,1,\nc,0,0,1\n",
            "a b c\n1 .5 0\n.5 1 0\n0 0 1\n")) {
      Path file = write("m.csv", matrix);
      Cli.run("plan", "--dataset", file, "--graph", graph)
          .assertRefused("correlation", "--observations");
      Cli given = Cli.run("plan", "--dataset", file, "--graph", graph, "--observations", 50);
      assertThat(given.result())
          .contains("around its usual mean, with an SD of 1.")
          .isEqualTo(
              Cli.run("plan", "--dataset", write("t.txt", "50\na b\n1\n.5 1\n"), "--graph", graph)
                  .result());
      assertThat(given.err()).contains("SDs");
    }
  }

  @Test
  void variablesInRowsAreTurnedRound() throws IOException {
    List<String[]> rows = read("data.txt").lines().map(line -> line.split("\t")).toList();
    String body =
        IntStream.range(0, rows.get(0).length)
            .mapToObj(
                column ->
                    "ENSG"
                        + column
                        + ","
                        + rows.stream()
                            .map(row -> row[column])
                            .collect(Collectors.joining(","))
                            .replaceFirst(",", ",a gene,")
                        + "\n")
            .collect(Collectors.joining());
    String heading =
        IntStream.range(1, rows.size())
            .mapToObj(i -> "s" + i)
            .collect(Collectors.joining(",", "id,symbol,description,", "\n"));
    assertThat(plan(write("t.csv", heading + body)).result()).isEqualTo(expected());
    assertThat(plan(write("t.csv", body)).result()).isEqualTo(expected());
  }

  @Test
  void aLabelIsASummaryOnlyWhereItIsOne() throws IOException {
    Path graded =
        write(
            "d.txt",
            withColumn("data.txt", "grade", row -> List.of("low", "average", "SD").get(row % 3)));
    assertThat(plan(graded).result()).isEqualTo(expected());
    Path blocks =
        write("d.csv", "group,a,b\nx,1,2\nx,2,5\nMean,1.5,3.5\ny,4,4\ny,7,9\nMean,5.5,6.5\n");
    assertThat(
            Cli.run(
                    "plan",
                    "--dataset",
                    blocks,
                    "--graph",
                    write("g.txt", "a --- b\n"),
                    "--format",
                    "json")
                .result())
        .contains("\"observations\": 4");
  }

  @Test
  void everyRecordOfTheTargetGivesTheSameArrows() throws IOException {
    for (String table :
        List.of(
            withColumn("kinase.txt", "TARGET", row -> row % 2 == 0 ? "Kinase" : "kinase"),
            withColumn("kinase.txt", "target", row -> row == 1 ? "Kinase" : ""),
            withColumn("kinase.txt", "Kinase_s", row -> "1")
                .replaceFirst("\tKinase\t", "\tKinase_v\t"))) {
      assertThat(Cli.on(EXAMPLE, "orient", "--experiments", write("e.txt", table)).result())
          .isEqualTo(orientKinase());
    }
    for (String name : List.of("Na", "NA", "Total")) {
      Cli renamed =
          Cli.run(
              "orient",
              "--dataset",
              write("d.txt", read("data.txt").replace("Kinase", name)),
              "--graph",
              write("g.txt", read("graph.txt").replace("Kinase", name)),
              "--experiments",
              write(
                  "e.txt",
                  withColumn("kinase.txt", "target", row -> "Kinase").replace("Kinase", name)));
      assertThat(renamed.result()).contains("(2 tested, 0 implied)", " 93 ");
    }
  }

  @Test
  void doubtfulDataAreUsedWithAWarning() throws IOException {
    assertThat(plan(EXAMPLE.resolve("data.txt")).err()).isEmpty();
    for (String code : List.of("-999", "9999.0", "-99")) {
      Path coded = write("d.txt", read("data.txt").replaceFirst("\n[^\t]*", "\n" + code));
      assertThat(plan(coded).err())
          .contains(code.replace(".0", "") + " in 1 row", "--missing-marker");
      assertThat(
              plan(coded, "--missing-marker", "n.d.", "--missing-marker", code.replace(".0", ""))
                  .err())
          .isEmpty();
    }
    assertThat(
            plan(write(
                    "d.txt",
                    withColumn("data.txt", "perturbed", row -> row > 300 ? "Kinase" : "none")))
                .err())
        .contains("should be observational");
    assertThat(
            plan(write("d.txt", withColumn("data.txt", "Kinase_s", row -> row > 300 ? "1" : "0")))
                .err())
        .contains("should be observational");
    assertThat(search(withColumn("data.txt", "n", String::valueOf)).err())
        .contains("\"n\" looks like a row number");
  }

  @Test
  void aSearchSurvivesGapsCopiesAndOddLabels() throws IOException {
    Cli gap = search(read("data.txt").replaceFirst("\n[^\t]*", "\n*"));
    assertThat(gap.result()).contains("all 4 undirected edges");
    assertThat(gap.err()).contains("399 complete rows");
    Cli copy =
        search(
            read("data.txt")
                .lines()
                .map(line -> line + "\t" + line.split("\t")[0].replaceFirst("^[A-Z].*", "copy"))
                .collect(Collectors.joining("\n")));
    assertThat(copy.result()).isEqualTo(expected());
    assertThat(copy.err()).contains("left out copy as collinear");
    assertThat(search(withColumn("data.txt", "tube", row -> row == 7 ? "7b" : "" + row)).result())
        .isEqualTo(expected());
  }

  @Test
  void aDagIsNamedAndCanStandForItsClass() throws IOException {
    Path dag =
        write(
            "dag.txt",
            "Ligand --> Receptor\n"
                + "Receptor --> Kinase\n"
                + "Kinase --> Phosphatase\n"
                + "Kinase --> Factor\n"
                + "Factor --> Growth\n"
                + "Stress --> Growth\n");
    Path data = EXAMPLE.resolve("data.txt");
    assertThat(Cli.run("plan", "--dataset", data, "--graph", dag).err())
        .contains("CPDAG", "4 of its 6 arrows", "--to-cpdag");
    assertThat(Cli.run("plan", "--dataset", data, "--graph", dag, "--to-cpdag").result())
        .isEqualTo(expected());
    assertThat(Cli.run("count", "--graph", dag, "--to-cpdag").result())
        .isEqualTo(Cli.run("count", "--graph", GRAPH).result());
    assertThat(Cli.run("count", "--graph", write("v.txt", "a --> c\nb --> c\n")).err()).isEmpty();
  }

  @Test
  void laggedColumnsAreMadeFromConsecutiveRows() throws IOException {
    Cli lagged =
        Cli.run(
            "plan",
            "--dataset",
            EXAMPLE.resolve("data.txt"),
            "--format",
            "json",
            "--graph",
            write("g.txt", "Kinase --- Factor\nKinase:2 --> Kinase\nKinase:2 --> Factor\n"));
    assertThat(lagged.result()).contains("\"observations\": 398", "consecutive");
  }

  @Test
  void laterRoundsKeepToTheBudgetAndShowTheirWarnings() {
    JsonObject next =
        Cli.on(
                EXAMPLE,
                "orient",
                "--experiment",
                "Kinase=examples/kinase.txt",
                "--budget",
                60,
                "--format",
                "json")
            .json();
    assertThat(next.getAsJsonObject("nextPlan").get("totalCost").getAsInt()).isBetween(1, 60);
    assertThat(
            Cli.on(EXAMPLE, "orient", "--experiment", "Kinase=examples/kinase.txt", "--budget", 2)
                .err())
        .contains("For the next round: A budget of 2 is too small");
    Simulations.assertOneAtATimeKeepsTo(
        Cli.on(EXAMPLE, "plan", "--budget", 100, "--format", "json").json(),
        Cli.on(
                EXAMPLE,
                "simulate",
                "--sequential",
                "--budget",
                100,
                "--runs",
                50,
                "--format",
                "json")
            .json());
  }

  @Test
  void extremeSettingsAreNotRounded() throws IOException {
    String stored =
        Cli.on(EXAMPLE, "plan", "--seed", Long.MAX_VALUE - 1, "--format", "json").result();
    assertThat(
            Cli.on(EXAMPLE, "plan", "--settings", write("p.json", stored), "--format", "json")
                .result())
        .contains("" + (Long.MAX_VALUE - 1))
        .isEqualTo(stored);
    assertThat(
            Cli.run("edge", "--correlation", 0.5, "--observations", 50, "--assurance", 0.99999)
                .result())
        .contains("99.999%")
        .doesNotContain("100%");
    // Twenty successes in twenty runs show a chance of only 0.86.
    assertThat(Cli.on(EXAMPLE, "plan", "--all-correct", 0.9, "--runs", 20).err())
        .contains("does not safely reach", "--runs");
  }

  private static Cli plan(Object data, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("plan", "--dataset", data, "--graph", GRAPH), Stream.of(more))
            .toArray());
  }

  private Cli search(String data) throws IOException {
    return Cli.run("plan", "--dataset", write("d.txt", data), "--search", "pc");
  }

  private static String expected() {
    return Cli.on(EXAMPLE, "plan").result();
  }

  private static String orientKinase() {
    return Cli.on(EXAMPLE, "orient", "--experiment", "Kinase=examples/kinase.txt").result();
  }

  private static String withColumn(String example, String name, IntFunction<String> cell)
      throws IOException {
    List<String> lines = read(example).lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(row -> (row == 0 ? name : cell.apply(row)) + "\t" + lines.get(row) + "\n")
        .collect(Collectors.joining());
  }

  private static String read(String example) throws IOException {
    return Files.readString(EXAMPLE.resolve(example));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
