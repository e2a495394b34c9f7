package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyRows;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.checks.RepeatedRows;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a study's sources into one table. Every column's role is settled here, whichever way the
 * data came.
 */
final class StudyReader {
  private final List<String> variables;
  private final TableOptions options;
  private final List<Warning> notes;

  /** Takes the study's variables; {@code notes} receives what was assumed or left out. */
  StudyReader(List<String> variables, TableOptions options, List<Warning> notes) {
    this.variables = variables;
    this.options = options;
    this.notes = notes;
  }

  /**
   * The rows, the variables that were logged, and whether the observations are just as they were
   * given.
   */
  private record Read(
      StudyTable table,
      List<String> logged,
      RawCounts counts,
      boolean composition,
      boolean asGiven) {}

  /** Reads the sources, and sets the observations apart. */
  StudyRows read(List<Source> sources) {
    Read read = settle(sources, false);
    StudyTable table = RepeatedRows.once(read.table, variables, false, notes);
    boolean levelled = !startsWithObservations(sources) || !options.batchColumns().isDetected();
    Observations observations =
        read.asGiven
            ? sources.get(0).data()
            : ObservedRows.of(table, variables, read.logged, levelled, notes);
    if (observations.variables().isEmpty()) {
      throw new InputException(
          "There are no observations. Give them with --dataset, or name the untreated rows of the"
              + " experiments with --control-label.");
    }
    return new StudyRows(table, observations);
  }

  /** Reads the sources for a method that takes every row alike. */
  WholeStudy readWhole(List<Source> sources) {
    Read read = settle(sources, true);
    Optional<String> depth = read.counts.depth();
    List<String> covariates =
        Stream.concat(
                new TableOptions.ColumnChoice(options.covariates()).among(variables).stream(),
                depth.stream())
            .distinct()
            .toList();
    return new WholeStudy(
        read.table,
        Stream.concat(
                variables.stream()
                    .filter(
                        name ->
                            !covariates.contains(name) && !read.counts.quality().contains(name)),
                covariates.stream())
            .toList(),
        Stream.concat(read.logged.stream(), read.counts.counts().stream())
            .collect(Collectors.toSet()),
        Set.copyOf(covariates),
        depth,
        read.composition);
  }

  private static boolean startsWithObservations(List<Source> sources) {
    return !sources.isEmpty() && sources.get(0) instanceof Source.Observed;
  }

  private Read settle(List<Source> sources, boolean rowByRow) {
    List<SourceTable> tables = new ArrayList<>();
    for (Source source : sources) {
      tables.add(
          new SourceTable(
              source,
              new Origin(tables.size(), source.description(), source instanceof Source.Observed),
              variables,
              options.targetMap(),
              rowByRow,
              notes));
    }
    Handlings handlings =
        new Handlings(tables, options.treatments().spelledAs(variables), rowByRow);
    List<StudyTable.Matrix> matrices =
        tables.stream()
            .filter(table -> !table.hasRows())
            .map(table -> table.toMatrix(handlings.of(table, table.labels().get(0))))
            .toList();
    if (!matrices.isEmpty() && options.transform() == Transform.LOG) {
      throw new InputException("--transform needs the rows themselves, not a covariance matrix.");
    }
    checkNamedColumns(tables);
    tables.removeIf(table -> !table.hasRows());

    List<List<String>> batchColumns = batchColumns(tables);
    List<List<String>> unitColumns = new ArrayList<>();
    List<StudyPart> parts = new ArrayList<>();
    for (SourceTable table : tables) {
      List<String> batches = table.take(batchColumns.get(parts.size()));
      unitColumns.add(
          options.unitColumns().isDetected()
              ? unitColumn(table)
              : options.unitColumns().among(table.columns()));
      parts.add(
          table.toPart(
              label -> handlings.of(table, label),
              batches,
              table.take(unitColumns.get(parts.size()))));
    }
    explainBatches(parts, batchColumns);

    List<StudyPart> raw = ValuesAtLimit.fill(parts, variables, options.limits(), notes);
    RawCounts counts =
        rowByRow && matrices.isEmpty() ? RawCounts.in(raw, variables, options) : RawCounts.NONE;

    List<String> plain = counts.others(variables);
    List<StudyPart> filled =
        rowByRow && options.transform() != Transform.NONE
            ? MisleadingScales.withoutFalseZeros(counts.scaled(raw, notes), plain, notes)
            : counts.scaled(raw, notes);
    boolean composition =
        rowByRow
            && MisleadingScales.isComposition(
                raw,
                plain.stream().filter(name -> !options.covariates().contains(name)).toList(),
                notes);
    Map<String, Double> logged =
        Logarithms.choose(
            filled, plain, matrices.isEmpty() ? options.transform() : Transform.NONE, notes);
    List<StudyPart> settled = new ArrayList<>();
    for (StudyPart part : filled) {
      settled.add(withUnitsSettled(Logarithms.take(part, logged), unitColumns.get(settled.size())));
    }
    boolean asGiven =
        startsWithObservations(sources)
            && (parts.isEmpty()
                || !parts.get(0).origin().observational()
                || (settled.get(0).values() == parts.get(0).values()
                    && (options.batchColumns().isDetected() || batchColumns.get(0).isEmpty())));
    return new Read(
        StudyTable.of(settled, matrices),
        List.copyOf(logged.keySet()),
        counts,
        composition,
        asGiven);
  }

