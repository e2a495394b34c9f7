package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.sparse.CountMatrix;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads 10x Genomics' matrix.mtx, with the features.tsv (or genes.tsv) and barcodes.tsv beside it.
 * Each may be gzipped, and all may share a prefix.
 */
final class TenXFiles {
  private static final Pattern MATRIX = Pattern.compile("(?i)(.*?)(matrix)?\\.mtx(\\.gz)?");
  private static final String GUIDES = "CRISPR Guide Capture";

  /** A cell has a guide if that holds this share of its guide counts, and at least a few. */
  private static final double GUIDE_SHARE = 0.8;

  private static final int FEWEST_GUIDE_COUNTS = 3;

  private TenXFiles() {}

  /** Returns whether a path is such a matrix, or a folder with one. */
  static boolean areAt(Path path) {
    return matrixAt(path).isPresent();
  }

  /**
   * Returns a row for each cell. If the features include guides, a column "guide" has each cell's.
   */
  static DataTable read(Path path, List<Warning> notes) {
    Path matrix = matrixAt(path).orElseThrow();
    List<List<String>> features = lines(beside(matrix, "features", "genes"));
    List<String> cells =
        lines(beside(matrix, "barcodes")).stream().map(line -> line.get(0)).toList();
    CountMatrix counts;
    try (BufferedReader in = TextFile.stream(matrix)) {
      counts = entries(in, features.size(), cells);
    } catch (IOException e) {
      throw new InputException(
          matrix + ": it cannot be read (" + e.getMessage() + "). Check that it is a whole file.");
    } catch (InputException e) {
      throw e.at(matrix.toString());
    }
    Function<List<String>, String> kind =
        feature -> feature.size() > 2 ? feature.get(2) : "Gene Expression";
    List<String> names =
        features.stream().map(feature -> feature.get(Math.min(1, feature.size() - 1))).toList();
    DataTable table =
        counts.table(
            IntStream.range(0, names.size())
                .mapToObj(
                    i -> kind.apply(features.get(i)).equals("Gene Expression") ? names.get(i) : "")
                .toList(),
            notes);
    int[] guides =
        IntStream.range(0, names.size())
            .filter(i -> kind.apply(features.get(i)).equals(GUIDES))
            .toArray();
    return guides.length == 0
        ? table
        : table
            .with(Map.of("guide", () -> guides(counts, guides, names, cells.size())))
            .namedBy(table::rowNames);
  }

  private static Column guides(CountMatrix counts, int[] guides, List<String> names, int cells) {
    double[] totals = new double[cells];
    double[] most = new double[cells];
    int[] top = new int[cells];
    for (int guide : guides) {
      double[] own = counts.column(guide);
      for (int cell = 0; cell < cells; cell++) {
        totals[cell] += own[cell];
        top[cell] = own[cell] > most[cell] ? guide : top[cell];
        most[cell] = Math.max(most[cell], own[cell]);
      }
    }
    return new Column.Categories(
        IntStream.range(0, cells)
            .mapToObj(
                cell ->
                    most[cell] >= Math.max(FEWEST_GUIDE_COUNTS, GUIDE_SHARE * totals[cell])
                        ? names.get(top[cell])
                        : "")
            .toList());
  }

  /**
   * Reads Matrix Market's coordinate format. 10x has the features in rows, and Python programs
   * often write the transpose.
   */
  private static CountMatrix entries(BufferedReader in, int features, List<String> cells)
      throws IOException {
    String line = in.readLine();
    if (line == null
        || !line.matches(
            "(?i)%%MatrixMarket\\s+matrix\\s+coordinate\\s+(integer|real|double)\\s+general\\s*")) {
      throw TextFile.error(
          1,
          "it must start with \"%%MatrixMarket matrix coordinate integer general\", as 10x's matrix"
              + " does.");
    }
    long number = 1;
    for (; line != null && (line.startsWith("%") || line.isBlank()); number++) {
      line = in.readLine();
    }
    double[] size = numbers(line, number);
    boolean turned = size[0] != features;
    if (size[turned ? 1 : 0] != features || size[turned ? 0 : 1] != cells.size() || size[2] < 0) {
      throw TextFile.error(
          number,
          "the matrix is "
              + Words.amount(size[0])
              + " by "
              + Words.amount(size[1])
              + ", but the files beside it list "
              + Words.count(features, "feature")
              + " and "
              + Words.count(cells.size(), "barcode")
              + ". Use the three files of one run.");
    }
    CountMatrix counts = new CountMatrix(cells, features);
    for (long i = 0; i < size[2]; i++) {
      double[] entry = numbers(in.readLine(), ++number);
      int gene = (int) entry[turned ? 1 : 0] - 1;
      int cell = (int) entry[turned ? 0 : 1] - 1;
      if (gene < 0 || gene >= features || cell < 0 || cell >= cells.size()) {
        throw TextFile.error(number, "the entry lies outside the matrix. Check the file.");
      }
      counts.add(gene, cell, (float) entry[2]);
    }
    if (in.lines().anyMatch(rest -> !rest.isBlank())) {
      throw TextFile.error(
          number + 1,
          "there are more entries than the "
              + Words.amount(size[2])
              + " that its start announces. Check the file.");
    }
    return counts;
  }

  private static double[] numbers(@Nullable String line, long number) {
    if (line == null) {
      throw TextFile.error(
          number, "the file ends before its last entry. Check that it is a whole file.");
    }
    StringTokenizer words = new StringTokenizer(line);
    double[] numbers = new double[3];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = words.hasMoreTokens() ? DecimalMark.POINT.parse(words.nextToken()) : Double.NaN;
      if (!Double.isFinite(numbers[i])) {
        throw TextFile.error(number, Words.quote(line) + " must be three numbers. Check the file.");
      }
    }
    return numbers;
  }

  private static List<List<String>> lines(Path file) {
    return TextFile.parse(
        file,
        new ArrayList<>(),
        text -> text.lines().filter(line -> !line.isBlank()).map(Delimiter.TAB::split).toList());
  }

  private static Path beside(Path matrix, String... names) {
    String prefix = MATRIX.matcher(String.valueOf(matrix.getFileName())).replaceFirst("$1");
    return Stream.of(prefix, prefix + "_", prefix + ".", "")
        .flatMap(
            start ->
                Stream.of(names)
                    .flatMap(
                        name ->
                            Stream.of(".tsv", ".tsv.gz")
                                .map(end -> matrix.resolveSibling(start + name + end))))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    matrix
                        + ": there is no "
                        + prefix
                        + names[0]
                        + ".tsv or "
                        + prefix
                        + names[0]
                        + ".tsv.gz beside it. Put the three files of 10x's matrix in one folder."));
  }

  private static Optional<Path> matrixAt(Path path) {
    return Files.isDirectory(path)
        ? Stream.of("matrix.mtx", "matrix.mtx.gz")
            .map(path::resolve)
            .filter(Files::isRegularFile)
            .findFirst()
        : Optional.of(path)
            .filter(
                file ->
                    Files.exists(file)
                        && MATRIX.matcher(String.valueOf(file.getFileName())).matches());
  }
}
