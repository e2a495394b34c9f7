package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Rows sorted into groups, which are numbered in order of appearance.
 *
 * @param codes each row's group
 * @param count the number of groups
 */
@Internal
public record Grouping(int[] codes, int count) {
  /** Groups rows whose keys are equal. */
  public static Grouping of(int rows, IntFunction<?> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    int[] codes = new int[rows];
    for (int row = 0; row < rows; row++) {
      codes[row] = numbers.computeIfAbsent(key.apply(row), unseen -> numbers.size());
    }
    return new Grouping(codes, numbers.size());
  }

  /** Groups rows by a label. A row whose label is empty is a group of its own. */
  public static Grouping ofLabels(List<String> labels) {
    return of(labels.size(), row -> labels.get(row).isEmpty() ? row : labels.get(row));
  }

  /** Does the same for a column, without turning its numbers into text. */
  public static Grouping ofLabels(Column column) {
    return column instanceof Column.Numbers numbers
        ? of(
            column.size(),
            row -> column.isMissing(row) ? (Object) row : (Object) numbers.values()[row])
        : ofLabels(column.texts());
  }

  /** Puts all of some rows in one group. */
  public static Grouping whole(int rows) {
    return new Grouping(new int[rows], Math.min(1, rows));
  }

  /** Groups the rows that are together both here and in another grouping. */
  public Grouping and(Grouping other) {
    if (Math.min(count, other.count) == 1) {
      return count == 1 ? other : this;
    }
    return of(codes.length, row -> (long) codes[row] * other.count + other.codes[row]);
  }

  /** Returns the rows of each group. */
  public List<int[]> members() {
    int[] sizes = new int[count];
    for (int code : codes) {
      sizes[code]++;
    }
    List<int[]> members = Arrays.stream(sizes).mapToObj(int[]::new).toList();
    for (int row = codes.length - 1; row >= 0; row--) {
      members.get(codes[row])[--sizes[codes[row]]] = row;
    }
    return members;
  }

  /** Returns each value less the mean of its group. A missing value stays NaN. */
  public double[] centre(double[] values) {
    double[] means = new double[count];
    int[] sizes = new int[count];
    for (int row = 0; row < codes.length; row++) {
      if (!Double.isNaN(values[row])) {
        means[codes[row]] += (values[row] - means[codes[row]]) / ++sizes[codes[row]];
      }
    }
    double[] centred = new double[codes.length];
    for (int row = 0; row < codes.length; row++) {
      centred[row] = values[row] - means[codes[row]];
    }
    return centred;
  }

  /** Returns how many values are present, less one for each group that has any. */
  public int degreesWithin(double[] values) {
    BitSet seen = new BitSet();
    int present = 0;
    for (int row = 0; row < codes.length; row++) {
      if (!Double.isNaN(values[row])) {
        seen.set(codes[row]);
        present++;
      }
    }
    return present - seen.cardinality();
  }

  /** Returns the sum of squares of some values about the means of their groups. */
  public double squaresWithin(double[] values) {
    double squares = 0;
    for (double gap : centre(values)) {
      squares += Double.isNaN(gap) ? 0 : gap * gap;
    }
    return squares;
  }

  /** Returns the groups of some of the rows. */
  public Grouping select(int[] rows) {
    return of(rows.length, i -> codes[rows[i]]);
  }

  /** Returns the share of the rows that are in a group with others. */
  public double shared() {
    return members().stream().mapToInt(rows -> rows.length > 1 ? rows.length : 0).sum()
        / (double) codes.length;
  }
}
