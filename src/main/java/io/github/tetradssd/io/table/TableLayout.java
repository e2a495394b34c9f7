package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LongTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Tells whether a file has a row for each unit, for each variable or for each measurement, and
 * reads it so.
 */
final class TableLayout {
  private final String text;
  private final DataFormat format;
  private final Set<String> wanted;
  private final Function<CellTable, DataTable> parser;
  private final Consumer<String> note;

  private TableLayout(
      String text,
      DataFormat format,
      Set<String> wanted,
      Function<CellTable, DataTable> parser,
      Consumer<String> note) {
    this.text = text;
    this.format = format;
    this.wanted = wanted;
    this.parser = parser;
    this.note = note;
  }

  /** Takes the layout that finds the wanted names, or that the file's own names show. */
  static DataTable read(
      String text,
      DataFormat format,
      Set<String> wanted,
      Function<CellTable, DataTable> parser,
      Consumer<String> note) {
    return new TableLayout(text, format, wanted, parser, note).read();
  }

  /** Returns the columns that have wanted names. */
  static Stream<String> matched(List<String> columns, Set<String> wanted) {
    NameMatcher matcher = new NameMatcher(columns, "the data");
    return wanted.stream().flatMap(name -> matcher.find(name).stream());
  }

  private DataTable read() {
    if (format.variablesInRows()) {
      return variablesInRows(false)
          .orElseThrow(
              () ->
                  new InputException(
                      "it does not have a name and at least 3 values in each row. Leave out"
                          + " --variables-in-rows."));
    }
    List<String> pending = new ArrayList<>();
    CellTable usual;
    try {
      usual = UnitsInRows.read(text, format, wanted, pending::add);
    } catch (InputException e) {
      return variablesInRows(false).or(this::measurementsInRows).orElseThrow(() -> e);
    }
    Optional<DataTable> other =
        wanted.isEmpty() ? byOwnNames(usual, pending) : byWantedNames(usual.names());
    if (other.isEmpty()) {
      pending.forEach(note);
    }
    return other.orElseGet(() -> parser.apply(usual));
  }

  /**
   * A line of a long table can hold two of the names, and so pass for a header, but it also holds a
   * number.
   */
  private Optional<DataTable> byWantedNames(List<String> header) {
    if (matched(header, wanted).limit(2).count() < Math.min(2, wanted.size())) {
      return variablesInRows(false).or(this::measurementsInRows);
    }
    return header.size() <= LongTable.WIDEST && header.stream().anyMatch(DecimalMark::isNumber)
        ? measurementsInRows()
        : Optional.empty();
  }

  /** Without a graph, only the table's own names can show another layout. */
  private Optional<DataTable> byOwnNames(CellTable usual, List<String> pending) {
    List<String> rows = usual.cells(0);
    if (!areNames(rows, usual.names())) {
      return usual.names().size() > LongTable.WIDEST
          ? Optional.empty()
          : LongTable.widen(parser.apply(usual), wanted, note);
    }
    List<String> columns = usual.names().subList(1, usual.names().size());
    boolean evident = VariablesInRows.isEvident(columns, rows);
    if (evident || VariablesInRows.hasCorner(usual.names().get(0))) {
      return variablesInRows(evident);
    }
    if (VariablesInRows.isPossible(columns, rows)) {
      pending.add(
          "each row, such as "
              + Words.quote(rows.get(0))
              + ", was taken for a unit, and each column for a variable. If the rows are the"
              + " variables, add --variables-in-rows.");
    }
    return Optional.empty();
  }

  /**
   * A column headed "protein" may be a measurement, and one headed "gene" may be each row's target.
   */
  private static boolean areNames(List<String> first, List<String> header) {
    return first.stream().noneMatch(DecimalMark::isNumber)
        && 10L * Set.copyOf(first).size() > 9L * first.size()
        && first.stream().noneMatch(Set.copyOf(header)::contains);
  }

  private Optional<DataTable> variablesInRows(boolean evident) {
    return VariablesInRows.read(text, format, wanted, evident, note).map(parser);
  }

  /** The wanted names stand in the body of such a table, so they cannot help to find its header. */
  private Optional<DataTable> measurementsInRows() {
    CellTable cells;
    try {
      cells = UnitsInRows.read(text, format, List.of(), clause -> {});
    } catch (InputException e) {
      return Optional.empty();
    }
    return LongTable.widen(parser.apply(cells), wanted, note);
  }
}
