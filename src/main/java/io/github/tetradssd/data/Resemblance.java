package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tells whether rows that share a label are more alike than other rows, in any of a table's first
 * variables.
 */
@Internal
public final class Resemblance {
  /** The chance of a false finding, where a wrong "no" would overstate the evidence. */
  public static final double LIKELY = 0.05;

  /** The chance of a false finding, where sound data must be left as they are. */
  public static final double CLEAR = 0.001;

  private static final int VARIABLES = 20;

  private Resemblance() {}

  /** Compares labels within groups that are known to differ. */
  public static boolean within(DataTable table, Grouping labels, Grouping known, double level) {
    return inAny(table, values -> Explained.by(labels, known, values), level);
  }

  /**
   * Compares labels that join rows of different known groups, once each group's mean is taken off.
   */
  public static boolean across(DataTable table, Grouping labels, Grouping known) {
    int rows = table.rows();
    return labels.count() < rows
        && inAny(
            table,
            values -> Explained.by(labels, Grouping.whole(rows), known.centre(values)),
            CLEAR);
  }

  private static boolean inAny(DataTable table, Function<double[], Explained> test, double level) {
    List<double[]> columns =
        table.variables().stream()
            .flatMap(name -> table.readable(name).stream())
            .limit(VARIABLES)
            .map(Resemblance::asNumbers)
            .toList();
    return columns.stream()
        .anyMatch(values -> test.apply(values).chance() < level / columns.size());
  }

  /** A discrete variable stands as whether it is at the level of its first row. */
  private static double[] asNumbers(Column column) {
    return column instanceof Column.Numbers numbers
        ? numbers.values()
        : IntStream.range(0, column.size())
            .mapToDouble(
                row ->
                    column.isMissing(row)
                        ? Double.NaN
                        : column.text(row).equals(column.text(0)) ? 1 : 0)
            .toArray();
  }
}
