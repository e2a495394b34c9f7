package io.github.tetradssd.experiment.orientation;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.StatusColumns;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.SheetColumn;
import io.github.tetradssd.intervention.Arm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits one table of several experiments by what it records about each row. */
final class InterventionRecord {
  private final DataTable table;
  private final List<String> variables;
  private final NameMatcher names;
  private final NameMatcher columns;
  private final List<Warning> notes;
  private final List<String> controlLabels;
  private final List<String> labels;
  private final List<String> arms;
  private final List<String> batches;
  private final Map<SheetColumn, Optional<String>> found = new EnumMap<>(SheetColumn.class);

  /**
   * Takes a table and the graph's variables; {@code notes} receives what was assumed or left out.
   */
  InterventionRecord(Experiments.Pooled pooled, List<String> variables, List<Warning> notes) {
    this.variables = variables;
    this.notes = notes;
    table = pooled.table();
    names = new NameMatcher(variables, "the graph");
    columns = new NameMatcher(table.variables(), "the experiments' data");
    labels = labels(pooled.targetColumn());
    arms = text(SheetColumn.ARM);
    batches = text(SheetColumn.BATCH);
    NameMatcher present = new NameMatcher(new TreeSet<>(labels), "the column of targets");
    controlLabels =
        pooled.controlLabels().stream()
            .map(label -> label.equals("NA") && !labels.contains(label) ? "" : label)
            .map(label -> present.require(label, "The control label"))
            .toList();
  }

  /**
   * Returns each target's rows and their controls, batch by batch where every batch has controls.
   */
  List<Experiments.Rows> split() {
    Map<String, String> spelled = new HashMap<>();
    Map<String, List<Integer>> treated = new TreeMap<>();
    Map<String, List<Integer>> controls = new TreeMap<>();
    Map<String, Integer> leftOut = new TreeMap<>();
    for (int row = 0; row < labels.size(); row++) {
      String label = labels.get(row);
      String target =
          spelled.computeIfAbsent(
              label, own -> controlLabels.contains(own) ? "" : names.find(own).orElse(""));
      boolean control =
          controlLabels.contains(label)
              || (arms.get(row).equalsIgnoreCase(Arm.CONTROL) && !isSet(row));
      if (target.isEmpty() && !control) {
        leftOut.merge(label, 1, Integer::sum);
      } else {
        (control ? controls : treated).computeIfAbsent(target, key -> new ArrayList<>()).add(row);
      }
    }
    explain(leftOut, treated.isEmpty());
    List<Experiments.Rows> parts = new ArrayList<>();
    Map<List<Integer>, DataTable> selected = new HashMap<>();
    treated.forEach(
        (target, rows) -> {
          List<Integer> untreated =
              rows.stream().allMatch(this::isSet)
                  ? List.of()
                  : controls.getOrDefault(target, controls.getOrDefault("", List.of()));
          Map<String, List<Integer>> own = byBatch(rows);
          Map<String, List<Integer>> beside = byBatch(untreated);
          boolean within = !untreated.isEmpty() && beside.keySet().containsAll(own.keySet());
          for (String batch : within ? own.keySet() : Set.of("")) {
            parts.add(
                new Experiments.Rows(
                    target,
                    false,
                    withSetValues(select(within ? own.getOrDefault(batch, rows) : rows), target)));
            if (!untreated.isEmpty()) {
              parts.add(
                  new Experiments.Rows(
                      target,
                      true,
                      selected.computeIfAbsent(
                          within ? beside.getOrDefault(batch, untreated) : untreated,
                          this::select)));
            }
          }
        });
    return parts;
  }

  private boolean isSet(int row) {
    return column(SheetColumn.SET_TO)
        .filter(name -> !table.column(name).isMissing(row))
        .isPresent();
  }

  private void explain(Map<String, Integer> leftOut, boolean nothingElse) {
    List<String> others = leftOut.keySet().stream().filter(label -> !label.isEmpty()).toList();
    if (nothingElse) {
      throw others.isEmpty()
          ? new InputException(
              "No row of the experiments' data names a target. Fill in that column.")
          : names.missing(others.get(0), "The experiment's target");
    }
    if (!others.isEmpty()) {
      notes.add(
          WarningCode.ROWS_LEFT_OUT.saying(
              "Rows whose target is "
                  + Words.list(others.stream().map(Words::quote).toList())
                  + " are left out, since the graph has no such variable."
                  + (controlLabels.isEmpty()
                      ? " If they are controls, say so with --control-label."
                      : "")));
    }
    if (leftOut.containsKey("")) {
      notes.add(
          WarningCode.ROWS_LEFT_OUT.saying(
              "The target is empty in "
                  + Words.count(leftOut.get(""), "row")
                  + " of the experiments' data, so they are left out."));
    }
  }

  /** Reads a column of targets or, if that is not there, Tetrad's status columns. */
  private List<String> labels(String asked) {
    String onSheet = SheetColumn.TARGET.heading(names);
    String column =
        table.variables().contains(onSheet) && asked.equals(Words.id(SheetColumn.TARGET))
            ? onSheet
            : asked;
    SortedMap<String, String> statuses =
        columns.find(column).isPresent() ? new TreeMap<>() : StatusColumns.of(table, variables);
    if (statuses.isEmpty()) {
      return filledDown(table.targets(column).labels());
    }
    notes.add(
        WarningCode.FILE_NOTE.saying(
            "Each row's target was taken from the status columns "
                + Words.list(statuses.values())
                + "."));
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                statuses.entrySet().stream()
                    .filter(status -> StatusColumns.isSet(table.column(status.getValue()), row))
                    .map(Map.Entry::getKey)
                    .reduce((a, b) -> a + " & " + b)
                    .orElse(StatusColumns.NONE))
        .toList();
  }

  /** One row is no experiment, so labels that each stand once can only head their blocks. */
  private List<String> filledDown(List<String> written) {
    List<String> given = written.stream().filter(label -> !label.isEmpty()).toList();
    if (given.isEmpty()
        || given.size() == written.size()
        || Set.copyOf(given).size() < given.size()) {
      return written;
    }
    List<String> filled = new ArrayList<>(written);
    for (int row = 1; row < filled.size(); row++) {
      filled.set(row, filled.get(filled.get(row).isEmpty() ? row - 1 : row));
    }
    notes.add(
        WarningCode.FILE_NOTE.saying(
            "Each target is written once, so the empty cells below it were taken for the same"
                + " target."));
    return filled;
  }

  /** Where a target was not measured, the value that it was set to stands in. */
  private DataTable withSetValues(DataTable rows, String target) {
    Optional<String> measured = columns.find(target);
    return StatusColumns.valuesOf(rows, target)
        .or(() -> column(SheetColumn.SET_TO))
        .filter(values -> rows.completeRows(List.of(values)).length > 0)
        .map(
            values ->
                rows.with(
                    Map.of(
                        measured.orElse(target),
                        () -> rows.column(measured.orElse(values)).orElse(rows.column(values)))))
        .orElse(rows);
  }

  private Optional<String> column(SheetColumn kind) {
    return found.computeIfAbsent(kind, key -> columns.find(key.heading(names)));
  }

  private List<String> text(SheetColumn kind) {
    return column(kind)
        .map(name -> IntStream.range(0, table.rows()).mapToObj(table.column(name)::text).toList())
        .orElse(Collections.nCopies(table.rows(), ""));
  }

  private Map<String, List<Integer>> byBatch(List<Integer> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(batches::get, TreeMap::new, Collectors.toList()));
  }

  private DataTable select(List<Integer> rows) {
    return table.select(rows.stream().mapToInt(row -> row).toArray());
  }
}