  /**
   * A plan has only the observations, and its settings may name columns of the experiments to come.
   */
  private void checkNamedColumns(List<SourceTable> tables) {
    for (TableOptions.ColumnChoice choice :
        List.of(options.batchColumns(), options.unitColumns())) {
      for (String name : choice.names()) {
        if (tables.stream()
            .allMatch(table -> new NameMatcher(table.columns(), "").find(name).isEmpty())) {
          String option = choice == options.batchColumns() ? "--batch-column" : "--unit-column";
          if (tables.stream().anyMatch(table -> !(table.source() instanceof Source.Observed))) {
            throw new NameMatcher(
                    tables.stream().flatMap(table -> table.columns().stream()).toList(),
                    "any of the study's tables")
                .missing(name, option + ": the column");
          }
          notes.add(
              WarningCode.UNUSED_SETTING.saying(
                  option
                      + " has no effect on the observations, which have no column "
                      + Words.quote(name)
                      + "."));
        }
      }
    }
  }

  /** Files can be compared batch by batch only on the columns that they share. */
  private List<List<String>> batchColumns(List<SourceTable> tables) {
    List<List<String>> found =
        tables.stream()
            .map(
                table ->
                    options.batchColumns().isDetected()
                        ? table.called(
                            name ->
                                ColumnNames.isBatch(name)
                                    || VariableColumns.isTimePoint(name, table.source()))
                        : options.batchColumns().among(table.columns()))
            .map(
                columns ->
                    columns.stream().sorted(Comparator.comparing(NameMatcher::simplify)).toList())
            .toList();
    List<Set<String>> spellings =
        IntStream.range(0, tables.size())
            .filter(
                i ->
                    !found.get(i).isEmpty() && !(tables.get(i).source() instanceof Source.Observed))
            .mapToObj(
                i -> found.get(i).stream().map(NameMatcher::simplify).collect(Collectors.toSet()))
            .toList();
    boolean separateControls =
        tables.stream().anyMatch(table -> table.source() instanceof Source.ControlRows);
    return found.stream()
        .map(
            columns -> {
              List<String> shared =
                  columns.stream()
                      .filter(
                          column ->
                              spellings.stream()
                                  .allMatch(each -> each.contains(NameMatcher.simplify(column))))
                      .toList();
              return separateControls && !shared.isEmpty() ? shared : columns;
            })
        .toList();
  }

  /**
   * Of several such columns, the one that joins the most rows is the safest, unless it names only a
   * few large groups.
   */
  private static List<String> unitColumn(SourceTable table) {
    int rows = table.labels().size();
    return table.called(ColumnNames::isUnit).stream()
        .min(
            Comparator.comparing((String column) -> table.namesUnder(column) == rows)
                .thenComparing(
                    column -> rows > Replicates.MOST_REPLICATES * table.namesUnder(column))
                .thenComparingInt(table::namesUnder))
        .stream()
        .toList();
  }

  private void explainBatches(List<StudyPart> parts, List<List<String>> columns) {
    List<Integer> experiments =
        IntStream.range(0, parts.size())
            .filter(i -> !parts.get(i).origin().observational() && !columns.get(i).isEmpty())
            .boxed()
            .toList();
    List<String> names =
        experiments.stream()
            .flatMap(i -> parts.get(i).records().stream())
            .map(RowRecord::batch)
            .toList();
    if (options.batchColumns().isDetected() && Grouping.ofLabels(names).count() < names.size()) {
      notes.add(
          WarningCode.BATCHES.saying(
              "Batches were taken from "
                  + Words.quoted(
                      experiments.stream()
                          .flatMap(i -> columns.get(i).stream())
                          .distinct()
                          .toList())
                  + ", and rows are compared only within their batch. Name other columns, or none,"
                  + " with --batch-column."));
    }
  }

  private StudyPart withUnitsSettled(StudyPart part, List<String> columns) {
    StudyPart settled =
        columns.isEmpty()
            ? part
            : options.unitColumns().isDetected()
                ? Replicates.averageIfAlike(part, columns.get(0), notes)
                : Replicates.average(part, columns, notes);
    for (String column :
        options.batchColumns().isDetected() && !part.origin().observational()
            ? part.others().variables()
            : List.<String>of()) {
      if (ColumnNames.isReplicate(column)
          && settled.others().readable(column).filter(Column::couldBeLabels).isPresent()) {
        settled = Replicates.batchIfRepeatsDiffer(settled, column, notes);
      }
    }
    return settled;
  }
}
