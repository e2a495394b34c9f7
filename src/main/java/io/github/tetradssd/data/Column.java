package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Words;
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

  /** Returns this column with its missing values taken from another. */
  default Column orElse(Column other) {
    List<String> texts =
        IntStream.range(0, size())
            .mapToObj(row -> (isMissing(row) ? other : this).text(row))
            .toList();
    return texts.stream().allMatch(text -> text.isEmpty() || text.matches("-?\\d+(\\.\\d+)?"))
        ? new Numbers(
            texts.stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray())
        : new Categories(texts);
  }

  /** Returns some of the rows. */
  Column select(int[] rows);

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
