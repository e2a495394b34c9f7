package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.text.DecimalMark;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a column of cells into numbers or categories, or says which cell is neither. */
final class ColumnParser {

  private final CellTable table;
  private final DataFormat format;
  private final Set<String> wanted;
  private final MissingCells missing;
  private final Optional<DecimalMark> fileMark;

  ColumnParser(CellTable table, DataFormat format, Set<String> wanted) {
    this.table = table;
    this.format = format;
    this.wanted = wanted;
    missing = new MissingCells(format, wanted);
    fileMark = Optional.ofNullable(format.decimal()).or(table::decimalMark);
  }

  Column parse(int column) {
    boolean ordinary =
        fileMark.orElse(null) == DecimalMark.POINT
            && format.missingMarkers().isEmpty()
            && format.mostCategories() == 0;
    Optional<double[]> plain = ordinary ? table.plainNumbers(column) : Optional.empty();
    return plain.isPresent() ? new Column.Numbers(plain.get()) : parseCells(column);
  }

  private Column parseCells(int column) {
    List<String> cells = table.cells(column);
    boolean words = cells.stream().noneMatch(DecimalMark::isNumber);
    cells.replaceAll(
        cell -> (words ? missing.amongWords(cell) : missing.amongNumbers(cell)) ? "" : cell);
    DecimalMark mark =
        fileMark
            .or(() -> DecimalMark.detect(cells.stream()))
            .orElseGet(() -> undecided(column, cells));
    double[] values = new double[cells.size()];
    int firstBad = -1;
    for (int row = values.length - 1; row >= 0; row--) {
      values[row] = cells.get(row).isEmpty() ? Double.NaN : mark.parse(cells.get(row));
      firstBad = Double.isNaN(values[row]) && !cells.get(row).isEmpty() ? row : firstBad;
      values[row] = missing.isCode(values[row]) ? Double.NaN : values[row];
    }
    int most = format.mostCategories();
    if (firstBad < 0) {
      return most > 0
              && Arrays.stream(values).filter(x -> !Double.isNaN(x)).distinct().count() <= most
          ? new Column.Categories(
              Arrays.stream(values).mapToObj(x -> Double.isNaN(x) ? "" : Words.plain(x)).toList())
          : new Column.Numbers(values);
    }
    Column.Categories categories = new Column.Categories(cells);
    if (categories.levels().size() <= most || isText(categories) || isIdentifier(column, values)) {
      return categories;
    }
    throw error(
        column,
        firstBad,
        "is not a number"
            + (DecimalMark.isNumber(cells.get(firstBad))
                ? " with the decimal " + Words.id(mark) + " that the other cells use"
                : "")
            + ". Correct it, or if it stands for a missing value, name it with --missing-marker.");
  }

  /**
   * Text has few distinct numbers. "12 kg" and "5%" are measurements with a unit, not categories.
   */
  private static boolean isText(Column.Categories categories) {
    List<String> levels = categories.levels();
    long numeric = levels.stream().filter(DecimalMark::isNumber).count();
    long withUnit =
        levels.stream()
            .filter(level -> level.matches("\\W?\\s?-?\\d[\\d.,]*\\s?[^\\d]{0,4}"))
            .count();
    return 2 * numeric < levels.size()
        && numeric < 10
        && !(withUnit == levels.size() && withUnit >= 10);
  }

  /** Whole numbers that never repeat may have a label such as "7b" among them, unless wanted. */
  private boolean isIdentifier(int column, double[] values) {
    double[] numbers = Arrays.stream(values).filter(Double::isFinite).toArray();
    String name = table.names().get(column);
    return new NameMatcher(wanted, "").find(name).isEmpty()
        && numbers.length > 0
        && Arrays.stream(numbers).allMatch(x -> x == Math.rint(x))
        && (Arrays.stream(numbers).distinct().count() == numbers.length
            || NameMatcher.isIdentifier(name));
  }

  /** With nothing to go by, 1.234 is read as a fraction, but 1,234 could be either. */
  private DecimalMark undecided(int column, List<String> cells) {
    for (int row = 0; row < cells.size(); row++) {
      if (cells.get(row).contains(",") && DecimalMark.isNumber(cells.get(row))) {
        throw error(
            column,
            row,
            "could have a decimal comma or a thousands separator. Say which with --decimal comma or"
                + " --decimal point.");
      }
    }
    return DecimalMark.POINT;
  }

  private InputException error(int column, int row, String message) {
    return new InputException(
        table.places().ofCell(table.rows().get(row), column)
            + ": "
            + Words.quote(table.cells(column).get(row))
            + " "
            + message);
  }
}
