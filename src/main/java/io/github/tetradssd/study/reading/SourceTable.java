package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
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
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One source while it is read: its variables are found first, then its labels, batches and units.
 */
final class SourceTable {
  private final Source source;
  private final Origin origin;
  private final MatchedData matched;
  private final List<RowLabel> labels;
  private List<String> guides = List.of();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Supplier<Column>> values = new LinkedHashMap<>();

  SourceTable(
      Source source,
      Origin origin,
      List<String> variables,
      Map<String, String> targetMap,
      boolean unmeasured,
      List<Warning> notes) {
    this.source = source;
    this.origin = origin;
    String subject = Words.capitalised(source.description());
    if (LabelledMatrix.in(source.data()).isPresent()) {
      throw new InputException(
          subject
              + " are a correlation or covariance matrix without its N. Give the rows themselves.");
    }
    Observations data =
        LongTable.widenIfLong(source.data(), variables, source.description(), notes);
    matched = new MatchedData(data, variables, source.description());
    if (!origin.observational()) {
      notes.addAll(matched.warnings());
    }
    for (String variable : variables) {
      if (matched.has(variable)) {
        values.put(variable, () -> matched.values(variable));
        taken.add(matched.column(variable));
      }
    }
    if (source instanceof Source.Labelled labelled) {
      LabelledRows rows =
          new LabelledRows(table(), labelled, variables, targetMap, unmeasured, notes);
      labels = rows.labels();
      guides = rows.guides();
      taken.addAll(rows.columns());
      values.putAll(rows.withSetValues(DataTable.lazy(values, labels.size())));
    } else {
      labels =
          Collections.nCopies(
              data instanceof DataTable table ? table.rows() : 1,
              commonLabel(variables, targetMap));
    }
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

  /** Returns every column's name. */
  List<String> columns() {
    return matched.source().variables();
  }

  /**
   * Returns the columns with no role yet that a name suggests one for, and that could hold labels.
   */
  List<String> called(Predicate<String> name) {
    return columns().stream()
        .filter(
            column ->
                !taken.contains(column)
                    && name.test(column)
                    && table()
                        .readable(column)
                        .filter(
                            own ->
                                own.couldBeLabels()
                                    && IntStream.range(0, own.size())
                                        .anyMatch(row -> !own.isMissing(row)))
                        .isPresent())
        .toList();
  }

  /**
   * Gives some columns a role, and returns each row's labels in them as one name. It is empty if
   * any of them is. A label that only heads its block, as merged cells leave it, counts for the
   * rows below.
   */
  List<String> take(List<String> columns) {
    taken.addAll(columns);
    return columns.stream()
        .map(column -> table().column(column).texts())
        .map(
            texts ->
                !texts.isEmpty()
                        && !texts.get(0).isEmpty()
                        && 3 * texts.stream().filter(text -> !text.isEmpty()).count()
                            <= texts.size()
                    ? filledDown(texts)
                    : texts)
        .reduce(
            (a, b) ->
                IntStream.range(0, a.size())
                    .mapToObj(
                        row ->
                            a.get(row).isEmpty() || b.get(row).isEmpty()
                                ? ""
                                : a.get(row) + "/" + b.get(row))
                    .toList())
        .orElse(Collections.nCopies(labels.size(), ""));
  }

  int namesUnder(String column) {
    return Grouping.ofLabels(table().column(column).texts()).count();
  }

  StudyTable.Matrix toMatrix(Handling handling) {
    return new StudyTable.Matrix(origin, handling, matched);
  }

  /** Returns the rows that are not left out. */
  StudyPart toPart(
      Function<RowLabel, Handling> handling, List<String> batches, List<String> units) {
    DataTable table = table();
    Map<String, Supplier<Column>> others = new LinkedHashMap<>();
    for (String column : columns()) {
      if (!taken.contains(column)) {
        others.put(column, () -> table.column(column));
      }
    }
    Map<RowLabel, Handling> handlings = new IdentityHashMap<>();
    List<RowRecord> records = new ArrayList<>(labels.size());
    for (int row = 0; row < labels.size(); row++) {
      records.add(
          new RowRecord(
              handlings.computeIfAbsent(labels.get(row), handling),
              batches.get(row).toLowerCase(Locale.ROOT),
              units.get(row),
              guides.isEmpty() ? "" : guides.get(row)));
    }
    StudyPart part =
        new StudyPart(
            origin,
            DataTable.lazy(values, table.rows())
                .placedBy(row -> table.place(row, origin.description())),
            DataTable.lazy(others, table.rows()),
            records);
    return handlings.containsKey(RowLabel.LEFT_OUT)
        ? part.select(
            IntStream.range(0, labels.size())
                .filter(row -> labels.get(row) != RowLabel.LEFT_OUT)
                .toArray())
        : part;
  }

  /** Returns labels with each empty one replaced by the one above it. */
  static List<String> filledDown(List<String> written) {
    List<String> filled = new ArrayList<>(written);
    for (int row = 1; row < filled.size(); row++) {
      filled.set(row, filled.get(filled.get(row).isEmpty() ? row - 1 : row));
    }
    return filled;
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
