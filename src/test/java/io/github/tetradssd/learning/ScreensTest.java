package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.sparse.CountMatrix;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.study.roles.ColumnNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real screens, and screens in the files that they come in. */
class ScreensTest {
  private static final Path COUNTS = Path.of("src/test/resources/study-faults/counts.csv");
  @TempDir Path folder;

  private static DataTable real(String file) {
    return RealStudies.table(Fixtures.shared("data").resolve(file));
  }

  @Test
  void aStudyThatOthersSimulatedGetsNoFalseEdges() {
    EdgeCounts counts =
        EdgeCounts.of(
            LearnTest.learn(RealStudies.study(real("inspre-10/study.txt"), "control")).graph(),
            GraphFile.read(Fixtures.shared("data/inspre-10/truth.txt")));
    assertThat(counts.right()).isGreaterThanOrEqualTo(15);
    assertThat(counts.backward()).isLessThanOrEqualTo(1);
    assertThat(counts.extra()).isLessThanOrEqualTo(3);
  }

  @Test
  void theTunnelWithoutItsLightsGetsFewFalseEdges() {
    EdgeCounts counts =
        EdgeCounts.of(
            LearnTest.learn(
                    RealStudies.study(
                        RealStudies.withoutLights(real("light-tunnel-20/study.txt")), "none"))
                .graph(),
            GraphFile.read(Fixtures.shared("data/light-tunnel-20/truth.txt")));
    assertThat(counts.right()).isGreaterThanOrEqualTo(4);
    assertThat(counts.backward()).isZero();
    assertThat(counts.extra()).isLessThanOrEqualTo(2);
  }

  @Test
  void theInterferonScreenOutranksItsCorrelations() {
    LearnedGraph result =
        LearnTest.learn(RealStudies.study(real("papalexi/counts.txt"), "non-targeting"));
    assertThat(result.basis()).isEqualTo(GraphBasis.EXPERIMENTS);
    assertThat(result.responses(0.95))
        .filteredOn(each -> each.change() < 0)
        .extracting(each -> each.target() + " " + each.variable())
        .contains("JAK2 STAT1", "IFNGR1 STAT1", "IFNGR2 STAT1", "STAT1 PSMB9");
    assertThat(result.graph().children("PSMB9")).isEmpty();
    assertThat(result.graph().parents("PSMB9")).containsAnyOf("STAT1", "JAK2");
    assertThat(Report.of(result).text(false)).contains("since they contradict the model");
    assertThat(Report.of(result).html())
        .contains("A heat map of the responses", "Does the model predict");
  }

  @Test
  void theArrowsOfHalfAScreenRespondInTheOtherHalf() {
    List<DataTable> halves =
        RealStudies.split(real("rpe1/screen.txt"), (label, rows) -> rows / 2, new Random(1));
    List<Arrow> arrows =
        LearnTest.learn(RealStudies.study(halves.get(0), "non-targeting")).graph().arrows();
    assertThat(arrows).isNotEmpty();
    assertThat(
            arrows.stream()
                .filter(arrow -> RealStudies.responds(halves.get(1), "non-targeting", arrow))
                .count())
        .isGreaterThanOrEqualTo((3L * arrows.size() + 3) / 4);
  }

  @Test
  void trustChoosesTheGraphAndEachArrowSaysWhatItRestsOn() {
    Screen screen =
        new Screen(Truth.of("A", "B 1 A", "C 1 B", "D 1 C"), new Random(2))
            .observe(400)
            .treat("B", 100, Map.of("B", -2.0));
    LearnedGraph model = LearnTest.learn(screen.learner());
    assertThat(model.graph().arrows())
        .extracting(arrow -> model.kind(arrow.link()))
        .containsExactly(EdgeKind.INFERRED, EdgeKind.SHOWN, EdgeKind.INFERRED);
    assertThat(model.agreement()).contains(new Agreement(2, 0, 0));
    assertThat(
            screen
                .learner()
                .learn(Settings.defaults().with(Setting.TRUST, "experiments"), Progress.NONE)
                .graph()
                .arrows())
        .containsExactly(new Arrow("B", "C"), new Arrow("B", "D"));
  }

