package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values of one variable. */
@Internal
public sealed interface Column {
  /** Returns the number of rows. */
  int size();

  /** Returns whether a row has no value. */
  boolean isMissing(int row);

  /** Returns a row's value as text, which is empty if it is missing. */
  String text(int row);

  /** Returns this column with the missing values of some rows taken from another. */
  default Column filled(int[] rows, Column other) {
    int[] gaps =
        Arrays.stream(rows).filter(row -> isMissing(row) && !other.isMissing(row)).toArray();
    if (gaps.length == 0) {
      return this;
    }
    if (this instanceof Numbers numbers
        && Arrays.stream(gaps).allMatch(row -> other.text(row).matches("-?\\d+(\\.\\d+)?"))) {
      double[] values = numbers.values().clone();
      Arrays.stream(gaps).forEach(row -> values[row] = Double.parseDouble(other.text(row)));
      return new Numbers(values);
    }
    List<String> labels = new ArrayList<>(texts());
    Arrays.stream(gaps).forEach(row -> labels.set(row, other.text(row)));
    return new Categories(labels);
  }

  /** Returns some of the rows. */
  Column select(int[] rows);

  /** Returns a row for each group of rows: the mean of its numbers, or its first category. */
  Column merge(List<int[]> groups);

  /** Returns every row's value as text. */
  default List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  /** Returns whether the values could name groups: they are text, or whole numbers. */
  boolean couldBeLabels();

  /** Puts columns end to end. The result holds numbers only if they all do. */
  static Column concat(List<Column> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return parts.stream().allMatch(Numbers.class::isInstance)
        ? new Numbers(
            parts.stream()
                .flatMapToDouble(part -> Arrays.stream(((Numbers) part).values()))
                .toArray())
        : new Categories(parts.stream().flatMap(part -> part.texts().stream()).toList());
  }

  /**
   * A continuous variable.
   *
   * @param values the numbers, with NaN for a missing one
   */
  record Numbers(double[] values) implements Column {
    @Override
    public int size() {
      return values.length;
    }

    @Override
    public boolean isMissing(int row) {
      return Double.isNaN(values[row]);
    }

    @Override
    public String text(int row) {
      return isMissing(row) ? "" : Words.plain(values[row]);
    }

    @Override
    public Numbers select(int[] rows) {
      double[] selected = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        selected[i] = values[rows[i]];
      }
      return new Numbers(selected);
    }

    @Override
    public Numbers merge(List<int[]> groups) {
      return new Numbers(
          groups.stream()
              .mapToDouble(
                  rows ->
                      Arrays.stream(rows)
                          .filter(row -> !isMissing(row))
                          .mapToDouble(row -> values[row])
                          .average()
                          .orElse(Double.NaN))
              .toArray());
    }

    @Override
    public boolean couldBeLabels() {
      for (double value : values) {
        if (value != Math.rint(value) && !Double.isNaN(value)) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * A discrete variable.
   *
   * @param labels each row's category, with an empty string for a missing one
   */
  record Categories(List<String> labels) implements Column {
    @Override
    public int size() {
      return labels.size();
    }

    @Override
    public boolean isMissing(int row) {
      return labels.get(row).isEmpty();
    }

    @Override
    public String text(int row) {
      return labels.get(row);
    }

    @Override
    public Categories select(int[] rows) {
      return new Categories(Arrays.stream(rows).mapToObj(labels::get).toList());
    }

    @Override
    public Categories merge(List<int[]> groups) {
      return new Categories(
          groups.stream()
              .map(
                  rows ->
                      Arrays.stream(rows)
                          .filter(row -> !isMissing(row))
                          .mapToObj(labels::get)
                          .findFirst()
                          .orElse(""))
              .toList());
    }

    @Override
    public List<String> texts() {
      return labels;
    }

    @Override
    public boolean couldBeLabels() {
      return true;
    }

    /** Returns the rows of each category. */
    public SortedMap<String, int[]> rowsByLabel() {
      SortedMap<String, int[]> groups = new TreeMap<>();
      IntStream.range(0, size())
          .filter(row -> !isMissing(row))
          .boxed()
          .collect(Collectors.groupingBy(labels::get))
          .forEach(
              (label, rows) -> groups.put(label, rows.stream().mapToInt(row -> row).toArray()));
      return groups;
    }

    /** Returns the categories that occur, sorted. */
    public List<String> levels() {
      return labels.stream().filter(label -> !label.isEmpty()).distinct().sorted().toList();
    }
  }
}
