package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import io.github.tetradssd.Cli;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.support.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How learning reads a laboratory's tables, and what it says of those that it cannot use. */
class LearnInputTest {
  private static final String LEARN = "learn --format json ";

  @TempDir Path folder;
  private final Random random = new Random(3);
  private final Truth chain = Truth.of("A", "B 1 A", "C 1 B");
  private List<String> lines;

  /** Rows 1 to 200 are untreated, and B is set in rows 201 to 280. */
  @BeforeEach
  void writeAStudy() throws IOException {
    lines =
        Files.readAllLines(
            new Screen(chain, random).observe(200).dose(80, "B").write(folder.resolve("all.txt")));
  }

  @Test
  void oneTableAndSeparateFilesGiveTheSameEdges() throws IOException {
    write("obs.txt", (row, line) -> row > 200 ? null : line.substring(line.indexOf('\t') + 1));
    write(
        "b.txt",
        (row, line) -> row > 0 && row <= 200 ? null : line.substring(line.indexOf('\t') + 1));
    JsonElement expected = run("--experiments all.txt").json().get("edges");
    assertThat(run("--dataset obs.txt --experiment B=b.txt").json().get("edges"))
        .isEqualTo(expected);
    assertThat(run("--dataset all.txt").json().get("edges")).isEqualTo(expected);
    assertThat(run("--dataset all.txt --control-label none").json().get("edges"))
        .isEqualTo(run("--experiments all.txt --control-label none").json().get("edges"));
  }

  @Test
  void aCovarianceMatrixGivesWhatItsRowsGive() {
    DataTable rows = new Screen(chain, random).observe(40).table().only(List.of("A", "B", "C"));
    Moments moments = rows.moments(rows.variables(), List.of());
    CovarianceTable matrix =
        CovarianceTable.of(
            rows.variables(),
            (i, j) -> moments.correlation(i, j) * moments.sd(i) * moments.sd(j),
            40);
    List<LearnedEdge> expected = LearnTest.learn(Learner.of(rows)).edges();
    assertThat(LearnTest.learn(Learner.of(matrix)).edges())
        .hasSameSizeAs(expected)
        .zipSatisfy(
            expected,
            (edge, other) ->
                assertThat(edge.probabilityFrom(edge.link().a()))
                    .isCloseTo(other.probabilityFrom(edge.link().a()), within(1e-9)));
  }

  @Test
  void batchesOfObservationsMakeNoEdge() throws IOException {
    write(
        "x.txt",
        (row, line) ->
            row == 0
                ? "plate\tP\tQ"
                : row % 4
                    + "\t"
                    + (row % 4 + random.nextGaussian())
                    + "\t"
                    + (row % 4 + random.nextGaussian()));
    assertThat(Cli.in(folder, "learn --dataset x.txt").result())
        .contains("no edge among 2 variables");
    assertThat(Cli.in(folder, "learn --dataset x.txt --batch-column none").result())
        .contains("1 edge among 2 variables");
  }

  @Test
  void aFileThatDiffersAsAWholeBecomesABatch() {
    Truth truth = Truth.linear(12, random);
    Screen screen = new Screen(truth, random).observe(40);
    truth.some(8, random).forEach(target -> screen.treat(target, 30, Map.of(target, -2.0)));
    DataTable observed =
        new Screen(truth, random).drifting(1).observe(300).table().only(truth.dag().variables());
    LearnedGraph result =
        LearnTest.learn(
            Learner.of(observed)
                .with(Experiments.none().withTable(screen.table(), "target", List.of("none"))));
    assertThat(LearnTest.codes(result)).containsExactly("batches");
    assertThat(result.drift()).isZero();
    assertThat(EdgeCounts.of(result.graph(), truth.dag()).wrong()).isLessThanOrEqualTo(1);
  }

  @Test
  void emptyCellsCostNoRowAndTheirColumnIsNamed() throws IOException {
    add("D", row -> row % 2 == 0 ? "NA" : random.nextGaussian());
    Cli cli = run("--experiments x.txt");
    assertThat(cli.json().get("rows").getAsInt()).isEqualTo(280);
    assertThat(cli.err()).contains("140 cells are empty, in 140 of the 280 rows", "\"D\"");
    assertThat(arrows(cli)).containsExactly("A B", "B C");
    assertThat(run("--experiments x.txt --leave-out D").json().get("edges"))
        .isEqualTo(run("--experiments all.txt").json().get("edges"));
  }

  @Test
  void unequalLossesWithholdArrowsIntoTheTarget() throws IOException {
    write("x.txt", (row, line) -> row > 250 ? line.replaceFirst("\t[^\t]*", "\tNA") : line);
    Cli cli = run("--experiments x.txt");
    assertThat(arrows(cli)).containsExactly("B C");
    assertThat(cli.err()).contains("38% of its rows", "--detection-limit");
  }

  @Test
  void constantAndDuplicatedColumnsAreLeftOutByName() throws IOException {
    add("D", row -> 7.5);
    assertThat(run("--experiments x.txt").err()).contains("\"D\" is ignored, since it is constant");
    add("D", row -> 32 - 1.8 * Double.parseDouble(lines.get(row).split("\t")[1]));
    Cli cli = run("--experiments x.txt");
    assertThat(cli.err()).contains("\"D\" is ignored, since it duplicates \"A\"");
    assertThat(arrows(cli)).containsExactly("A B", "B C");
  }

