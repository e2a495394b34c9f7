package io.github.tetradssd.io.text;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The sheets of an {@code .xlsx} file as tab-separated text, one line for each row. */
final class Workbook {
  private final Map<String, String> sheets = new LinkedHashMap<>();

  Workbook(byte[] bytes) {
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
    if (sheets.isEmpty()) {
      throw new InputException("the workbook is empty. Check that this is the right file.");
    }
  }

  boolean has(String sheet) {
    return names().find(sheet).isPresent();
  }

  String text(String sheet) {
    return requireNonNull(sheets.get(names().require(sheet, "the sheet")));
  }

  /** Parses the only sheet that fits. If none does, the fullest shows best what is wrong. */
  <T> T parseFitting(
      Path file,
      List<Warning> notes,
      BiFunction<String, List<Warning>, T> parser,
      Predicate<T> fits) {
    List<String> fitting =
        sheets.keySet().stream()
            .filter(name -> sheets.size() == 1 || fits(name, parser, fits))
            .toList();
    if (fitting.size() > 1) {
      throw new InputException(
          "several sheets fit: "
              + Words.list(fitting.stream().map(Words::quote).toList())
              + ". Name the one to read, as in "
              + Words.oneLine("\"" + file.getFileName() + "#" + fitting.get(0))
              + "\".");
    }
    String chosen =
        fitting.isEmpty()
            ? Collections.max(sheets.keySet(), Comparator.comparingInt(name -> text(name).length()))
            : fitting.get(0);
    if (sheets.size() > 1) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "Of the sheets of "
                  + file.getFileName()
                  + ", "
                  + Words.quote(chosen)
                  + " was read, as the "
                  + (fitting.isEmpty() ? "fullest." : "only one that fits.")));
    }
    return parser.apply(text(chosen), notes);
  }

  private <T> boolean fits(
      String sheet, BiFunction<String, List<Warning>, T> parser, Predicate<T> fits) {
    try {
      return fits.test(parser.apply(text(sheet), new ArrayList<>()));
    } catch (InputException e) {
      return false;
    }
  }

  private NameMatcher names() {
    return new NameMatcher(sheets.keySet(), "the workbook's sheets that hold anything");
  }

  private static String toText(Sheet sheet) throws IOException {
    NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    try (var stream = sheet.openStream()) {
      stream.forEach(
          row -> rows.put(row.getRowNum(), row.stream().map(Workbook::cellText).toList()));
    }
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    FileBytes.checkSize((long) width * rows.size());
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

  private static String cellText(@Nullable Cell cell) {
    // A formula that gives empty text is stored as a string, and so does have its result.
    if (cell != null
        && cell.getFormula() != null
        && Objects.toString(cell.getRawValue(), "").isEmpty()
        && !(cell.getValue() instanceof String)) {
      return Row.UNCOMPUTED;
    }
    if (cell == null || cell.getRawValue() == null) {
      return "";
    }
    return cell.getType() == CellType.BOOLEAN ? cell.getText() : Words.oneLine(cell.getRawValue());
  }
}
