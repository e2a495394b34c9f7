package io.github.tetradssd.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of 10x's files, whole or damaged. */
class TenXTest {
  private static final int GENES = 220;
  private static final int CELLS = 480;
  private static final List<String> LABELS = List.of("Non-Targeting", "G0-1", "G0-2", "G5");
  @TempDir Path folder;

  /** Knocking G0 down lowers G1. Only the first half of the cells have G2. */
  private static int[][] counts() {
    Random random = new Random(1);
    int[][] counts = new int[CELLS][GENES];
    for (int cell = 0; cell < CELLS; cell++) {
      String label = LABELS.get(cell % 4);
      for (int gene = 0; gene < GENES; gene++) {
        boolean lowered = label.startsWith("G0") ? gene < 2 : label.equals("G" + gene);
        double chance =
            gene > 9 && gene < 200
                ? 0.0002
                : gene == 2 && cell >= CELLS / 2 ? 0 : lowered ? 0.1 : 0.4;
        counts[cell][gene] = (int) random.doubles(40).filter(draw -> draw < chance).count();
      }
    }
    return counts;
  }

  private static String barcode(int cell) {
    return "cell" + cell + (cell < CELLS / 2 ? "-1" : "-2");
  }

  private Path write(String name, int from, int to) throws IOException {
    int[][] counts = counts();
    List<String> lines = new ArrayList<>();
    for (int cell = from; cell < to; cell++) {
      for (int gene = 0; gene < GENES; gene++) {
        if (counts[cell][gene] > 0) {
          lines.add((gene + 1) + " " + (cell - from + 1) + " " + counts[cell][gene]);
        }
      }
    }
    lines.add(0, GENES + " " + (to - from) + " " + lines.size());
    lines.add(0, "%%MatrixMarket matrix coordinate integer general");
    Path own = Files.createDirectories(folder.resolve(name));
    Files.write(own.resolve("matrix.mtx"), lines);
    Files.write(
        own.resolve("features.tsv"),
        IntStream.range(0, GENES)
            .mapToObj(gene -> "ID" + gene + "\tG" + gene + "\tGene Expression")
            .toList());
    Files.write(
        own.resolve("barcodes.tsv"),
        IntStream.range(from, to).mapToObj(TenXTest::barcode).toList());
    Files.write(
        folder.resolve("sheet.csv"),
        Stream.concat(
                Stream.of("barcode,guide"),
                IntStream.range(0, CELLS)
                    .mapToObj(cell -> barcode(cell) + "," + LABELS.get(cell % 4)))
            .toList());
    return own;
  }

  private Cli learn(String folders) {
    return Cli.in(
        folder,
        "learn --sample-sheet sheet.csv --trust experiments --format json --experiments "
            + folders);
  }

  private static void edit(Path file, int line, String text) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    lines.set(line, text);
    Files.write(file, lines);
  }

  @Test
  void twoFoldersAreTheBatchesOfOne() throws IOException {
    write("tenx", 0, CELLS);
    write("tenx-a", 0, CELLS / 2);
    write("tenx-b", CELLS / 2, CELLS);
    JsonObject one = learn("tenx").json();
    JsonObject two = learn("tenx-a --experiments tenx-b").json();
    assertThat(two.get("responses")).isEqualTo(one.get("responses"));
    assertThat(Cli.objects(two, "edges"))
        .filteredOn(edge -> edge.get("inGraph").getAsBoolean())
        .extracting(edge -> edge.get("from").getAsString() + edge.get("to").getAsString())
        .containsExactly("G0G1");
    assertThat(Cli.objects(two, "ownChanges"))
        .extracting(own -> own.get("target").getAsString())
        .containsExactly("G0", "G5");
  }

  @Test
  void aRepeatedEntryIsRefused() throws IOException {
    Path matrix = write("tenx", 0, CELLS).resolve("matrix.mtx");
    edit(matrix, 500, Files.readAllLines(matrix).get(2));
    learn("tenx").assertRefused("matrix.mtx", "feature 1 and barcode 1");
  }

  @Test
  void aRepeatedBarcodeIsRefused() throws IOException {
    edit(write("tenx", 0, CELLS).resolve("barcodes.tsv"), 7, barcode(3));
    learn("tenx").assertRefused("barcodes.tsv", barcode(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cell8-1", "cell8-1,G5,extra"})
  void aRaggedSampleSheetIsRefused(String line) throws IOException {
    write("tenx", 0, CELLS);
    edit(folder.resolve("sheet.csv"), 9, line);
    learn("tenx").assertRefused("sheet.csv", "line 10");
  }
}
