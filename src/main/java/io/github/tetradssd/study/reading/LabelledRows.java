package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.StatusColumns;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads what was done to each row of a table that holds several experiments. */
final class LabelledRows {
  private static final Set<String> MISSING = Set.of("NA", "NaN", "nan", "N/A", "*");

  private final DataTable table;
  private final List<String> variables;
  private final NameMatcher names;
  private final NameMatcher columns;
  private final List<Warning> notes;
  private final Set<String> used = new HashSet<>();
  private final StatusColumns statuses;
  private final List<String> guides;
  private final List<RowLabel> labels = new ArrayList<>();

  /**
   * Reads a table.
   *
   * @param unmeasured whether, beside controls, a label that names no variable is a treatment of
   *     something that was not measured
   * @param notes receives what was assumed or left out
   */
  LabelledRows(
      DataTable table,
      Source.Labelled source,
      List<String> variables,
      Map<String, String> targetMap,
      boolean unmeasured,
      List<Warning> notes) {
    this.table = table;
    this.variables = variables;
    this.notes = notes;
    names = new NameMatcher(variables, "the graph");
    columns = new NameMatcher(table.variables(), source.description());
    TargetLabels plain = new TargetLabels(variables, targetMap, List.of());
    statuses = new StatusColumns(table, plain);
    used.addAll(statuses.columns());
    Stream.of(SheetColumn.ARM, SheetColumn.SET_TO)
        .forEach(kind -> column(kind).ifPresent(used::add));

    List<String> written = written(source.targetColumn(), plain, !targetMap.isEmpty());
    List<String> controlLabels =
        Stream.concat(
                source.controlLabels().stream().map(label -> controlLabel(label, written)),
                unmeasured ? sharedControls(written) : Stream.empty())
            .toList();
    List<String> filled = controlLabels.contains("") ? written : filledDown(written);
    TargetLabels meanings = new TargetLabels(variables, targetMap, controlLabels);
    label(
        filled,
        unmeasured && !controlLabels.isEmpty() ? meanings.withUnmeasured() : meanings,
        controlLabels.isEmpty());
    guides =
        table.variables().stream()
            .filter(name -> ColumnNames.isGuide(name) && names.find(name).isEmpty())
            .flatMap(name -> table.readable(name).stream())
            .findFirst()
            .map(Column::texts)
            .orElse(filled);
  }

  /**
   * Returns each row's guide: what a column of guides holds, or else its label as it was written.
   */
  List<String> guides() {
    return guides;
  }

  List<RowLabel> labels() {
    return labels;
  }

  /** Returns the columns that said what was done. */
  Set<String> columns() {
    return used;
  }

  /**
   * Returns each target's values where it was set: where it was not measured, the value that it was
   * set to stands in.
   */
  Map<String, Supplier<Column>> withSetValues(DataTable values) {
    Map<String, String> sources = new HashMap<>();
    statuses
        .values()
        .forEach(
            (label, column) -> names.find(label).ifPresent(target -> sources.put(target, column)));
    Optional<String> setTo = column(SheetColumn.SET_TO);
    Map<String, List<Integer>> rowsOf = new TreeMap<>();
    for (int row = 0; row < labels.size(); row++) {
      RowLabel label = labels.get(row);
      for (String target :
          label.role() == RowLabel.Role.EXPERIMENT ? label.targets() : List.<String>of()) {
        if (sources.containsKey(target)
            || (label.set() && label.targets().size() == 1 && names.find(target).isPresent())) {
          rowsOf.computeIfAbsent(target, key -> new ArrayList<>()).add(row);
        }
      }
    }
    Map<String, Supplier<Column>> filled = new LinkedHashMap<>();
    rowsOf.forEach(
        (target, rows) ->
            filled.put(
                target,
                () ->
                    (values.has(target)
                            ? values.column(target)
                            : new Column.Numbers(
                                DoubleStream.generate(() -> Double.NaN)
                                    .limit(table.rows())
                                    .toArray()))
                        .filled(
                            rows.stream().mapToInt(row -> row).toArray(),
                            table.column(
                                Optional.ofNullable(sources.get(target))
                                    .or(() -> setTo)
                                    .orElseThrow()))));
    return filled;
  }

