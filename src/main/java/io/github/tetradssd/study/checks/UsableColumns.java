package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.ArrayRealVector;

/** Leaves out the columns that cannot be variables of a graph, and says so. */
@Internal
public final class UsableColumns {
  private UsableColumns() {}

  /** Leaves out empty columns, and those whose labels hardly repeat. */
  public static List<CodedColumn> withoutLabels(List<CodedColumn> columns, List<Warning> notes) {
    List<CodedColumn> filled =
        without(
            columns,
            column -> Arrays.stream(column.values()).allMatch(Double::isNaN),
            "they are empty",
            notes);
    return without(
        filled,
        UsableColumns::isIdentifier,
        "they have too many categories, like an ID or a note",
        notes);
  }

  /** Leaves out complete columns that are constant, or that repeat an earlier one in any units. */
  public static List<CodedColumn> withoutRepeats(List<CodedColumn> columns, List<Warning> notes) {
    List<CodedColumn> varying =
        without(
            columns,
            column -> Arrays.stream(column.values()).allMatch(value -> value == column.values()[0]),
            "they are constant",
            notes);
    NavigableMap<Double, CodedColumn> seen = new TreeMap<>();
    List<CodedColumn> kept = new ArrayList<>();
    for (CodedColumn column : varying) {
      double[] shape = shape(column);
      double signature =
          Math.abs(dot(shape, new SplittableRandom(1).doubles(shape.length, -1, 1).toArray()));
      Optional<CodedColumn> twin =
          seen.subMap(signature - 1e-5, signature + 1e-5).values().stream()
              .filter(other -> Math.abs(dot(shape, shape(other))) > 1 - 1e-11)
              .findFirst();
      if (twin.isPresent()) {
        notes.add(
            WarningCode.COLUMN_LEFT_OUT.about(
                List.of(column.name(), twin.get().name()),
                "The column "
                    + Words.quote(column.name())
                    + " duplicates "
                    + Words.quote(twin.get().name())
                    + ", perhaps in other units, so it is left out. No data can tell which of the"
                    + " two an edge belongs to."));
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
   * Returns a column centred and at length 1. Levels are numbered in order of appearance, so their
   * names do not matter.
   */
  private static double[] shape(CodedColumn column) {
    double[] values =
        column.variable().isDiscrete()
            ? Arrays.stream(Grouping.ofLabels(new Column.Numbers(column.values())).codes())
                .asDoubleStream()
                .toArray()
            : column.values();
    Summary all = Summary.of(values);
    double length = Math.sqrt(all.squares());
    return Arrays.stream(values).map(value -> (value - all.mean()) / length).toArray();
  }

  private static double dot(double[] x, double[] y) {
    return new ArrayRealVector(x, false).dotProduct(new ArrayRealVector(y, false));
  }

  private static List<CodedColumn> without(
      List<CodedColumn> columns,
      Predicate<CodedColumn> unusable,
      String reason,
      List<Warning> notes) {
    List<String> names = columns.stream().filter(unusable).map(CodedColumn::name).toList();
    if (!names.isEmpty()) {
      notes.add(
          WarningCode.COLUMN_LEFT_OUT.about(
              names,
              "Some columns are left out, since " + reason + ": " + Words.quoted(names) + "."));
    }
    return columns.stream().filter(column -> !names.contains(column.name())).toList();
  }
}
