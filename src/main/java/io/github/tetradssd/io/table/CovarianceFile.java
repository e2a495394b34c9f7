package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tetrad's covariance format: the sample size, the names, and the lower triangle or whole matrix.
 */
final class CovarianceFile {
  private static final Pattern SAMPLE_SIZE = Pattern.compile("\"?(\\d{1,9})\"?[\\s,;]*");

  private static final Pattern BLANK = Pattern.compile("[\\s,;]*|(?i)/covariance");

  private record Line(int number, String text) {}

  private CovarianceFile() {}

  /** Recognises a lone whole number above a row of names and as many rows of values. */
  static boolean isOne(String text, DataFormat format) {
    List<Line> first = lines(text, format).limit(3).toList();
    if (first.size() < 3 || !SAMPLE_SIZE.matcher(first.get(0).text()).matches()) {
      return false;
    }
    return cells(first.get(2), delimiter(first.get(1), format)).size() == 1
        || lines(text, format).count()
            == cells(first.get(1), delimiter(first.get(1), format)).size() + 2;
  }

  static CovarianceTable parse(String text, DataFormat format) {
    List<Line> lines = lines(text, format).toList();
    Matcher size = SAMPLE_SIZE.matcher(lines.size() < 3 ? "" : lines.get(0).text());
    if (!size.matches()) {
      throw new InputException(
          "a covariance file has the sample size on its first line, the names on its second, and"
              + " then the matrix. Add what is missing.");
    }
    Delimiter delimiter = delimiter(lines.get(1), format);
    List<String> names = cells(lines.get(1), delimiter);
    if (lines.size() != names.size() + 2) {
      throw TextFile.error(
          lines.get(1).number(),
          "there are "
              + Words.count(names.size(), "name")
              + ", but the matrix has "
              + Words.count(lines.size() - 2, "row")
              + ". Give one row for each variable.");
    }
    DecimalMark mark =
        Optional.ofNullable(format.decimal())
            .or(
                () ->
                    DecimalMark.detect(
                        lines.stream()
                            .skip(2)
                            .limit(50)
                            .flatMap(line -> cells(line, delimiter).stream())))
            .orElse(
                lines.get(2).text().contains(",") && delimiter != Delimiter.COMMA
                    ? DecimalMark.COMMA
                    : DecimalMark.POINT);
    double[][] matrix = new double[names.size()][];
    for (int i = 0; i < matrix.length; i++) {
      Line line = lines.get(i + 2);
      List<String> cells = cells(line, delimiter);
      boolean labelled =
          !cells.isEmpty()
              && !DecimalMark.isNumber(cells.get(0))
              && cells.get(0).equals(names.get(i));
      matrix[i] = numbers(line, cells.subList(labelled ? 1 : 0, cells.size()), mark);
      if (matrix[i].length != (matrix[0].length == names.size() ? names.size() : i + 1)) {
        throw TextFile.error(
            line.number(),
            "the row of "
                + names.get(i)
                + " has "
                + Words.count(matrix[i].length, "value")
                + ". Give the lower triangle ("
                + (i + 1)
                + " here) or the whole matrix.");
      }
      for (int j = 0; j < i && matrix[j].length > i; j++) {
        if (Math.abs(matrix[i][j] - matrix[j][i])
            > 1e-6 * Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j]))) {
          throw TextFile.error(
              line.number(),
              "this is not a covariance matrix: its two entries for "
                  + names.get(j)
                  + " and "
                  + names.get(i)
                  + " differ. Correct one.");
        }
      }
    }
    return CovarianceTable.of(
        names, (row, column) -> matrix[row][column], Integer.parseInt(size.group(1)));
  }

  private static double[] numbers(Line line, List<String> cells, DecimalMark mark) {
    double[] values = cells.stream().mapToDouble(mark::parse).toArray();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw TextFile.error(
            line.number(), Words.quote(cells.get(i)) + " is not a number. Correct it.");
      }
    }
    return values;
  }

  private static Delimiter delimiter(Line names, DataFormat format) {
    return Optional.ofNullable(format.delimiter()).orElseGet(() -> Delimiter.guess(names.text()));
  }

  private static List<String> cells(Line line, Delimiter delimiter) {
    Delimiter used =
        delimiter == Delimiter.TAB && !line.text().contains("\t")
            ? Delimiter.WHITESPACE
            : delimiter;
    return used.split(line.text()).stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private static Stream<Line> lines(String text, DataFormat format) {
    AtomicInteger number = new AtomicInteger();
    return text.lines()
        .map(line -> new Line(number.incrementAndGet(), line.strip()))
        .filter(
            line ->
                !BLANK.matcher(line.text()).matches()
                    && !line.text().startsWith("#")
                    && !format.isComment(line.text()));
  }
}