  /**
   * Reads the column of targets or, if the usual one is not there, Tetrad's status columns or any
   * column that names targets.
   */
  private List<String> written(String asked, TargetLabels meanings, boolean mapped) {
    boolean usual = asked.equals(Words.id(SheetColumn.TARGET));
    String onSheet = SheetColumn.TARGET.heading(names);
    Optional<String> column =
        usual && table.has(onSheet) ? Optional.of(onSheet) : columns.find(asked);
    if (column.isEmpty() && !statuses.inUse().isEmpty()) {
      note(
          "Each row's target was taken from the status columns "
              + Words.list(statuses.inUse())
              + ".");
      return statuses.labels();
    }
    if (column.isEmpty() && usual) {
      column = TargetColumns.in(table, variables, meanings).stream().findFirst();
      column.ifPresent(
          found ->
              note(
                  "Each row's target was taken from the column "
                      + Words.quote(found)
                      + ". Name another with --target-column."));
    }
    column.ifPresent(used::add);
    return (mapped && column.isPresent()
            ? table.column(column.get())
            : table.targets(column.orElse(asked)))
        .texts();
  }

  /** A reader has turned a label such as NA into an empty cell. */
  private static String controlLabel(String given, List<String> written) {
    Set<String> present = new TreeSet<>(written);
    String label = MISSING.contains(given) && !present.contains(given) ? "" : given;
    if (present.stream().noneMatch(each -> TargetLabels.mentions(each, label))) {
      throw new NameMatcher(present, "the column of targets").missing(label, "The control label");
    }
    return label;
  }

  private void label(List<String> written, TargetLabels meanings, boolean noControlLabel) {
    Optional<Column> arms = column(SheetColumn.ARM).map(table::column);
    Optional<Column> setTo = column(SheetColumn.SET_TO).map(table::column);
    Map<RowLabel, RowLabel> shared = new HashMap<>();
    SortedMap<String, Integer> leftOut = new TreeMap<>();
    for (int row = 0; row < written.size(); row++) {
      TargetLabels.Meaning meaning = meanings.of(written.get(row));
      boolean set = setTo.isPresent() && !setTo.get().isMissing(row);
      boolean named = meaning.kind() == TargetLabels.Kind.TARGETS;
      RowLabel label;
      if (meaning.kind() == TargetLabels.Kind.CONTROL
          || (!set
              && arms.isPresent()
              && arms.get().text(row).equalsIgnoreCase(SheetColumn.CONTROL))) {
        label = RowLabel.control(named ? meaning.targets() : List.of());
      } else if (named) {
        label =
            new RowLabel(
                RowLabel.Role.EXPERIMENT,
                meaning.name(),
                meaning.targets(),
                set,
                !set
                    && arms.isPresent()
                    && arms.get().text(row).equalsIgnoreCase(SheetColumn.TREATED));
      } else if (meaning.kind() == TargetLabels.Kind.UNTREATED) {
        label = new RowLabel(RowLabel.Role.UNTREATED, TargetLabels.NONE, List.of());
      } else {
        label = RowLabel.LEFT_OUT;
        leftOut.merge(written.get(row), 1, Integer::sum);
      }
      labels.add(shared.computeIfAbsent(label, same -> same));
    }
    explainReadings(new TreeSet<>(written), meanings);
    if (shared.keySet().stream().allMatch(label -> label.role() != RowLabel.Role.EXPERIMENT)
        && (!leftOut.isEmpty() || !noControlLabel)) {
      throw leftOut.keySet().stream()
          .filter(label -> !label.isEmpty())
          .findFirst()
          .map(label -> unknown(label, meanings.of(label), names))
          .orElseGet(
              () ->
                  new InputException(
                      "No row of the experiments' data names a target. Fill in that column."));
    }
    explainLeftOut(leftOut, meanings, noControlLabel);
  }

