package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Limits;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The cells of a delimited file, kept as text by column until a column is asked for. */
final class CellTable {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|median|sd|std\\.? ?dev\\.?):?");

  /** Cells looked at to tell the decimal mark. */
  private static final int SAMPLE = 5_000;

  private final HeaderRow header;
  private final DataFormat format;
  private final List<Warning> notes;
  private final List<String> names;
  private final List<Row> rows = new ArrayList<>();

  private final Set<String> rowNames = new HashSet<>();
  private final boolean quoted;
  private boolean hasRowNames;

  CellTable(String text, DataFormat format, Collection<String> wanted, List<Warning> notes) {
    this.format = format;
    this.notes = notes;
    quoted = text.indexOf('"') >= 0;
    header = HeaderRow.find(text, format, wanted);
    names = new ArrayList<>(header.names().subList(0, new Row(0, header.names()).filled()));
    if (names.size() > Limits.VARIABLES) {
      throw TextFile.error(
          header.line(),
          "it has more than "
              + Words.count(Limits.VARIABLES, "column")
              + ", which is the limit. Keep only those that the graph uses.");
    }

    header
        .delimiter()
        .forEachRow(withoutComments(text), header.bodyOffset(), header.line() + 1, this::add);
    if (rows.isEmpty()) {
      throw new InputException("it has no rows of values. Check that this is the right file.");
    }
  }

  /** Returns the names of the columns; an index column's is empty. */
  List<String> names() {
    return names;
  }

  long headerLine() {
    return header.line();
  }

  long line(int row) {
    return rows.get(row).line();
  }

  List<String> cells(int column) {
    List<String> cells = new ArrayList<>(rows.size());
    for (Row row : rows) {
      cells.add(row.cell(column));
    }
    return cells;
  }

  /** Returns a column if it is nothing but plain numbers, without making a string of any. */
  Optional<double[]> plainNumbers(int column) {
    double[] values = new double[rows.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = rows.get(row).plainNumber(column);
      if (!Double.isFinite(values[row])) {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }

  /** Returns the decimal mark that the user named or the first rows show, if any. */
  Optional<DecimalMark> decimalMark() {
    List<String> sample = new ArrayList<>();
    for (int i = 0; i < SAMPLE && i / names.size() < rows.size(); i++) {
      sample.add(rows.get(i / names.size()).cell(i % names.size()));
    }
    return Optional.ofNullable(format.decimal()).or(() -> DecimalMark.detect(sample.stream()));
  }

  /** Blanks the comments below the header, where a stray quote could swallow rows. */
  private String withoutComments(String text) {
    if (format.commentMarker() == null && text.indexOf('#') < 0 && text.indexOf('/') < 0) {
      return text;
    }
    return text.substring(0, header.bodyOffset())
        + text.substring(header.bodyOffset())
            .lines()
            .map(line -> format.isComment(line) ? "" : line)
            .collect(Collectors.joining("\n"));
  }

  private void add(Row row) {
    int filled = row.filled();
    if (filled == 0 || (row.size() < names.size() && row.cell(0).startsWith("#"))) {
      return;
    }
    if (!rows.isEmpty() && SUMMARY.matcher(row.cell(0)).matches()) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "Line "
                  + row.line()
                  + " of the data starts with "
                  + Words.quote(row.cell(0))
                  + ", so it was taken for a summary and left out."));
      return;
    }
    if (rows.isEmpty() && filled == names.size() + 1 && format.header()) {
      // R writes no name over its row names; a header that ends in a delimiter lacks its last.
      hasRowNames = header.names().size() == names.size();
      names.add(hasRowNames ? 0 : names.size(), "");
    }
    check(row, filled);
    rows.add(row);
    for (int i = 0; quoted && i < names.size(); i++) {
      String cell = row.cell(i);
      if (cell.indexOf('\n') >= 0
          && cell.chars().filter(c -> c == header.delimiter().symbol()).count()
              >= names.size() - 1) {
        throw TextFile.error(
            row.line(), "a quote opens here and swallows the rows below. Close or remove it.");
      }
    }
  }

  private void check(Row row, int filled) {
    boolean unnamedValues = filled > Math.max(names.size(), header.names().size());
    if (row.size() < names.size() || unnamedValues || (hasRowNames && !rowNames.add(row.cell(0)))) {
      throw TextFile.error(
          row.line(),
          "the row has "
              + Words.count(row.size(), "cell")
              + ", but the header on line "
              + header.line()
              + " has "
              + (names.size() - (hasRowNames ? 1 : 0))
              + " when split at each "
              + Words.id(header.delimiter())
              + ". Write * for a missing value, put quotes around any cell that holds the"
              + " delimiter, or name the right one with --delimiter.");
    }
  }
}
