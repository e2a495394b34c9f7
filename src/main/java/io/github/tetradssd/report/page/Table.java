package io.github.tetradssd.report.page;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows and the columns that people see of them, in text, HTML and the editor. Scripts never see a
 * table, so its headings may be reworded freely.
 *
 * @param <T> the type of the rows
 * @param rows the rows
 * @param fields the columns
 */
@Internal
public record Table<T>(List<T> rows, List<Field<T>> fields) {

  /**
   * One column.
   *
   * @param <T> the type of the rows
   * @param heading its name
   * @param help what it means, or empty
   * @param numeric whether it is aligned to the right
   * @param value a row's value for sorting: text, a number or null
   * @param text a row's value for people
   */
  public record Field<T>(
      String heading,
      String help,
      boolean numeric,
      Function<T, @Nullable Object> value,
      Function<T, String> text) {}

  /** Starts a table without columns. */
  public static <T> Table<T> of(List<T> rows) {
    return new Table<>(rows, List.of());
  }

  /** Adds a column of text. */
  public Table<T> words(String heading, Function<T, String> text) {
    return plus(new Field<>(heading, "", false, text::apply, text));
  }

  /** Adds a column of numbers, where NaN is shown as a dash. */
  public Table<T> number(String heading, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    return plus(
        new Field<>(
            heading,
            "",
            true,
            row -> Double.isNaN(value.applyAsDouble(row)) ? null : value.applyAsDouble(row),
            row ->
                Double.isNaN(value.applyAsDouble(row))
                    ? "-"
                    : format.apply(value.applyAsDouble(row))));
  }

  /** Adds a column of counts or costs. */
  public Table<T> amount(String heading, ToDoubleFunction<T> value) {
    return number(heading, value, Words::amount);
  }

  /** Adds a column of probabilities. */
  public Table<T> chance(String heading, ToDoubleFunction<T> value) {
    return number(heading, value, Words::chance);
  }

  /** Adds a column of counts that may be astronomical. */
  public Table<T> count(String heading, Function<T, BigInteger> value) {
    return plus(
        new Field<>(
            heading,
            "",
            true,
            row -> value.apply(row).toString(),
            row -> Words.whole(value.apply(row))));
  }

  /** Explains the last column. */
  public Table<T> help(String help) {
    Field<T> last = fields.get(fields.size() - 1);
    return new Table<>(rows, fields.subList(0, fields.size() - 1))
        .plus(new Field<>(last.heading(), help, last.numeric(), last.value(), last.text()));
  }

  /** Adds the columns that a function adds, if a condition holds. */
  public Table<T> when(boolean condition, UnaryOperator<Table<T>> more) {
    return condition ? more.apply(this) : this;
  }

  /** Returns the table in aligned columns, leaving out repeats in the first few. */
  String text(int groupedColumns) {
    List<List<String>> lines =
        new ArrayList<>(List.of(fields.stream().map(Field::heading).toList()));
    lines.addAll(cells(groupedColumns));
    int[] widths =
        IntStream.range(0, fields.size())
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElseThrow())
            .toArray();
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - cells.get(i).length());
        line.append(fields.get(i).numeric() ? padding + cells.get(i) : cells.get(i) + padding)
            .append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Returns the cells for people, with the first few blank where they repeat the row above. */
  List<List<String>> cells(int groupedColumns) {
    List<List<String>> lines = new ArrayList<>();
    List<String> previous = List.of();
    for (T row : rows) {
      List<String> cells =
          new ArrayList<>(
              fields.stream().map(field -> Words.oneLine(field.text().apply(row))).toList());
      List<String> group = List.copyOf(cells.subList(0, groupedColumns));
      if (group.equals(previous)) {
        Collections.fill(cells.subList(0, groupedColumns), "");
      }
      previous = group;
      lines.add(cells);
    }
    return lines;
  }

  /** Returns this table without one column. */
  public Table<T> without(String heading) {
    return new Table<>(
        rows, fields.stream().filter(field -> !field.heading().equals(heading)).toList());
  }

  /** Adds a column of any kind. */
  public Table<T> plus(Field<T> field) {
    return new Table<>(rows, Stream.concat(fields.stream(), Stream.of(field)).toList());
  }
}
