package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Looks for values and columns that can be read, but that are probably not what the method needs.
 */
@Internal
public final class DataChecks {

  private static final int FEWEST_ROWS = 5;

  /** A column with at most this many whole values may hold codes. */
  private static final int FEW_VALUES = 7;

  private DataChecks() {}

  /**
   * Checks observational data.
   *
   * @param variables the graph's variables
   * @param needed those that a plan reads
   */
  public static List<Warning> ofObservations(
      MatchedData data, List<String> variables, List<String> needed) {
    List<Warning> warnings = new ArrayList<>();
    if (data.isStandardised()) {
      warnings.add(
          WarningCode.STANDARD_UNITS.saying(
              "The data are correlations, so each spread is in SDs of its variable. Multiply it by"
                  + " the variable's standard deviation to get its own units."));
    }
    if (data.source() instanceof DataTable table) {
      List<String> columns = data.columnsOf(table.isSmall() ? variables : needed);
      Parallel.map(columns, table::readable); // parses them on every core
      warnings.addAll(MissingCodes.in(table::readable, columns, "The data"));
      warnings.addAll(ofColumns(table, columns, data.columnsOf(needed)));
    }
    return warnings;
  }

  /** Warns if data that should be observational record interventions. */
  public static Optional<Warning> ofTargets(
      DataTable table, Collection<String> variables, Map<String, String> targetMap) {
    return Optional.of(TargetColumns.amongObservations(table, variables, targetMap))
        .filter(columns -> !columns.isEmpty())
        .map(
            columns ->
                WarningCode.NOT_OBSERVATIONAL.about(
                    columns,
                    "The data should be observational, but they seem to record interventions in "
                        + Words.quoted(columns)
                        + ". Rows from experiments distort the graph and the sample sizes; keep"
                        + " only the rows without any."));
  }

  private static List<Warning> ofColumns(
      DataTable table, List<String> columns, List<String> needed) {
    List<Warning> warnings = new ArrayList<>();
    for (String name : columns) {
      if (table.readable(name).orElse(null) instanceof Column.Numbers numbers
          && isRowNumber(name, numbers.values())) {
        warnings.add(
            WarningCode.ROW_NUMBER.about(
                List.of(name),
                "The column "
                    + Words.quote(name)
                    + " looks like a row number or an ID, yet it is a variable of the graph. If it"
                    + " is not a measurement, remove it and search again."));
      }
    }
    warnings.addAll(fewValues(table, needed));
    CategoryCodes.check(table, columns).ifPresent(warnings::add);
    return warnings;
  }

  private static List<Warning> fewValues(DataTable table, List<String> columns) {
    Map<String, Long> coded = new LinkedHashMap<>();
    for (String name : table.rows() < 4 * FEW_VALUES ? List.<String>of() : columns) {
      if (table.readable(name).orElse(null) instanceof Column.Numbers numbers
          && numbers.couldBeLabels()) {
        coded.put(
            name,
            Arrays.stream(numbers.values())
                .filter(Double::isFinite)
                .distinct()
                .limit(FEW_VALUES + 1L)
                .count());
      }
    }
    coded.values().removeIf(count -> count < 2 || count > FEW_VALUES);
    return coded.isEmpty()
        ? List.of()
        : List.of(
            WarningCode.FEW_VALUES.about(
                List.copyOf(coded.keySet()),
                "Only a few whole numbers occur in "
                    + Words.list(coded.keySet())
                    + ". They were taken for measurements; if they are categories, make them"
                    + " discrete with --numCategories "
                    + Collections.max(coded.values())
                    + "."));
  }

  /** Whole numbers that never repeat, and that leave few gaps or go by an identifier's name. */
  private static boolean isRowNumber(String name, double[] values) {
    for (double value : values) {
      if (value != Math.rint(value)) {
        return false;
      }
    }
    DoubleSummaryStatistics all = Arrays.stream(values).distinct().summaryStatistics();
    return values.length >= 2 * FEWEST_ROWS
        && all.getCount() == values.length
        && (all.getMax() - all.getMin() < 1.25 * values.length || ColumnNames.ID.fits(name));
  }

  /**
   * Warns of row numbers and codes, of rows that form a series, and of unused labels that look like
   * batches.
   */
  public static void ofStudy(StudyTable table, List<String> variables, List<Warning> notes) {
    notes.addAll(ofColumns(table.values(variables), variables, variables));
    for (StudyTable file : table.byOrigin().values()) {
      RowOrder.check(file, variables).ifPresent(notes::add);
      Grouping arms =
          Grouping.of(
              file.rows(),
              row -> List.of(file.record(row).batch(), file.record(row).handling().label()));
      for (String column : file.otherColumns()) {
        if (file.labels(column)
            .filter(
                labels ->
                    Resemblance.within(
                        file.values(variables), Grouping.ofLabels(labels), arms, Resemblance.CLEAR))
            .isPresent()) {
          notes.add(
              WarningCode.UNUSED_COLUMN.about(
                  List.of(column),
                  "In "
                      + file.origin(0).description()
                      + ", rows that share a value of "
                      + Words.quote(column)
                      + " are clearly alike, which can look like edges. If it names batches, give"
                      + " it with --batch-column."));
        }
      }
    }
  }
}
