package io.github.tetradssd.io.table;

import io.github.tetradssd.io.text.DecimalMark;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells which cells stand for a missing value. */
final class MissingCells {
  private static final Set<String> SPELLINGS =
      Set.of("", "*", "?", ".", "NA", "NaN", "nan", "N/A", "n/a", "#N/A", "<NA>", "NULL", "null");

  private static final Set<String> ANY_CASE =
      SPELLINGS.stream()
          .map(spelling -> spelling.toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());

  /** The marker that stands for every reading that is written as beyond a limit. */
  static final String BEYOND_LIMIT = "<limit";

  private static final Pattern BEYOND =
      Pattern.compile(
          "(?i)[<>\u2264\u2265]=?\\s*([-+]?[\\d.,]+(e[-+]?\\d+)?|[lu]?lo[dq]|[md]?dl)|n\\.?d\\.?|b[dl]l|b[lq][lq]|blo[dq]|undet(ected|ermined)");

  private final List<String> markers;
  private final Collection<String> names;
  private final double[] codes;

  /** Takes the user's markers from a format, and the names of the variables. */
  MissingCells(DataFormat format, Collection<String> names) {
    this.names = names;
    markers = format.missingMarkers();
    codes =
        markers.stream().mapToDouble(DecimalMark.POINT::parse).filter(Double::isFinite).toArray();
  }

  /** Among numbers, the usual spellings count in any case. */
  boolean amongNumbers(String cell) {
    return (cell.length() <= 4 && ANY_CASE.contains(cell.toLowerCase(Locale.ROOT)))
        || markers.contains(cell)
        || (markers.contains(BEYOND_LIMIT) && isBeyondLimit(cell));
  }

  /** Returns whether a cell says that its reading was too small or too large to measure. */
  static boolean isBeyondLimit(String cell) {
    return BEYOND.matcher(cell).matches();
  }

  /** Among words, "Na" is sodium, and a variable's name is never a missing value. */
  boolean amongWords(String cell) {
    return markers.contains(cell) || (SPELLINGS.contains(cell) && !names.contains(cell));
  }

  /** Returns whether a number is a marker, which -999.0 is if -999 is. */
  boolean isCode(double value) {
    for (double code : codes) {
      if (code == value) {
        return true;
      }
    }
    return false;
  }
}
