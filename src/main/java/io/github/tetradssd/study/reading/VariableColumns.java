package io.github.tetradssd.study.reading;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.StatusColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells which columns are variables, where no graph says so. */
final class VariableColumns {
  private static final int MOST_TIMES = 12;

  private VariableColumns() {}

  /**
   * Returns the columns that a search takes: those of the separate observations, or else those of
   * the experiments' tables that have no other role.
   */
  static List<String> toSearch(List<Source> sources, TableOptions options) {
    Optional<Source> observed = observed(sources);
    return observed
        .map(source -> unnamed(source, options))
        .orElseGet(
            () ->
                withoutRoles(
                    sources.stream()
                        .filter(source -> !(source instanceof Source.OneExperiment))
                        .toList(),
                    options));
  }

  /**
   * Returns the columns that have no other role: those of the separate observations, or else of the
   * first experiments.
   */
  static List<String> toLearn(List<Source> sources, TableOptions options) {
    return withoutRoles(
        observed(sources).or(() -> sources.stream().findFirst()).stream().toList(), options);
  }

  private static Optional<Source> observed(List<Source> sources) {
    return sources.stream().filter(Source.Observed.class::isInstance).findFirst();
  }

  /** Returns the columns that the user has not named for a role. */
  private static List<String> unnamed(Source source, TableOptions options) {
    List<String> columns = new ArrayList<>(source.data().variables());
    columns.removeAll(options.batchColumns().among(columns));
    columns.removeAll(options.unitColumns().among(columns));
    return columns;
  }

  private static List<String> withoutRoles(List<Source> sources, TableOptions options) {
    Set<String> found = new LinkedHashSet<>();
    for (Source source : sources) {
      List<String> columns = unnamed(source, options);
      if (source.data() instanceof DataTable table) {
        columns.removeAll(
            new StatusColumns(table, new TargetLabels(columns, options.targetMap(), List.of()))
                .columns());
        columns.removeIf(
            column ->
                recordsHandling(column, table, source)
                    || namesRows(column, table)
                    || isTimePoint(column, source));
      }
      found.addAll(columns);
    }
    return List.copyOf(found);
  }

  /** Among observations, a column such as "treatment" is a variable like any other. */
  private static boolean recordsHandling(String column, DataTable table, Source source) {
    return !(source instanceof Source.Observed)
        && ((source instanceof Source.Labelled labelled
                && NameMatcher.simplify(column)
                    .equals(NameMatcher.simplify(labelled.targetColumn())))
            || Stream.of(SheetColumn.values())
                .anyMatch(
                    kind ->
                        column.matches(
                            "(?i)" + Words.id(kind).replace("-", ".") + "( \\(sheet\\))?"))
            || ((ColumnNames.isTreatment(column) || ColumnNames.isGuide(column))
                && table.readable(column).orElse(null) instanceof Column.Categories));
  }

  /**
   * A few times at which an experiment's rows were measured are batches. Among observations, time
   * is a variable like any other.
   */
  static boolean isTimePoint(String column, Source source) {
    return ColumnNames.isTime(column)
        && !(source instanceof Source.Observed)
        && source.data() instanceof DataTable table
        && table
            .readable(column)
            .filter(
                own ->
                    own.couldBeLabels()
                        && Grouping.ofLabels(own).count() <= Math.min(MOST_TIMES, own.size() / 4))
            .isPresent();
  }

  private static boolean namesRows(String column, DataTable table) {
    return (ColumnNames.isBatch(column)
            || ColumnNames.isUnit(column)
            || ColumnNames.isReplicate(column)
            || NameMatcher.isIdentifier(column))
        && table.readable(column).filter(Column::couldBeLabels).isPresent();
  }
}
