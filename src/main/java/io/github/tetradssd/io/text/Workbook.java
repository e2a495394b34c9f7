package io.github.tetradssd.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The fullest sheet of an {@code .xlsx} file as tab-separated text, one line for each row. */
final class Workbook {
  private Workbook() {}

  static String toText(byte[] bytes, List<Warning> notes) {
    Map<String, String> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(sheet.getName(), toText(sheet));
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) { // the library reports damage in many ways
      throw new InputException(
          "this is a zip archive, but not a readable .xlsx workbook. Unpack it, or save the table"
              + " as CSV.");
    }
    sheets.values().removeIf(String::isBlank);
    Map.Entry<String, String> fullest =
        sheets.entrySet().stream()
            .max(Comparator.comparingInt(sheet -> sheet.getValue().length()))
            .orElseThrow(
                () ->
                    new InputException(
                        "the workbook is empty. Check that this is the right file."));
    if (sheets.size() > 1) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "The workbook has several sheets. The fullest, "
                  + Words.quote(fullest.getKey())
                  + ", was read."));
    }
    return fullest.getValue();
  }

  private static String toText(Sheet sheet) throws IOException {
    NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    try (var stream = sheet.openStream()) {
      stream.forEach(row -> rows.put(row.getRowNum(), row.stream().map(Workbook::text).toList()));
    }
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    TextFile.checkSize((long) width * rows.size());
    StringWriter text = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder().fieldSeparator('\t').lineDelimiter(LineDelimiter.LF).build(text)) {
      for (int number = 1; width > 0 && number <= rows.lastKey(); number++) {
        List<String> cells = new ArrayList<>(rows.getOrDefault(number, List.of("")));
        cells.addAll(Collections.nCopies(rows.containsKey(number) ? width - cells.size() : 0, ""));
        writer.writeRecord(cells);
      }
    }
    return text.toString();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getRawValue() == null) {
      return "";
    }
    return cell.getType() == CellType.BOOLEAN ? cell.getText() : Words.oneLine(cell.getRawValue());
  }
}