  /** Writes the counts as 10x's three files, and their other columns as a shuffled sheet. */
  private Object[] tenX(boolean zipped) throws IOException {
    DataTable table = RealStudies.table(COUNTS);
    List<String> described =
        table.variables().stream()
            .filter(name -> name.equals("target") || ColumnNames.DEPTH.fits(name))
            .toList();
    List<String> genes =
        table.variables().stream().filter(name -> !described.contains(name)).toList();
    List<String> cells =
        IntStream.range(0, table.rows()).mapToObj(row -> "cell" + row + "-1").toList();
    List<String> entries =
        IntStream.range(0, table.rows())
            .boxed()
            .flatMap(
                row ->
                    genes.stream()
                        .filter(gene -> !table.column(gene).text(row).equals("0"))
                        .map(
                            gene ->
                                (genes.indexOf(gene) + 1)
                                    + " "
                                    + (row + 1)
                                    + " "
                                    + table.column(gene).text(row)))
            .toList();
    write(
        "matrix.mtx",
        Stream.concat(
            Stream.of(
                "%%MatrixMarket matrix coordinate integer general",
                "%", genes.size() + " " + cells.size() + " " + entries.size()),
            entries.stream()),
        zipped);
    write(
        "features.tsv",
        genes.stream().map(gene -> "ID" + gene + "\t" + gene + "\tGene Expression"),
        zipped);
    write("barcodes.tsv", cells.stream(), zipped);
    write(
        "sheet.csv",
        Stream.concat(
            Stream.of("barcode," + String.join(",", described)),
            IntStream.range(0, cells.size())
                .mapToObj(
                    row ->
                        cells.get(row)
                            + described.stream()
                                .map(name -> "," + table.column(name).text(row))
                                .collect(Collectors.joining()))
                .sorted()),
        false);
    return new Object[] {
      "learn",
      "--experiments",
      folder,
      "--sample-sheet",
      folder.resolve("sheet.csv"),
      "--control-label",
      "ctrl",
      "--trust",
      "experiments",
      "--format",
      "json"
    };
  }

  private void write(String name, Stream<String> lines, boolean zipped) throws IOException {
    try (OutputStream file = Files.newOutputStream(folder.resolve(name + (zipped ? ".gz" : "")));
        OutputStream out = zipped ? new GZIPOutputStream(file) : file) {
      out.write(lines.collect(Collectors.joining("\n", "", "\n")).getBytes(StandardCharsets.UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tenXFilesWithASheetAreTheirTable(boolean zipped) throws IOException {
    JsonObject plain =
        Cli.run(
                "learn",
                "--experiments",
                COUNTS,
                "--control-label",
                "ctrl",
                "--trust",
                "experiments",
                "--format",
                "json",
                "--out",
                folder)
            .json();
    assertThat(plain.getAsJsonArray("responses"))
        .hasSizeGreaterThan(5)
        .isEqualTo(Cli.run(tenX(zipped)).json().get("responses"));
    assertThat(Files.readAllLines(folder.resolve("learn_responses.csv")))
        .hasSize(1 + 8 * plain.getAsJsonArray("ownChanges").size());
  }

  @Test
  void filesThatDoNotMatchAreNamed() throws IOException {
    Object[] command = tenX(false);
    List<String> matrix = Files.readAllLines(folder.resolve("matrix.mtx"));
    write("sheet.csv", Stream.of("barcode,target", "x,ctrl", "y,KLF1"), false);
    Cli.run(command).assertRefused("sample sheet names none", "cell0-1");
    write("matrix.mtx", matrix.stream().limit(50), false);
    Cli.run(command).assertRefused("matrix.mtx", "ends before its last entry");
    write("barcodes.tsv", Stream.of("a", "b"), false);
    Cli.run(command).assertRefused("matrix.mtx", "2 barcodes");
    Files.delete(folder.resolve("features.tsv"));
    Cli.run(command).assertRefused("no features.tsv");
    Cli.run(
            "learn",
            "--dataset",
            Files.write(
                folder.resolve("cells.h5ad"),
                new byte[] {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n', 0}))
        .assertRefused("cells.h5ad", "Python");
  }

  @Test
  void aSparseMatrixKeepsAnyValuesInAnyOrder() {
    Random random = new Random(3);
    CountMatrix matrix = new CountMatrix(Collections.nCopies(100_000, ""), 1);
    double[] expected = new double[100_000];
    for (int i = 0; i < 5000; i++) {
      int cell = random.nextInt(expected.length);
      float value = i % 3 == 0 ? (float) random.nextGaussian() : 1 << random.nextInt(31);
      matrix.add(0, cell, value);
      expected[cell] += value;
    }
    assertThat(matrix.column(0)).isEqualTo(expected);
  }

  @Test
  void aSlipAmongCountsIsNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("slip.csv"),
            Files.readString(Path.of("examples/counts.csv"))
                .replaceFirst(",(\\d{4}),", ",about $1,"));
    Cli.run("learn", "--experiments", file, "--control-label", "non-targeting")
        .assertRefused("slip.csv", "total", "about");
  }

  @Test
  void anUnmeasuredTargetHasArrowsOnlyToWhatItMovesDirectly() {
    assertThat(
            LearnTest.learn(
                    RealStudies.study(
                        RealStudies.table(Path.of("examples/counts.csv")), "non-targeting"))
                .treatmentArrows())
        .containsExactly(new Arrow("Adaptor", "Kinase"));
  }
}
