package io.github.tetradssd.model.mixed;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The complete rows of a component's variables, and after them of its parents. A discrete
 * variable's value is the number of its level, and a continuous one's is in standard units.
 */
final class Frame {
  private final List<String> names;
  private final int rows;
  private final List<Scale> scales = new ArrayList<>();
  private final List<List<String>> levels = new ArrayList<>();
  private final List<IntToDoubleFunction> values = new ArrayList<>();

  /**
   * Reads the variables.
   *
   * @throws UnusableData if there are too few rows, or a member is constant, or any is like an ID
   */
  Frame(MatchedData data, List<String> members, List<String> parents) {
    names = Stream.concat(members.stream(), parents.stream()).toList();
    int[] complete = data.completeRows(names);
    rows = complete.length;
    if (rows < Moments.FEWEST_ROWS) {
      throw new UnusableData(
          "there are too few complete rows (" + rows + ") for " + Words.list(names));
    }
    for (String name : names) {
      Column whole = data.values(name);
      Column column = whole.size() == rows ? whole : whole.select(complete);
      boolean varies =
          column instanceof Column.Categories labels
              ? add(name, labels)
              : add((Column.Numbers) column, data.isLogged(name));
      if (!varies && scales.size() <= members.size()) {
        throw new UnusableData(name + " is constant, and a test needs at least two levels");
      }
    }
  }

  /**
   * Takes complete columns of numbers, with each one's count of levels, or 0 if it is continuous.
   * Every level counts once more than it occurs.
   */
  Frame(double[][] columns, int[] counts) {
    names = IntStream.range(0, columns.length).mapToObj(Integer::toString).toList();
    rows = columns[0].length;
    for (int i = 0; i < columns.length; i++) {
      double[] column = columns[i];
      if (counts[i] == 0) {
        add(new Column.Numbers(column), false);
        continue;
      }
      int[] tally = new int[counts[i]];
      Arrays.stream(column).forEach(level -> tally[(int) level]++);
      SortedMap<String, Integer> seen = new TreeMap<>();
      IntStream.range(0, tally.length)
          .forEach(level -> seen.put(Character.toString('a' + level), tally[level] + 1));
      scales.add(new Scale(OptionalDouble.empty(), 0, rows, seen, false));
      levels.add(List.copyOf(seen.keySet()));
      values.add(row -> column[row]);
    }
  }

  int rows() {
    return rows;
  }

  int width() {
    return names.size();
  }

  String name(int variable) {
    return names.get(variable);
  }

  int indexOf(String name) {
    return names.indexOf(name);
  }

  Scale scale(int variable) {
    return scales.get(variable);
  }

  /** Returns a variable's levels, of which a continuous one has none. */
  List<String> levels(int variable) {
    return levels.get(variable);
  }

  /**
   * Returns the number of a level.
   *
   * @throws UnusableData if no complete row has it
   */
  int code(int variable, String level) {
    int code = levels(variable).indexOf(level);
    if (code < 0) {
      throw new UnusableData(
          "no complete observational row has " + name(variable) + " at " + Words.quote(level));
    }
    return code;
  }

  boolean isDiscrete(int variable) {
    return !levels(variable).isEmpty();
  }

  double value(int variable, int row) {
    return values.get(variable).applyAsDouble(row);
  }

  /** Copies a row's values of some variables into a unit, which has a place for every variable. */
  double[] fill(double[] unit, int[] variables, int row) {
    for (int variable : variables) {
      unit[variable] = value(variable, row);
    }
    return unit;
  }

  /**
   * Returns a number that tells the combinations of some discrete variables apart, without a table
   * of them all.
   */
  static long combination(double[] unit, int[] variables) {
    long key = 0;
    for (int variable : variables) {
      key = key * 0x9E3779B97F4A7C15L + (long) unit[variable] + 1;
    }
    return key;
  }

  private boolean add(String name, Column.Categories column) {
    Scale scale = Scale.of(column);
    List<String> own = List.copyOf(scale.levels().keySet());
    DataTable.checkLevels(name, own.size(), rows);
    Map<String, Integer> numbers = new HashMap<>();
    own.forEach(level -> numbers.put(level, numbers.size()));
    byte[] codes = new byte[rows];
    for (int row = 0; row < rows; row++) {
      codes[row] = numbers.getOrDefault(column.labels().get(row), 0).byteValue();
    }
    scales.add(scale);
    levels.add(own);
    values.add(row -> codes[row] & 0xFF);
    return own.size() > 1;
  }

  private boolean add(Column.Numbers column, boolean logged) {
    Summary summary = Summary.of(column.values());
    double sd = Math.sqrt(summary.squares() / (rows - 1));
    scales.add(
        new Scale(
            OptionalDouble.of(summary.mean()), sd, rows, Collections.emptySortedMap(), logged));
    levels.add(List.of());
    values.add(row -> sd == 0 ? 0 : (column.values()[row] - summary.mean()) / sd);
    return sd > 0;
  }
}
