package io.github.tetradssd.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tables as .xlsx files. */
public final class Workbooks {
  private Workbooks() {}

  /** Returns a workbook with a sheet of notes, and a table two rows down on a second sheet. */
  public static byte[] of(String table) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Notes").value(0, 0, "hello");
      var sheet = workbook.newWorksheet("Data");
      List<String[]> rows = table.lines().map(line -> line.split("\t")).toList();
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).length; column++) {
          String cell = rows.get(row)[column];
          if (row == 0) {
            sheet.value(2, column, cell);
          } else if (!cell.equals("*")) {
            sheet.value(row + 2, column, Double.parseDouble(cell));
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a workbook with a sheet for each name and tab-separated table. */
  public static byte[] of(Map<String, String> tables) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      new TreeMap<>(tables)
          .forEach(
              (name, table) -> {
                var sheet = workbook.newWorksheet(name);
                List<String> lines = table.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                  String[] cells = lines.get(row).split("\t");
                  for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                  }
                }
              });
    }
    return bytes.toByteArray();
  }
}
