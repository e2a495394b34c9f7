package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns a column of cells into numbers or categories, or says which cell is neither. */
final class ColumnParser {

  private final CellTable table;
  private final DataFormat format;
  private final Set<String> wanted;
  private final Predicate<String> discrete;
  private final DistinctCells distinct;
  private final MissingCells missing;
  private final Optional<DecimalMark> fileMark;

  ColumnParser(CellTable table, DataFormat format, Set<String> wanted, Predicate<String> discrete) {
    this.discrete = discrete;
    this.table = table;
    this.format = format;
    this.wanted = wanted;
    distinct = new DistinctCells(table);
    missing = new MissingCells(format, wanted);
    fileMark = Optional.ofNullable(format.decimal()).or(table::decimalMark);
  }

  Column parse(int column) {
    boolean ordinary =
        fileMark.orElse(null) == DecimalMark.POINT
            && format.missingMarkers().isEmpty()
            && format.mostCategories() == 0;
    Optional<double[]> plain =
        ordinary && !discrete.test(table.names().get(column))
            ? table.plainNumbers(column)
            : Optional.empty();
    return plain.isPresent() ? new Column.Numbers(plain.get()) : parseCells(column);
  }

  /** Each distinct cell is read once, which also lets a million rows share a few strings. */
  private Column parseCells(int column) {
    DistinctCells.Coded coded = distinct.of(column);
    List<String> cells = coded.cells();
    int[] codes = coded.codes();
    if (cells.contains(Row.UNCOMPUTED)) {
      Row row = table.rows().get(table.cells(column).indexOf(Row.UNCOMPUTED));
      throw new InputException(
          table.places().ofCell(row, column)
              + ": the cell is a formula whose result is not stored in the workbook. Open the file"
              + " in a spreadsheet program and save it again.");
    }
    boolean words = cells.stream().noneMatch(DecimalMark::isNumber);
    cells.replaceAll(
        cell -> (words ? missing.amongWords(cell) : missing.amongNumbers(cell)) ? "" : cell);
    DecimalMark mark =
        fileMark
            .or(
                () ->
                    words
                        ? Optional.empty()
                        : DecimalMark.detect(Arrays.stream(codes).mapToObj(cells::get)))
            .orElseGet(() -> undecided(column, cells));
    double[] values =
        cells.stream()
            .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : mark.parse(cell))
            .toArray();
    for (int i = 0; i < values.length; i++) {
      if (missing.isCode(values[i])) {
        values[i] = Double.NaN;
        cells.set(i, "");
      }
    }
    Optional<String> bad =
        IntStream.range(0, values.length)
            .filter(i -> Double.isNaN(values[i]) && !cells.get(i).isEmpty())
            .mapToObj(cells::get)
            .findFirst();
    boolean declared = discrete.test(table.names().get(column));
    if (declared
        || (bad.isEmpty()
            && format.mostCategories() > 0
            && Arrays.stream(values).filter(Double::isFinite).distinct().count()
                <= format.mostCategories())) {
      return categories(
          codes,
          IntStream.range(0, values.length)
              .mapToObj(i -> Double.isNaN(values[i]) ? cells.get(i) : Words.plain(values[i]))
              .toList());
    }
    Supplier<double[]> byRow =
        () -> Arrays.stream(codes).mapToDouble(code -> values[code]).toArray();
    if (bad.isEmpty()) {
      return new Column.Numbers(byRow.get());
    }
    Column.Categories levels = new Column.Categories(cells);
    if (levels.levels().size() <= format.mostCategories()
        || isText(levels)
        || isIdentifier(column, byRow.get())
        || namesGroups(table.names().get(column))) {
      return categories(codes, cells);
    }
    throw error(
        column,
        bad.get(),
        "is not a number"
            + (DecimalMark.isNumber(bad.get())
                ? " with the decimal " + Words.id(mark) + " that the other cells use"
                : "")
            + ". Correct it, or if it stands for a missing value, name it with --missing-marker."
            + (MissingCells.isBeyondLimit(bad.get())
                ? " If it is a reading beyond a limit, give --detection-limit."
                : ""));
  }

  private static Column categories(int[] codes, List<String> labels) {
    String[] byRow = new String[codes.length];
    Arrays.setAll(byRow, row -> labels.get(codes[row]));
    return new Column.Categories(Collections.unmodifiableList(Arrays.asList(byRow)));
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
            || ColumnNames.ID.fits(name));
  }

  /** Batches and samples may be called 1, 2 and 2b. */
  private boolean namesGroups(String name) {
    return ColumnNames.namesGroups(name) && new NameMatcher(wanted, "").find(name).isEmpty();
  }

  /** With nothing to go by, 1.234 is read as a fraction, but 1,234 could be either. */
  private DecimalMark undecided(int column, List<String> cells) {
    for (String cell : cells) {
      if (cell.contains(",") && DecimalMark.isNumber(cell)) {
        throw error(
            column,
            cell,
            "could have a decimal comma or a thousands separator. Say which with --decimal comma or"
                + " --decimal point.");
      }
    }
    return DecimalMark.POINT;
  }

  private InputException error(int column, String cell, String message) {
    int row = table.cells(column).indexOf(cell);
    return new InputException(
        table.places().ofCell(table.rows().get(row), column)
            + ": "
            + Words.quote(cell)
            + " "
            + message);
  }
}
