package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.study.checks.GivenDoses;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Reads what was done to each row of a table that holds several experiments. */
final class LabelledRows {
  private static final Set<String> MISSING = Set.of("NA", "NaN", "nan", "N/A", "*");

  private final DataTable table;
  private final NameMatcher names;
  private final TargetColumns columns;
  private final List<Warning> notes;
  private final List<String> guides;
  private final List<RowLabel> labels = new ArrayList<>();

  /**
   * Reads a table. Beside controls, a label that names no variable is a treatment of something that
   * was not measured.
   *
   * @param notes receives what was assumed or left out
   */
  LabelledRows(
      DataTable table,
      TargetColumns columns,
      List<String> givenControls,
      List<String> variables,
      Map<String, String> targetMap,
      List<Warning> notes) {
    this.table = table;
    this.columns = columns;
    this.notes = notes;
    names = new NameMatcher(variables, "the graph");
    List<String> written = columns.written();
    SortedSet<String> present = new TreeSet<>(new HashSet<>(written));
    List<String> controlLabels = new ArrayList<>();
    givenControls.forEach(label -> controlLabels.add(controlLabel(label, present)));
    columns
        .arm()
        .map(arm -> SheetColumn.sharedControls(names))
        .filter(present::contains)
        .ifPresent(controlLabels::add);
    if (controlLabels.isEmpty()) {
      TargetLabels plain = new TargetLabels(variables, targetMap, List.of());
      List<String> usual = plain.usualControls(present);
      controlLabels.addAll(usual.isEmpty() || areDoses(written, usual, plain) ? List.of() : usual);
      if (!controlLabels.isEmpty()) {
        note(
            "Rows labelled "
                + Words.quoted(controlLabels)
                + " were taken for the controls. Name others with --control-label.");
      }
    }
    List<String> filled = controlLabels.contains("") ? written : filledDown(written);
    TargetLabels meanings = new TargetLabels(variables, targetMap, controlLabels);
    label(
        filled,
        controlLabels.isEmpty() ? meanings : meanings.withUnmeasured(present),
        controlLabels);
    guides = columns.guide().map(name -> table.column(name).texts()).orElse(filled);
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

  /**
   * Returns each target's values where it was set: where it was not measured, the value that it was
   * set to stands in.
   */
  Map<String, Supplier<Column>> withSetValues(MatchedData values) {
    Map<String, String> sources = new HashMap<>();
    columns
        .values()
        .forEach(
            (label, column) -> names.find(label).ifPresent(target -> sources.put(target, column)));
    Optional<String> setTo = columns.setTo();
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
                            ? values.values(target)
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
   * A table of doses may have a few rows with such a label too. They are no controls where there
   * are hardly any, or where every target is measured and has kept their mean.
   */
  private boolean areDoses(List<String> written, List<String> controlLabels, TargetLabels plain) {
    Map<Boolean, List<int[]>> byKind =
        Grouping.of(written.size(), written::get).members().stream()
            .collect(
                Collectors.partitioningBy(
                    rows ->
                        controlLabels.stream()
                                .anyMatch(
                                    label -> TargetLabels.mentions(written.get(rows[0]), label))
                            && plain.of(written.get(rows[0])).targets().isEmpty()));
    int[] controls =
        requireNonNull(byKind.get(true)).stream().flatMapToInt(Arrays::stream).toArray();
    NameMatcher measured = new NameMatcher(table.variables(), "");
    return controls.length < Layout.SMALLEST_ARM
        || (!requireNonNull(byKind.get(false)).isEmpty()
            && requireNonNull(byKind.get(false)).stream()
                .allMatch(
                    rows ->
                        plain.of(written.get(rows[0])).targets().stream()
                                    .findFirst()
                                    .flatMap(measured::find)
                                    .flatMap(table::readable)
                                    .orElse(null)
                                instanceof Column.Numbers target
                            && hasSameMean(
                                Summary.of(target.select(rows).values()),
                                Summary.of(target.select(controls).values()))));
  }

  private static boolean hasSameMean(Summary a, Summary b) {
    return Math.pow(a.mean() - b.mean(), 2)
        < 9 * (a.squares() / a.n() / (a.n() - 1) + b.squares() / b.n() / (b.n() - 1));
  }

  /** A reader has turned a label such as NA into an empty cell. */
  private static String controlLabel(String given, Set<String> present) {
    String label = MISSING.contains(given) && !present.contains(given) ? "" : given;
    if (present.stream().noneMatch(each -> TargetLabels.mentions(each, label))) {
      throw new NameMatcher(present, "the column of targets").missing(label, "The control label");
    }
    return label;
  }

  private void label(List<String> written, TargetLabels meanings, List<String> controlLabels) {
    boolean noControlLabel = controlLabels.isEmpty();
    String controls =
        controlLabels.stream()
            .filter(label -> !label.isEmpty())
            .findFirst()
            .orElse(SheetColumn.CONTROL);
    Optional<Column> arms = columns.arm().map(table::column);
    Optional<Column> setTo = columns.setTo().map(table::column);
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
        label = named ? RowLabel.control(meaning.targets()) : RowLabel.control(controls, List.of());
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
    explainReadings(new TreeSet<>(new HashSet<>(written)), meanings);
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
    setTo.ifPresent(this::leaveOutDosesNotGiven);
  }

  /**
   * Rows whose target did not follow its doses were not set at random, and may be of another
   * target.
   */
  private void leaveOutDosesNotGiven(Column doses) {
    for (int[] rows : Grouping.of(labels.size(), labels::get).members()) {
      RowLabel label = labels.get(rows[0]);
      if (label.set() && label.targets().size() == 1) {
        GivenDoses.check(
                label.targets().get(0),
                doses.select(rows),
                table.select(rows),
                columns.setTo().orElseThrow())
            .ifPresent(
                warning -> {
                  notes.add(warning);
                  Arrays.stream(rows).forEach(row -> labels.set(row, RowLabel.LEFT_OUT));
                });
      }
    }
  }

  /** Returns the error for a target that names no variable, or may name several. */
  static InputException unknown(String label, TargetLabels.Meaning meaning, NameMatcher variables) {
    return meaning.kind() == TargetLabels.Kind.AMBIGUOUS
        ? new InputException(
            "The experiment's target "
                + Words.quote(label)
                + " could mean "
                + String.join(" or ", meaning.targets())
                + ". Say which with --target-map.")
        : unknown(label, variables);
  }

  /** Returns the error for a target that names no variable. */
  static InputException unknown(String label, NameMatcher variables) {
    return new InputException(
        variables.missing(label, "The experiment's target").getMessage()
            + " If it names a treatment, give its target with --target-map.");
  }

  /** Returns the warning that the rows of some such targets are left out. */
  static Warning leftOut(List<String> unknown, boolean mayBeControls) {
    return WarningCode.ROWS_LEFT_OUT.saying(
        "Rows whose target is "
            + Words.quoted(unknown)
            + " are left out, since the graph has no such variable."
            + (mayBeControls ? " If they are controls, say so with --control-label." : "")
            + " If they are treatments, give their targets with --target-map.");
  }

  private void explainReadings(Set<String> written, TargetLabels meanings) {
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
      notes.add(leftOut(unknown, noControlLabel));
    }
  }

  /**
   * A single row cannot be an experiment. So if each label occurs once, it must be the heading of
   * the empty cells below it.
   */
  private List<String> filledDown(List<String> written) {
    List<String> given = written.stream().filter(label -> !label.isEmpty()).toList();
    if (given.isEmpty()
        || given.size() == written.size()
        || Set.copyOf(given).size() < given.size()) {
      return written;
    }
    note(
        "Each target is written once, so the empty cells below it were taken for the same target.");
    return SourceTable.filledDown(new Column.Categories(written)).texts();
  }

  private void note(String message) {
    notes.add(WarningCode.FILE_NOTE.saying(message));
  }

  private void leftOut(String message) {
    notes.add(WarningCode.ROWS_LEFT_OUT.saying(message));
  }
}
