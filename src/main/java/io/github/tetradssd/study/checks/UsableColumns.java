package io.github.tetradssd.study.checks;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles.Entry;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Leaves out the columns that cannot be variables of a graph, and says so. */
@Internal
public final class UsableColumns {
  /** Tetrad's tests have no power on a variable with more levels than this. */
  private static final int MOST_SEARCHED_LEVELS = 30;

  private UsableColumns() {}

  /** Leaves out empty columns, and those whose labels hardly repeat. */
  public static List<CodedColumn> withoutLabels(List<CodedColumn> columns, List<Entry> ignored) {
    List<CodedColumn> filled =
        without(
            columns,
            column -> Arrays.stream(column.values()).allMatch(Double::isNaN),
            "it is empty",
            ignored);
    return without(
        filled,
        UsableColumns::isIdentifier,
        "it has too many categories, like an ID or a note",
        ignored);
  }

  /** Leaves out the columns that are constant, or that repeat an earlier one in any units. */
  public static List<CodedColumn> withoutRepeats(List<CodedColumn> columns, List<Entry> ignored) {
    List<CodedColumn> varying =
        without(
            columns,
            column -> Summary.of(column.values()).squares() == 0,
            "it is constant",
            ignored);
    NavigableMap<Double, CodedColumn> seen = new TreeMap<>();
    List<CodedColumn> kept = new ArrayList<>();
    for (CodedColumn column : varying) {
      double[] shape = shape(column);
      double signature =
          Math.abs(
              LeastSquares.dot(
                  shape,
                  new SplittableRandom(1).doubles(shape.length, -1, 1).toArray(),
                  shape.length));
      Optional<CodedColumn> twin =
          seen.subMap(signature - 1e-5, signature + 1e-5).values().stream()
              .filter(
                  other ->
                      Math.abs(LeastSquares.dot(shape, shape(other), shape.length)) > 1 - 1e-11)
              .findFirst();
      if (twin.isPresent()) {
        ignored.add(
            Entry.guessed(
                column.name(),
                Role.IGNORED,
                "it duplicates " + Words.quote(twin.get().name()) + ", perhaps in other units"));
      } else {
        seen.putIfAbsent(signature, column);
        kept.add(column);
      }
    }
    return kept;
  }

  private static boolean isIdentifier(CodedColumn column) {
    try {
      DataTable.checkLevels(
          column.name(), column.variable().levels().size(), column.values().length);
      return column.variable().levels().size() == column.values().length;
    } catch (UnusableData e) {
      return true;
    }
  }

  /**
   * Returns a column centred and at length 1, with 0 for an empty cell. Levels are numbered in
   * order of appearance, so their names do not matter.
   */
  private static double[] shape(CodedColumn column) {
    double[] values =
        column.variable().isDiscrete()
            ? LineFit.whereBoth(
                Arrays.stream(
                        Grouping.of(column.values().length, row -> column.values()[row]).codes())
                    .asDoubleStream()
                    .toArray(),
                column.values())
            : column.values();
    Summary all = Summary.of(values);
    double length = Math.sqrt(all.squares());
    return Arrays.stream(values)
        .map(value -> Double.isNaN(value) ? 0 : (value - all.mean()) / length)
        .toArray();
  }

  /** Returns the variables that Tetrad's searches can take. */
  public static List<String> toSearch(Observations data, List<Warning> notes) {
    Function<String, Function<List<String>, Warning>> as =
        reason ->
            names ->
                WarningCode.LEFT_OUT_OF_SEARCH.about(
                    names, "The search left out " + Words.list(names) + " as " + reason);
    List<String> varying =
        without(
            data.variables(),
            name -> !varies(data, name),
            as.apply("constant, or as having too many categories, like an ID."),
            notes);
    List<String> filled =
        without(
            varying,
            name ->
                data instanceof DataTable table
                    && 2 * table.completeRows(List.of(name)).length < table.rows(),
            as.apply("missing in most rows."),
            notes);
    if (filled.size() < 2) {
      throw new InputException(
          "--search needs at least two variables that vary, and the data have "
              + filled.size()
              + ". Check the data.");
    }
    return without(
        filled,
        collinear(data, filled)::contains,
        as.apply("collinear: a copy of an earlier column, or a weighted sum of several."),
        notes);
  }

  private static boolean varies(Observations data, String name) {
    if (data instanceof DataTable table && table.column(name) instanceof Column.Categories column) {
      int levels = column.levels().size();
      return levels > 1 && levels <= Math.min(MOST_SEARCHED_LEVELS, Math.max(2, table.rows() / 5));
    }
    try {
      data.moments(List.of(name), List.of());
      return true;
    } catch (UnusableData e) {
      return false;
    }
  }

  /** With fewer rows than variables every column is collinear, yet a sparse search works. */
  private static Set<String> collinear(Observations data, List<String> names) {
    List<String> measured =
        names.stream()
            .filter(
                name ->
                    !(data instanceof DataTable table
                        && table.column(name) instanceof Column.Categories))
            .toList();
    try {
      if (data instanceof DataTable table
          && table.completeRows(names).length < Moments.FEWEST_ROWS) {
        throw new UnusableData("there are too few of them");
      }
      Moments moments = data.moments(measured, List.of());
      Set<String> collinear =
          new HashSet<>(measured.size() < moments.rows() - 1 ? measured : List.of());
      Arrays.stream(
              LeastSquares.on(moments, IntStream.range(0, collinear.size()).toArray()).columns())
          .mapToObj(measured::get)
          .forEach(collinear::remove);
      return collinear;
    } catch (UnusableData e) {
      throw new InputException(
          "--search uses only the complete rows, and then "
              + e.getMessage()
              + ". Remove the columns with most gaps, or search in Tetrad and give --graph.");
    }
  }

  private static List<CodedColumn> without(
      List<CodedColumn> columns,
      Predicate<CodedColumn> unusable,
      String reason,
      List<Entry> ignored) {
    Map<Boolean, List<CodedColumn>> parts =
        columns.stream().collect(Collectors.partitioningBy(unusable));
    requireNonNull(parts.get(true))
        .forEach(column -> ignored.add(Entry.guessed(column.name(), Role.IGNORED, reason)));
    return requireNonNull(parts.get(false));
  }

  private static <T> List<T> without(
      List<T> columns, Predicate<T> unusable, Function<List<T>, Warning> why, List<Warning> notes) {
    Map<Boolean, List<T>> parts = columns.stream().collect(Collectors.partitioningBy(unusable));
    Optional.ofNullable(parts.get(true))
        .filter(left -> !left.isEmpty())
        .map(why)
        .ifPresent(notes::add);
    return requireNonNull(parts.get(false));
  }
}
