package io.github.tetradssd.benchmark;

import io.github.tetradssd.LoopedScreen;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learning from a sparse screen in 10x's files, against the time to read them. */
public final class LargeScreen {
  private static final int GENES = 2000;
  private static final int TARGETS = 1000;

  private LargeScreen() {}

  /** Takes the numbers of cells. */
  public static void main(String[] arguments) throws IOException {
    for (String cells : arguments.length > 0 ? arguments : new String[] {"20000", "200000"}) {
      run(Integer.parseInt(cells));
    }
  }

  static void run(int cells) throws IOException {
    Path folder = Files.createDirectories(Timing.WORK.resolve("screen-" + cells));
    if (!Files.exists(folder.resolve("sheet.csv"))) {
      write(folder, cells);
    }
    long start = System.nanoTime();
    DataFile.read(folder, DataFormat.DETECT, List.of(), new ArrayList<>());
    Timing.row(
        "Reading " + Words.count(cells, "cell") + " of 2,000 genes",
        Timing.format("%.2f s", (System.nanoTime() - start) / 1e9),
        "");
    for (String command : List.of("learn", "propose")) {
      Timing.command(
          "`" + command + " --trust experiments` on them, 1,000 targets",
          "1g",
          command,
          "--experiments",
          folder,
          "--sample-sheet",
          folder.resolve("sheet.csv"),
          "--control-label",
          "control",
          "--trust",
          "experiments");
    }
  }

  /**
   * About one count in eight is not 0. A target silences its own gene, and raises one that is no
   * target.
   */
  private static void write(Path folder, int cells) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[] targets = random.ints(cells, -TARGETS / 10, TARGETS).toArray();
    Path matrix = folder.resolve("matrix.mtx");
    String header = "%%%%MatrixMarket matrix coordinate integer general\n%d %d %12d\n";
    long entries = 0;
    try (Writer out = Files.newBufferedWriter(matrix)) {
      out.write(Timing.format(header, GENES, cells, 0));
      for (int cell = 0; cell < cells; cell++) {
        for (int gene = 0; gene < GENES; gene++) {
          if (random.nextDouble()
              < (gene == targets[cell]
                  ? 0.01
                  : targets[cell] >= 0 && gene == targets[cell] + TARGETS ? 0.4 : 0.125)) {
            out.write((gene + 1) + " " + (cell + 1) + " " + random.nextInt(1, 4) + "\n");
            entries++;
          }
        }
      }
    }
    Files.writeString(
        matrix, Timing.format(header, GENES, cells, entries), StandardOpenOption.WRITE);
    Files.write(
        folder.resolve("features.tsv"),
        IntStream.range(0, GENES)
            .mapToObj(gene -> "ID" + gene + "\t" + LoopedScreen.name(gene))
            .toList());
    Files.write(
        folder.resolve("barcodes.tsv"),
        IntStream.range(0, cells).mapToObj(cell -> "cell" + cell).toList());
    Files.write(
        folder.resolve("sheet.csv"),
        Stream.concat(
                Stream.of("barcode,target"),
                IntStream.range(0, cells)
                    .mapToObj(
                        cell ->
                            "cell"
                                + cell
                                + ","
                                + (targets[cell] < 0
                                    ? "control"
                                    : LoopedScreen.name(targets[cell]))))
            .toList());
  }
}
