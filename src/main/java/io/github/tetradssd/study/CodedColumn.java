package io.github.tetradssd.study;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One variable in every row of a table, as numbers.
 *
 * @param variable its name and levels
 * @param values its values, or the numbers of its levels, with NaN for a missing one
 */
@Internal
public record CodedColumn(StudyLayout.Variable variable, double[] values) {
  /** Reads a variable. It is discrete if the first origin that has any value of it says so. */
  public static CodedColumn of(StudyTable table, String name) {
    List<Column> parts = new ArrayList<>();
    for (StudyTable origin : table.byOrigin().values()) {
      if (!origin.has(name)) {
        throw new InputException(
            Words.capitalised(origin.origin(0).description())
                + " have no column for "
                + Words.quote(name)
                + ", and every row must have every variable. Add it, or leave it out with"
                + " --leave-out.");
      }
      parts.add(origin.column(name));
    }
    Column first =
        parts.stream()
            .filter(part -> IntStream.range(0, part.size()).anyMatch(row -> !part.isMissing(row)))
            .findFirst()
            .orElse(parts.get(0));
    return first instanceof Column.Categories known
        ? discrete(name, known.levels(), table.column(name).texts())
        : continuous(name, table);
  }

  /** Returns the variable's name. */
  public String name() {
    return variable.name();
  }

  /**
   * Returns some rows, which are given in increasing order, with only the levels that occur in
   * them.
   */
  public CodedColumn select(int[] rows) {
    double[] chosen =
        rows.length == values.length ? values : new Column.Numbers(values).select(rows).values();
    if (!variable.isDiscrete()) {
      return new CodedColumn(variable, chosen);
    }
    double[] present = Arrays.stream(chosen).filter(Double::isFinite).distinct().sorted().toArray();
    return new CodedColumn(
        new StudyLayout.Variable(
            name(),
            Arrays.stream(present).mapToObj(level -> variable.levels().get((int) level)).toList()),
        Arrays.stream(chosen)
            .map(level -> Double.isNaN(level) ? level : Arrays.binarySearch(present, level))
            .toArray());
  }

  private static CodedColumn continuous(String name, StudyTable table) {
    List<Column> parts = new ArrayList<>();
    for (StudyTable origin : table.byOrigin().values()) {
      try {
        parts.add(new Column.Numbers(origin.numbers(name)));
      } catch (UnusableData e) {
        throw new InputException(
            Words.capitalised(origin.origin(0).description())
                + " hold text under "
                + Words.quote(name)
                + ", where the other rows hold numbers. Correct it, or leave it out with"
                + " --leave-out.");
      }
    }
    return new CodedColumn(
        new StudyLayout.Variable(name, List.of()),
        ((Column.Numbers) Column.concat(parts)).values());
  }

  /** Other spellings of a level, such as 1.0 or TRUE for 1, are that level. */
  private static CodedColumn discrete(String name, List<String> known, List<String> texts) {
    Map<String, String> bySpelling = new HashMap<>();
    known.forEach(level -> bySpelling.putIfAbsent(NameMatcher.plainLevel(level), level));
    Map<String, String> levelOf = new HashMap<>();
    known.forEach(level -> levelOf.put(level, level));
    texts.stream()
        .filter(text -> !text.isEmpty())
        .forEach(
            text ->
                levelOf.computeIfAbsent(
                    text,
                    unseen ->
                        bySpelling.computeIfAbsent(NameMatcher.plainLevel(text), plain -> text)));
    List<String> levels = levelOf.values().stream().distinct().sorted().toList();
    return new CodedColumn(
        new StudyLayout.Variable(name, levels),
        texts.stream()
            .mapToDouble(
                text ->
                    text.isEmpty()
                        ? Double.NaN
                        : Collections.binarySearch(levels, levelOf.get(text)))
            .toArray());
  }
}