  /** Returns the error for a target that names no variable, or may name several. */
  static InputException unknown(String label, TargetLabels.Meaning meaning, NameMatcher variables) {
    return new InputException(
        meaning.kind() == TargetLabels.Kind.AMBIGUOUS
            ? "The experiment's target "
                + Words.quote(label)
                + " could mean "
                + String.join(" or ", meaning.targets())
                + ". Say which with --target-map."
            : variables.missing(label, "The experiment's target").getMessage()
                + " If it names a treatment, give its target with --target-map.");
  }

  private void explainReadings(Set<String> written, TargetLabels meanings) {
    List<String> unmeasured =
        written.stream()
            .map(meanings::of)
            .filter(meaning -> meaning.kind() == TargetLabels.Kind.TARGETS)
            .flatMap(meaning -> meaning.targets().stream())
            .filter(target -> names.find(target).isEmpty())
            .distinct()
            .toList();
    if (!unmeasured.isEmpty()) {
      notes.add(
          WarningCode.UNMEASURED_TARGET.about(
              unmeasured,
              "Some targets are not among the variables: "
                  + Words.quoted(unmeasured)
                  + ". Their responses are given, but they are not in the graph. If one is a drug"
                  + " or another name for a variable, say so with --target-map, and if it is a"
                  + " control, with --control-label."));
    }
    List<String> inferred =
        written.stream().filter(label -> meanings.of(label).inferred()).toList();
    if (!inferred.isEmpty()) {
      notes.add(
          WarningCode.MATCHED_NAME.about(
              inferred.stream()
                  .flatMap(label -> meanings.of(label).targets().stream())
                  .distinct()
                  .toList(),
              "Labels were read as their targets: "
                  + Words.list(
                      inferred.stream()
                          .map(
                              label ->
                                  Words.quote(label)
                                      + " as "
                                      + String.join("+", meanings.of(label).targets()))
                          .toList())
                  + ". Correct any with --target-map."));
    }
  }

  private void explainLeftOut(
      SortedMap<String, Integer> leftOut, TargetLabels meanings, boolean noControlLabel) {
    List<String> unknown = new ArrayList<>();
    leftOut.forEach(
        (label, rows) -> {
          if (label.isEmpty()) {
            leftOut(
                "The target is empty in "
                    + Words.count(rows, "row")
                    + " of the experiments' data, so they are left out.");
          } else if (meanings.of(label).kind() == TargetLabels.Kind.AMBIGUOUS) {
            leftOut(
                unknown(label, meanings.of(label), names).getMessage()
                    + " Until then its rows are left out.");
          } else {
            unknown.add(label);
          }
        });
    if (!unknown.isEmpty()) {
      leftOut(
          "Rows whose target is "
              + Words.quoted(unknown)
              + " are left out, since the graph has no such variable."
              + (noControlLabel ? " If they are controls, say so with --control-label." : "")
              + " If they are treatments, give their targets with --target-map.");
    }
  }

  /** One row is no experiment, so labels that each stand once can only head their blocks. */
  private List<String> filledDown(List<String> written) {
    List<String> given = written.stream().filter(label -> !label.isEmpty()).toList();
    if (given.isEmpty()
        || given.size() == written.size()
        || Set.copyOf(given).size() < given.size()) {
      return written;
    }
    note(
        "Each target is written once, so the empty cells below it were taken for the same target.");
    return SourceTable.filledDown(written);
  }

  private Optional<String> column(SheetColumn kind) {
    return columns.find(kind.heading(names));
  }

  private void note(String message) {
    notes.add(WarningCode.FILE_NOTE.saying(message));
  }

  private void leftOut(String message) {
    notes.add(WarningCode.ROWS_LEFT_OUT.saying(message));
  }

  /** Returns the label of a run sheet's shared controls, if it has any. */
  private Stream<String> sharedControls(List<String> written) {
    return column(SheetColumn.ARM).stream()
        .map(arm -> SheetColumn.sharedControls(names))
        .filter(written::contains);
  }
}
