package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads the usual table: a row of names, and then a row for each unit. */
final class UnitsInRows implements CellTable.Places {
  private final HeaderRow header;
  private final DataFormat format;
  private final List<String> names;
  private boolean hasRowNames;

  private UnitsInRows(HeaderRow header, DataFormat format) {
    this.header = header;
    this.format = format;
    names = new ArrayList<>(header.names().subList(0, new Row(0, header.names()).filled()));
    if (names.size() > Limits.VARIABLES) {
      throw TextFile.error(
          header.line(),
          "it has more than "
              + Words.count(Limits.VARIABLES, "column")
              + ", which is the limit. Keep only those that the graph uses.");
    }
  }

  static CellTable read(
      String text, DataFormat format, Collection<String> wanted, Consumer<String> note) {
    UnitsInRows reader = new UnitsInRows(HeaderRow.find(text, format, wanted), format);
    List<Row> rows = reader.body(text);
    List<Row> units =
        rows.subList(
            0, format.header() ? UnitsRow.leading(rows, new MissingCells(format, wanted)) : 0);
    if (!units.isEmpty()) {
      note.accept(
          units.size() == 1
              ? "line "
                  + units.get(0).line()
                  + " holds no numbers, so it was taken for a row of units."
              : "lines "
                  + Words.list(units.stream().map(Row::line).toList())
                  + " hold no numbers, so they were taken for descriptions of the columns.");
      units.clear();
    }
    if (rows.isEmpty()) {
      throw new InputException("it has no rows of values. Check that this is the right file.");
    }
    reader.addUnnamedColumn(rows.get(0));
    List<Row> summaries = SummaryRows.among(rows, reader.names.size(), wanted);
    if (!summaries.isEmpty()) {
      rows.removeAll(Set.copyOf(summaries));
      note.accept(
          "what looks like a summary of other rows was left out: "
              + Words.list(
                  summaries.stream()
                      .map(row -> Words.quote(row.cell(0)) + " on line " + row.line())
                      .toList())
              + ".");
    }
    reader.check(rows, text.indexOf('"') >= 0);
    return new CellTable(reader.names, rows, reader);
  }

  @Override
  public String ofName(int column) {
    return "line " + header.line();
  }

  @Override
  public String ofCell(Row row, int column) {
    return "line " + row.line() + ", column " + Words.quote(names.get(column));
  }

  @Override
  public String ofUnit(Row row, int number, String file) {
    return "row " + Words.whole(number) + " (line " + row.line() + " of " + file + ")";
  }

  private List<Row> body(String text) {
    List<Row> rows = new ArrayList<>();
    header
        .delimiter()
        .forEachRow(
            withoutComments(text),
            header.bodyOffset(),
            header.line() + 1,
            row -> {
              if (row.filled() > 0 && !(row.size() < names.size() && row.cell(0).startsWith("#"))) {
                rows.add(row);
              }
            });
    return rows;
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

  /** R writes no name over its row names; a header that ends in a delimiter lacks its last. */
  private void addUnnamedColumn(Row first) {
    if (first.filled() == names.size() + 1 && format.header()) {
      hasRowNames = header.names().size() == names.size();
      names.add(hasRowNames ? 0 : names.size(), "");
    }
  }

  private void check(List<Row> rows, boolean quoted) {
    Set<String> rowNames = new HashSet<>();
    for (Row row : rows) {
      boolean unnamedValues = row.filled() > Math.max(names.size(), header.names().size());
      if (row.size() < names.size()
          || unnamedValues
          || (hasRowNames && !rowNames.add(row.cell(0)))) {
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
  }

  @Override
  public List<String> namesOf(CellTable table) {
    return names.contains("") ? table.cells(names.indexOf("")) : List.of();
  }
}
