package io.github.tetradssd.io.table;

import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The cells of a table, kept as text until a column is asked for.
 *
 * @param names the names of the columns; an index column's is empty
 * @param rows a row for each unit
 * @param places where in the file a name or a cell is
 */
record CellTable(List<String> names, List<Row> rows, Places places) {
  /** Cells looked at to tell the decimal mark. */
  private static final int SAMPLE = 5_000;

  /** Names places in the words of an error. */
  interface Places {
    /** Returns the name of each unit, or none. */
    List<String> namesOf(CellTable table);

    String ofName(int column);

    String ofCell(Row row, int column);

    /** Says where a unit is; {@code number} counts the units from 1. */
    String ofUnit(Row row, int number, String file);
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

  /** Returns the decimal mark that the first rows show, if any. */
  Optional<DecimalMark> decimalMark() {
    List<String> sample = new ArrayList<>();
    for (int i = 0; i < SAMPLE && i / names.size() < rows.size(); i++) {
      sample.add(rows.get(i / names.size()).cell(i % names.size()));
    }
    return DecimalMark.detect(sample.stream());
  }
}
