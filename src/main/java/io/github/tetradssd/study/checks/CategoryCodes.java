package io.github.tetradssd.study.checks;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Explained;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds whole numbers that are codes of categories, such as regions: other variables differ between
 * them in no order.
 */
final class CategoryCodes {
  /** Columns with fewer values get a warning in any case. */
  private static final int FEWEST_CODES = 8;

  private static final int MOST_CODES = 100;
  private static final int FEWEST_ROWS_EACH = 5;

  /** So many columns are examined, against so many others. */
  private static final int EXAMINED = 20;

  /** The codes must explain this share of some variable's variance. */
  private static final double MUCH = 0.1;

  private CategoryCodes() {}

  static Optional<Warning> check(DataTable table, List<String> columns) {
    Map<String, double[]> numbers = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if ((i < EXAMINED || i >= columns.size() - EXAMINED)
          && table.readable(columns.get(i)).orElse(null) instanceof Column.Numbers own) {
        numbers.put(columns.get(i), own.values());
      }
    }
    List<String> coded =
        numbers.keySet().stream()
            .filter(name -> isCoded(table.column(name), numbers.values()))
            .toList();
    return coded.isEmpty()
        ? Optional.empty()
        : Optional.of(
            WarningCode.FEW_VALUES.about(
                coded,
                "The numbers in "
                    + Words.quoted(coded)
                    + " look like codes of categories, since other variables differ between them in"
                    + " no order. Taken for measurements, they can leave false edges. If they are"
                    + " codes, give the column to --batch-column, or write them as text."));
  }

  private static boolean isCoded(Column column, Collection<double[]> others) {
    double[] codes = ((Column.Numbers) column).values();
    if (!column.couldBeLabels()
        || Arrays.stream(codes).distinct().limit(MOST_CODES + 1).count() > MOST_CODES) {
      return false;
    }
    Grouping groups = Grouping.ofLabels(column);
    List<int[]> ordered =
        groups.members().stream()
            .filter(rows -> rows.length >= FEWEST_ROWS_EACH)
            .sorted(Comparator.comparingDouble(rows -> codes[rows[0]]))
            .toList();
    return ordered.size() >= FEWEST_CODES
        && others.stream()
            .anyMatch(
                values -> {
                  Explained explained = Explained.by(groups, Grouping.whole(codes.length), values);
                  return values != codes
                      && explained.share() > MUCH
                      && explained.chance() < 1e-6
                      && isJagged(new Column.Numbers(values).merge(ordered).values());
                });
  }

  /**
   * Returns whether the codes' means are in no order. The mean squared difference of neighbouring
   * means is then twice their variance. Along a smooth curve it is far less.
   */
  private static boolean isJagged(double[] means) {
    return IntStream.range(1, means.length)
            .mapToDouble(i -> Math.pow(means[i] - means[i - 1], 2))
            .sum()
        > 1.2 * Summary.of(means).squares();
  }
}