  @Test
  void aTotalOfOtherColumnsGetsNoArrow() throws IOException {
    add(
        "Sum",
        row ->
            Stream.of(lines.get(row).split("\t")).skip(2).mapToDouble(Double::parseDouble).sum());
    Cli cli = run("--experiments x.txt");
    assertThat(cli.err()).contains("One of B, C and Sum can be computed");
    assertThat(arrows(cli)).isEmpty();
  }

  @Test
  void aSlipIsNamedAndDecidesNothing() throws IOException {
    write("x.txt", (row, line) -> row == 230 ? "B\t90\t85\t1" : line);
    Cli cli = run("--experiments x.txt");
    assertThat(cli.err()).contains("outlier", "row 230 ");
    assertThat(arrows(cli)).containsExactly("A B", "B C");
  }

  @Test
  void skewedColumnsAreLoggedUnlessThatIsTurnedOff() throws IOException {
    write(
        "x.txt",
        (row, line) ->
            row == 0
                ? line
                : line.substring(0, line.lastIndexOf('\t') + 1)
                    + Math.exp(Double.parseDouble(line.split("\t")[3])));
    assertThat(run("--experiments x.txt").err()).contains("logarithms of C");
    assertThat(run("--experiments x.txt --transform none").err()).doesNotContain("logarithms of");
  }

  @Test
  void aVariableDosedInEveryRowHasOnlyEffects() throws IOException {
    write("x.txt", (row, line) -> row > 0 && row <= 200 ? null : line);
    Cli cli = run("--experiments x.txt");
    assertThat(cli.err()).contains("causes of B", "every row");
    assertThat(arrows(cli)).containsExactly("B C");
  }

  @Test
  void tooLittleOrTooMuchIsRefused() throws IOException {
    write("x.txt", (row, line) -> row > 3 ? null : line.substring(line.indexOf('\t') + 1));
    run("--dataset x.txt").assertRefused("too few rows", "3 can be used");
    run("--experiments all.txt --leave-out A,C").assertRefused("at least two variables");
    run("--experiments all.txt --leave-out Z").assertRefused("--leave-out", "\"Z\"");
    run("--dataset x.txt --experiment B=all.txt --graph all.txt --search pc")
        .assertRefused("either --graph");
    Cli.run("learn").assertRefused("no rows to learn from");
    write(
        "x.txt",
        (row, line) ->
            row > 9
                ? null
                : IntStream.rangeClosed(0, Limits.LEARNED_VARIABLES)
                    .mapToObj(i -> row == 0 ? "g" + i : "" + random.nextInt(999))
                    .collect(Collectors.joining("\t")));
    run("--dataset x.txt").assertRefused("5,001 variables", "at most 5,000");
  }

  @Test
  void aFileThatLacksAVariableIsNamed() throws IOException {
    write("obs.txt", (row, line) -> row > 200 ? null : line.substring(line.indexOf('\t') + 1));
    write(
        "b.txt",
        (row, line) ->
            row > 0 && row <= 200
                ? null
                : line.substring(line.indexOf('\t') + 1, line.lastIndexOf('\t')));
    run("--dataset obs.txt --experiment B=b.txt")
        .assertRefused("experiment on B", "\"C\"", "--leave-out");
  }

  @Test
  void theWrittenGraphKeepsItsProbabilitiesAndThePageKeepsNamesAsText() throws IOException {
    write("x.txt", (row, line) -> row == 0 ? line.replace("C", "<b>C") : line);
    Cli.run("learn", "--experiments", folder.resolve("x.txt"), "--out", folder).result();
    assertThat(
            GraphFile.read(folder.resolve("learn_graph.txt"))
                .probability("A", "-->", "B")
                .orElseThrow())
        .isGreaterThan(0.95);
    assertThat(folder.resolve("learn.html"))
        .content()
        .contains("<svg", "&lt;b&gt;C")
        .doesNotContain("<b>C");
    assertThat(folder.resolve("learn.csv")).content().startsWith("a,b,aToB,bToA,from,to,");
  }

  private Cli run(String options) {
    return Cli.in(folder, LEARN + options);
  }

  private static List<String> arrows(Cli cli) {
    return Cli.objects(cli.json(), "edges").stream()
        .filter(edge -> !edge.get("from").isJsonNull())
        .map(edge -> edge.get("from").getAsString() + " " + edge.get("to").getAsString())
        .toList();
  }

  private void add(String heading, IntFunction<Object> cell) throws IOException {
    write("x.txt", (row, line) -> line + "\t" + (row == 0 ? heading : cell.apply(row)));
  }

  private void write(String file, BiFunction<Integer, String, String> change) throws IOException {
    Files.write(
        folder.resolve(file),
        IntStream.range(0, lines.size())
            .mapToObj(row -> change.apply(row, lines.get(row)))
            .filter(Objects::nonNull)
            .toList());
  }
}
