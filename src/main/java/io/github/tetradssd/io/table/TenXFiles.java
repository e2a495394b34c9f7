package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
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
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads 10x Genomics' matrix.mtx, with the features.tsv (or genes.tsv) and barcodes.tsv beside it.
 * Each may be gzipped, and all may share a prefix.
 */
final class TenXFiles {
  private static final Pattern MATRIX = Pattern.compile("(?i)(.*?)(matrix)?\\.mtx(\\.gz)?");

  private static final double LARGEST = 1e15;

  private TenXFiles() {}

  /** Returns whether a path is such a matrix, or a folder with one. */
  static boolean areAt(Path path) {
    return matrixAt(path).isPresent();
  }

  /** Returns a row for each cell. */
  static DataTable read(Path path, List<Warning> notes) {
    Path matrix = matrixAt(path).orElseThrow();
    List<List<String>> features = lines(beside(matrix, "features", "genes"));
    List<String> cells = barcodes(beside(matrix, "barcodes"));
    CountMatrix counts;
    try (BufferedReader in = TextFile.stream(matrix)) {
      counts = entries(in, features.size(), cells);
    } catch (IOException e) {
      throw TextFile.unreadable(matrix, e);
    } catch (InputException e) {
      throw e.at(matrix.toString());
    }
    return CellCounts.table(
        counts,
        features.stream().map(feature -> feature.get(Math.min(1, feature.size() - 1))).toList(),
        features.stream().map(feature -> feature.size() > 2 ? feature.get(2) : "").toList(),
        DataTable.builder().build(),
        notes);
  }

  private static List<String> barcodes(Path file) {
    List<String> cells = lines(file).stream().map(line -> line.get(0)).toList();
    Set<String> seen = new HashSet<>();
    for (String cell : cells) {
      if (!seen.add(cell)) {
        throw new InputException(
            file
                + ": the barcode "
                + Words.quote(cell)
                + " is repeated. Give each cell its own name, or give each run's folder"
                + " separately.");
      }
    }
    return cells;
  }

  /** Programs add such entries up or keep the last, so the file has no one meaning. */
  private static void checkNoEntryIsRepeated(CountMatrix counts, int features) {
    int[] lastFeature = new int[counts.cells().size()];
    for (int feature = 1; feature <= features; feature++) {
      int number = feature;
      counts.forEach(
          feature - 1,
          (cell, value) -> {
            if (lastFeature[cell] == number) {
              throw new InputException(
                  "the entry for feature "
                      + number
                      + " and barcode "
                      + (cell + 1)
                      + " is repeated. Write the matrix again, with one entry for each.");
            }
            lastFeature[cell] = number;
          });
    }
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
    do {
      line = in.readLine();
    } while (line != null && line.isBlank());
    if (line != null) {
      throw TextFile.error(
          number + 1,
          "there are more entries than the "
              + Words.amount(size[2])
              + " that its start announces. Check the file.");
    }
    checkNoEntryIsRepeated(counts, features);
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
      if (Math.abs(numbers[i]) > LARGEST) {
        throw TextFile.error(
            number,
            Words.quote(line) + " holds a number that is too large to be a count. Check the file.");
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

  /** A folder from GEO may hold the files of one sample under a prefix, or those of several. */
  private static Optional<Path> matrixAt(Path path) {
    if (!Files.isDirectory(path)) {
      return Optional.of(path).filter(file -> Files.exists(file) && isMatrix(file));
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Path> matrices =
          files.filter(file -> Files.isRegularFile(file) && isMatrix(file)).sorted().toList();
      Optional<Path> usual =
          matrices.stream()
              .filter(file -> file.endsWith("matrix.mtx") || file.endsWith("matrix.mtx.gz"))
              .findFirst();
      if (usual.isEmpty() && matrices.size() > 1) {
        throw new InputException(
            path
                + ": the folder holds several matrices, "
                + Words.list(matrices.stream().map(Path::getFileName).toList())
                + ". Name each of them in place of the folder.");
      }
      return usual.or(() -> matrices.stream().findFirst());
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }

  private static boolean isMatrix(Path file) {
    return MATRIX.matcher(String.valueOf(file.getFileName())).matches()
        && !String.valueOf(file.getFileName()).startsWith(".");
  }
}
