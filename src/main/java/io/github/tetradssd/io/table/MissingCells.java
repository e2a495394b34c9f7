package io.github.tetradssd.io.table;

import io.github.tetradssd.io.text.DecimalMark;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells which cells stand for a missing value. */
final class MissingCells {
  private static final Set<String> SPELLINGS =
      Set.of("", "*", "?", ".", "NA", "NaN", "nan", "N/A", "n/a", "#N/A", "<NA>", "NULL", "null");

  private static final Set<String> ANY_CASE =
      SPELLINGS.stream()
          .map(spelling -> spelling.toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());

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
        || markers.contains(cell);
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
