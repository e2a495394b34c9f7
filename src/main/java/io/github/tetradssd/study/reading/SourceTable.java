package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.LongTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One source while it is read: its columns are matched to the study's names, and its labels are
 * read.
 */
final class SourceTable {
  private final Source source;
  private final Origin origin;
  private final MatchedData matched;
  private final List<RowLabel> labels;
  private List<String> guides = List.of();
  private Optional<TargetColumns> targets = Optional.empty();
  private final Map<String, Supplier<Column>> filled = new LinkedHashMap<>();

  /**
   * Reads a source.
   *
   * @param names those of the graph's variables, or of the columns that may become variables
   * @param isVariable tells the columns that are known to be variables
   */
  SourceTable(
      Source source,
      Origin origin,
      List<String> names,
      Predicate<String> isVariable,
      Map<String, String> targetMap,
      List<Warning> notes) {
    this.source = source;
    this.origin = origin;
    if (LabelledMatrix.in(source.data()).isPresent()) {
      throw new InputException(
          Words.capitalised(source.description())
              + " are a correlation or covariance matrix without its N. Give the rows themselves.");
    }
    Observations data =
        source.data().variables().size() > LongTable.WIDEST
            ? source.data()
            : LongTable.widenIfLong(
                source.data(),
                names.stream().filter(name -> !ColumnNames.namesGroups(name)).toList(),
                source.description(),
                notes);
    matched = new MatchedData(data, names, source.description());
    if (!origin.observational()) {
      notes.addAll(matched.warnings());
    }
    if (source instanceof Source.Labelled labelled) {
      TargetColumns columns =
          new TargetColumns(
              table(),
              labelled.targetColumn(),
              new TargetLabels(names, targetMap, labelled.controlLabels()),
              isVariable);
      LabelledRows rows =
          new LabelledRows(table(), columns, labelled.controlLabels(), names, targetMap, notes);
      targets = Optional.of(columns);
      labels = rows.labels();
      guides = rows.guides();
      filled.putAll(rows.withSetValues(matched));
    } else {
      labels =
          Collections.nCopies(
              data instanceof DataTable table ? table.rows() : 1, commonLabel(names, targetMap));
    }
  }

  /** Returns the columns that say what was done to each row, if the table says so itself. */
  Optional<TargetColumns> targets() {
    return targets;
  }

  Source source() {
    return source;
  }

  /** Returns each row's label. A covariance matrix has one for all its rows. */
  List<RowLabel> labels() {
    return labels;
  }

  boolean hasRows() {
    return matched.source() instanceof DataTable;
  }

  StudyTable.Matrix toMatrix(Handling handling) {
    return new StudyTable.Matrix(origin, handling, matched);
  }

  /**
   * Returns the rows that are not left out, with every column among the values.
   *
   * @param spelling the study's name for each column that is no variable
   * @param holdsLabels tells the columns in which a label may head its block, as merged cells leave
   *     it
   */
  StudyPart toPart(
      Function<RowLabel, Handling> handling,
      UnaryOperator<String> spelling,
      Predicate<String> holdsLabels) {
    DataTable table = table();
    Map<String, String> variables = matched.variablesByColumn();
    Map<String, Supplier<Column>> values = new LinkedHashMap<>();
    List<String> described = new ArrayList<>();
    for (String column : table.variables()) {
      String name =
          Optional.ofNullable(variables.get(column))
              .orElseGet(
                  () ->
                      Optional.of(spelling.apply(column))
                          .filter(other -> !table.has(other) && !matched.has(other))
                          .orElse(column));
      values.put(
          name,
          () ->
              headsBlocks(table.column(column)) && holdsLabels.test(name)
                  ? filledDown(table.column(column))
                  : table.column(column));
      if (table.isMarked(column, ColumnMark.DESCRIPTION)) {
        described.add(name);
      }
    }
    values.putAll(filled);
    Map<RowLabel, Handling> handlings = new IdentityHashMap<>();
    List<RowRecord> records = new ArrayList<>(labels.size());
    for (int row = 0; row < labels.size(); row++) {
      records.add(
          new RowRecord(
              handlings.computeIfAbsent(labels.get(row), handling),
              "",
              "",
              guides.isEmpty() ? "" : guides.get(row)));
    }
    StudyPart part =
        new StudyPart(
            origin,
            DataTable.lazy(values, table.rows())
                .marking(described, ColumnMark.DESCRIPTION)
                .placedBy(row -> table.place(row, origin.description())),
            DataTable.lazy(Map.of(), table.rows()),
            records);
    return handlings.containsKey(RowLabel.LEFT_OUT)
        ? part.select(
            IntStream.range(0, labels.size())
                .filter(row -> labels.get(row) != RowLabel.LEFT_OUT)
                .toArray())
        : part;
  }

  private static boolean headsBlocks(Column column) {
    return column.size() > 2
        && !column.isMissing(0)
        && column.isMissing(1)
        && 3 * IntStream.range(0, column.size()).filter(row -> !column.isMissing(row)).count()
            <= column.size();
  }

  /** Returns labels with each empty one replaced by the one above it. */
  static Column filledDown(Column written) {
    int[] rows = new int[written.size()];
    for (int row = 1; row < rows.length; row++) {
      rows[row] = written.isMissing(row) ? rows[row - 1] : row;
    }
    return written.select(rows);
  }

  private DataTable table() {
    return (DataTable) matched.source();
  }

  private RowLabel commonLabel(List<String> variables, Map<String, String> targetMap) {
    if (source instanceof Source.OneExperiment experiment) {
      TargetLabels.Meaning meaning =
          new TargetLabels(variables, targetMap, List.of()).of(experiment.target());
      if (meaning.kind() != TargetLabels.Kind.TARGETS) {
        throw LabelledRows.unknown(
            experiment.target(), meaning, new NameMatcher(variables, "the graph"));
      }
      return new RowLabel(RowLabel.Role.EXPERIMENT, meaning.name(), meaning.targets());
    }
    if (source instanceof Source.ControlRows controls) {
      TargetLabels.Meaning meaning =
          new TargetLabels(variables, targetMap, List.of()).of(controls.target());
      if (meaning.kind() != TargetLabels.Kind.TARGETS && !controls.target().isEmpty()) {
        throw new NameMatcher(variables, "the graph")
            .missing(controls.target(), "The controls' target");
      }
      return RowLabel.control(meaning.targets());
    }
    return RowLabel.OBSERVED;
  }
}
