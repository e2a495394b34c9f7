package io.github.tetradssd.io.table;

import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Row;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises the rows between the names and the values: units such as mM or kg, or a survey's
 * questions.
 */
final class UnitsRow {
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*[)\\]]|.*[/%\u00B0\u00B5\u03BC].*|-+|(?i)[mnupkcd](m|g|l|s|v|a|mol|pa|hz|da)|sec|min|hours?|days?|years?|a\\.?u\\.?|units?|counts?|ratio|ppm|mmhg|hz|pa|mol|od|rfu|tpm|deg"
              + " ?c");

  /** A question, a description, or the JSON of a survey's export. */
  private static final Pattern DESCRIPTION =
      Pattern.compile("(?s)\\{.*}|.*\\?|\\S+(\\s+\\S+){3}.*");

  /** At most this many such rows stand under the names. */
  static final int MOST = 3;

  private UnitsRow() {}

  /** Returns whether cells read as units and not as names: most are known units, or repeat. */
  static boolean looksLikeOne(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).limit(50).toList();
    long units =
        filled.stream()
            .filter(
                cell ->
                    UNIT.matcher(cell).matches()
                        || DESCRIPTION.matcher(cell).matches()
                        || Collections.frequency(filled, cell) > 1)
            .count();
    return units > 0
        && 2 * units >= filled.size()
        && filled.stream().noneMatch(DecimalMark::isNumber);
  }

  /** Returns how many of the first rows are such rows. */
  static int leading(List<Row> rows, MissingCells missing) {
    for (int count = 1; count <= Math.min(MOST, rows.size() - 1); count++) {
      Row values = rows.get(count);
      if (rows.subList(0, count).stream().allMatch(row -> leads(row, values, missing))) {
        return count;
      }
    }
    return 0;
  }

  /** Returns whether a row has no number, but words where a row of values has numbers. */
  private static boolean leads(Row first, Row values, MissingCells missing) {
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
                  && i < values.size()
                  && DecimalMark.isNumber(values.cell(i))
              ? 1
              : 0;
    }
    return words > 1 || (words == 1 && looksLikeOne(first.trimmed()));
  }
}
