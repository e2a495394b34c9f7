package io.github.tetradssd.experiment.orientation;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.StatusColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits one table of several experiments by what it records about each row. */
@Internal
public final class InterventionRecord {
  private final DataTable table;
  private final List<String> variables;
  private final List<Warning> notes;

  /**
   * Takes a table and the graph's variables; {@code notes} receives what was assumed or left out.
   */
  public InterventionRecord(DataTable table, List<String> variables, List<Warning> notes) {
    this.table = table;
    this.variables = variables;
    this.notes = notes;
  }

  /**
   * Returns each target's rows, by a column of targets or, if that is not there, by Tetrad's status
   * columns.
   */
  public SortedMap<String, DataTable> byTarget(String targetColumn) {
    SortedMap<String, String> statuses =
        new NameMatcher(table.variables(), "").find(targetColumn).isPresent()
            ? new TreeMap<>()
            : StatusColumns.of(table, variables);
    List<String> labels =
        statuses.isEmpty()
            ? filledDown(table.targets(targetColumn).labels())
            : fromStatuses(statuses);
    NameMatcher names = new NameMatcher(variables, "the graph");
    Map<String, String> spelled = new HashMap<>();
    SortedMap<String, int[]> groups =
        new Column.Categories(
                labels.stream()
                    .map(label -> spelled.computeIfAbsent(label, l -> names.find(l).orElse(l)))
                    .toList())
            .rowsByLabel();
    List<String> others =
        groups.keySet().stream().filter(label -> names.find(label).isEmpty()).toList();
    if (groups.isEmpty()) {
      throw new InputException(
          "No row of the experiments' data names a target. Fill in the column "
              + Words.quote(targetColumn)
              + ".");
    }
    if (others.size() == groups.size()) {
      throw names.missing(others.get(0), "The experiment's target");
    }
    if (!others.isEmpty()) {
      notes.add(
          WarningCode.ROWS_LEFT_OUT.saying(
              "Rows whose target is "
                  + Words.list(others.stream().map(Words::quote).toList())
                  + " are left out, since the graph has no such variable."));
    }
    int unnamed = Collections.frequency(labels, "");
    if (unnamed > 0) {
      notes.add(
          WarningCode.ROWS_LEFT_OUT.saying(
              "The target is empty in "
                  + Words.count(unnamed, "row")
                  + " of the experiments' data, so they are left out."));
    }
    others.forEach(groups::remove);
    SortedMap<String, DataTable> parts = new TreeMap<>();
    groups.forEach((target, rows) -> parts.put(target, withSetValues(table.select(rows), target)));
    return parts;
  }

  /** One row is no experiment, so labels that each stand once can only head their blocks. */
  private List<String> filledDown(List<String> labels) {
    List<String> given = labels.stream().filter(label -> !label.isEmpty()).toList();
    if (given.isEmpty()
        || given.size() == labels.size()
        || Set.copyOf(given).size() < given.size()) {
      return labels;
    }
    List<String> filled = new ArrayList<>(labels);
    for (int row = 1; row < filled.size(); row++) {
      filled.set(row, filled.get(filled.get(row).isEmpty() ? row - 1 : row));
    }
    notes.add(
        WarningCode.FILE_NOTE.saying(
            "Each target is written once, so the empty cells below it were taken for the same"
                + " target."));
    return filled;
  }

  private List<String> fromStatuses(SortedMap<String, String> statuses) {
    notes.add(
        WarningCode.FILE_NOTE.saying(
            "Each row's target was taken from the status columns "
                + Words.list(statuses.values())
                + "."));
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                statuses.keySet().stream()
                    .filter(
                        target ->
                            StatusColumns.isSet(
                                table.column(requireNonNull(statuses.get(target))), row))
                    .collect(Collectors.joining(" & ")))
        .toList();
  }

  /** Where a target was not measured, the value that it was set to stands in. */
  private static DataTable withSetValues(DataTable rows, String target) {
    Optional<String> measured = new NameMatcher(rows.variables(), "").find(target);
    boolean recorded =
        measured.filter(column -> rows.completeRows(List.of(column)).length > 0).isPresent();
    return StatusColumns.valuesOf(rows, target)
        .filter(values -> !recorded)
        .map(values -> rows.with(Map.of(measured.orElse(target), () -> rows.column(values))))
        .orElse(rows);
  }
}
