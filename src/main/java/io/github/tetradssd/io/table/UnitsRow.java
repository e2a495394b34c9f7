package io.github.tetradssd.io.table;

import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Row;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises a row of units, such as mM or kg, between the names and the values. */
final class UnitsRow {
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*[)\\]]|.*[/%\u00B0\u00B5\u03BC].*|-+|(?i)[mnupkcd](m|g|l|s|v|a|mol|pa|hz|da)|sec|min|hours?|days?|years?|a\\.?u\\.?|units?|counts?|ratio|ppm|mmhg|hz|pa|mol|od|rfu|tpm|deg"
              + " ?c");

  private UnitsRow() {}

  /** Returns whether cells read as units and not as names: most are known units, or repeat. */
  static boolean looksLikeOne(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).limit(50).toList();
    long units =
        filled.stream()
            .filter(cell -> UNIT.matcher(cell).matches() || Collections.frequency(filled, cell) > 1)
            .count();
    return units > 0
        && 2 * units >= filled.size()
        && filled.stream().noneMatch(DecimalMark::isNumber);
  }

  /** Returns whether the first row has no number, but words where the next row has numbers. */
  static boolean leads(List<Row> rows, MissingCells missing) {
    if (rows.size() < 2) {
      return false;
    }
    Row first = rows.get(0);
    int words = 0;
    for (int i = 0; i < first.size(); i++) {
      String cell = first.cell(i);
      boolean index = i == 0 && first.size() > 2;
      if (!index
          && (DecimalMark.isNumber(cell)
              || cell.equals(Row.UNCOMPUTED)
              || cell.matches("[-+<>]?\\d[^/]*"))) {
        return false;
      }
      words +=
          !missing.amongNumbers(cell)
                  && !DecimalMark.isNumber(cell)
                  && i < rows.get(1).size()
                  && DecimalMark.isNumber(rows.get(1).cell(i))
              ? 1
              : 0;
    }
    return words > 1 || (words == 1 && looksLikeOne(first.trimmed()));
  }
}
