package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How a variable varies in the observations.
 *
 * @param mean its mean, which a covariance matrix does not tell and a discrete variable lacks
 * @param sd its standard deviation, in its own units
 * @param rows the number of rows that they come from
 * @param levels the rows at each level, if it is discrete
 * @param logged whether all this is of its logarithm
 */
@Internal
public record Scale(
    OptionalDouble mean, double sd, int rows, SortedMap<String, Integer> levels, boolean logged) {
  /** Stands in where no data are at hand, for what does not depend on them. */
  public static final Scale NOMINAL = new Scale(OptionalDouble.of(1), 1, Moments.FEWEST_ROWS);

  /** Creates the scale of a continuous variable. */
  public Scale(OptionalDouble mean, double sd, int rows) {
    this(mean, sd, rows, Collections.emptySortedMap(), false);
  }

  /** Returns a value in the units in which it is measured. */
  public double asMeasured(double value) {
    return logged ? StrictMath.exp(value) : value;
  }

  /** Returns a measured value in SDs from the mean. */
  public double standardise(double measured) {
    return ((logged ? StrictMath.log(measured) : measured) - mean.orElse(0)) / sd;
  }

  /** Reads the scale of one column. */
  public static Scale of(Moments moments, int column, boolean logged) {
    return new Scale(
        moments.mean(column),
        moments.sd(column),
        moments.rows(),
        Collections.emptySortedMap(),
        logged);
  }

  /** Reads the scale of a discrete variable. */
  public static Scale of(Column.Categories column) {
    Map<String, int[]> tallies = new HashMap<>();
    for (String label : column.labels()) {
      tallies.computeIfAbsent(label, key -> new int[1])[0]++;
    }
    SortedMap<String, Integer> counts = new TreeMap<>();
    tallies.forEach((label, tally) -> counts.put(label, tally[0]));
    counts.remove("");
    return new Scale(
        OptionalDouble.empty(),
        0,
        counts.values().stream().mapToInt(count -> count).sum(),
        counts,
        false);
  }

  /** Reads the scale of any variable, or the nominal one if it has none. */
  public static Scale of(MatchedData data, String variable) {
    try {
      return data.isDiscrete(variable)
          ? of((Column.Categories) data.values(variable))
          : of(data.moments(List.of(variable), List.of()), 0, data.isLogged(variable));
    } catch (UnusableData e) {
      return NOMINAL;
    }
  }
}
