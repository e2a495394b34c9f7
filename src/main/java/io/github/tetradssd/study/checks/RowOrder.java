package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds rows that form a series, in which each is like the one before it. Unrelated series often
 * correlate.
 */
@Internal
public final class RowOrder {
  private static final int EXAMINED = 20;

  /**
   * Neighbouring rows are alike from this correlation up, if it also passes so many standard
   * errors.
   */
  private static final double ALIKE = 0.4;

  private static final double STANDARD_ERRORS = 5;

  private RowOrder() {}

  /**
   * Checks one file. Rows are compared within their arm and batch, and sorting by a variable is
   * allowed for.
   */
  public static Optional<Warning> check(StudyTable file, List<String> variables) {
    Map<String, double[]> numbers = new LinkedHashMap<>();
    Grouping known = file.arms().and(file.batches());
    double[] sortedBy = new double[file.rows()];
    for (String name :
        variables.stream().limit(file.origin(0).summarised() ? 0 : EXAMINED).toList()) {
      Column column = file.readable(name).orElse(null);
      if (column instanceof Column.Numbers own && isSorted(own.values(), known)) {
        sortedBy = own.values();
      } else if (column instanceof Column.Numbers own) {
        numbers.put(name, own.values());
      } else if (column != null) {
        known = known.and(Grouping.ofLabels(column));
      }
    }
    List<String> alike = new ArrayList<>();
    for (Map.Entry<String, double[]> each : numbers.entrySet()) {
      if (followsItself(LineFit.of(sortedBy, each.getValue(), known).residuals(), known)) {
        alike.add(each.getKey());
      }
    }
    return alike.size() < 2
        ? Optional.empty()
        : Optional.of(
            WarningCode.ROW_ORDER.about(
                alike,
                "In "
                    + file.origin(0).description()
                    + ", neighbouring rows are alike in "
                    + Words.list(alike)
                    + ", as in a time series. The method takes rows to be independent, so it may"
                    + " show edges that are not there, and its probabilities are too sure. If the"
                    + " rows come in groups, name their column with --batch-column or"
                    + " --unit-column."));
  }

  private static boolean isSorted(double[] values, Grouping groups) {
    return IntStream.of(1, -1)
        .anyMatch(
            sign ->
                IntStream.range(1, values.length)
                    .noneMatch(
                        row ->
                            groups.codes()[row] == groups.codes()[row - 1]
                                && sign * values[row] < sign * values[row - 1]));
  }

  private static boolean followsItself(double[] residuals, Grouping groups) {
    double products = 0;
    double squares = 0;
    int pairs = 0;
    for (int row = 1; row < residuals.length; row++) {
      if (groups.codes()[row] == groups.codes()[row - 1]
          && !Double.isNaN(residuals[row] + residuals[row - 1])) {
        products += residuals[row] * residuals[row - 1];
        squares += (residuals[row] * residuals[row] + residuals[row - 1] * residuals[row - 1]) / 2;
        pairs++;
      }
    }
    return products / squares > Math.max(ALIKE, STANDARD_ERRORS / Math.sqrt(pairs));
  }
}
