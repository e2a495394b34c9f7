package io.github.tetradssd.study.roles;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.study.StudyTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Recognises a table that lists each combination of values once, with its frequency. */
final class Frequencies {
  /** The other columns of such a table have at most this many values each. */
  private static final int MOST_VALUES = 30;

  private Frequencies() {}

  /**
   * Returns whether a column counts the combinations of the other columns in use. Under a plain
   * name such as "count", it may be a measurement, unless each combination occurs once.
   */
  static boolean areIn(StudyTable rows, String name, List<String> inUse) {
    if (!(rows.readable(name).orElse(null) instanceof Column.Numbers counts)
        || !Arrays.stream(counts.values())
            .allMatch(count -> count >= 0 && count == Math.rint(count))) {
      return false;
    }
    List<String> others =
        inUse.stream().filter(other -> !other.equals(name) && rows.has(other)).toList();
    Grouping combinations = rows.files();
    for (String other : others) {
      Optional<Grouping> levels =
          rows.readable(other)
              .filter(Column::couldBeLabels)
              .map(Grouping::ofLabels)
              .filter(own -> own.count() <= MOST_VALUES);
      if (levels.isEmpty()) {
        return false;
      }
      combinations = combinations.and(levels.get());
    }
    return others.size() > 1 && (combinations.shared() == 0 || name.equalsIgnoreCase("freq"));
  }
}
