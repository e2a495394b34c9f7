package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The untreated rows of a study as one plain table, for a search and a plan, which know nothing of
 * batches.
 */
final class ObservedRows {
  /**
   * With fewer rows than this in a batch on average, removing its mean would remove much of the
   * signal too.
   */
  private static final int FEWEST_PER_BATCH = 5;

  private ObservedRows() {}

  /**
   * Returns the separate observations, or else every untreated row.
   *
   * @param levelled whether to give every batch the same means, so that the batch is no hidden
   *     common cause
   */
  static DataTable of(
      StudyTable study,
      List<String> variables,
      List<String> logged,
      boolean levelled,
      List<Warning> notes) {
    boolean separate = study.rows() > 0 && study.origin(0).observational();
    StudyTable rows =
        separate
            ? study.byOrigin().get(study.origin(0).number())
            : study.where(Handling::isUntreated).withoutMatrices();
    if (rows == null || rows.rows() == 0) {
      return DataTable.lazy(Map.of(), 0);
    }
    DataTable table = rows.values(variables.stream().filter(rows::has).toList());
    Grouping batches =
        Grouping.of(rows.rows(), row -> List.of(rows.origin(row), rows.record(row).batch()));
    if (levelled && batches.count() > 1) {
      boolean possible = rows.rows() >= FEWEST_PER_BATCH * batches.count();
      notes.add(
          WarningCode.BATCHES.saying(
              "The observations come from "
                  + Words.whole(batches.count())
                  + " batches"
                  + (possible
                      ? ", whose means were made equal."
                      : ", which are too small to make their means equal. Differences between them"
                          + " can look like edges.")));
      table = possible ? levelled(table, batches) : table;
    }
    return table.marking(logged, ColumnMark.LOGGED);
  }

  private static DataTable levelled(DataTable table, Grouping batches) {
    Map<String, Supplier<Column>> columns = new HashMap<>();
    for (String name : table.variables()) {
      columns.put(
          name,
          () -> {
            if (!(table.column(name) instanceof Column.Numbers numbers)) {
              return table.column(name);
            }
            double mean = Summary.of(numbers.values()).mean();
            return new Column.Numbers(
                Arrays.stream(batches.centre(numbers.values())).map(gap -> mean + gap).toArray());
          });
    }
    return table.with(columns);
  }

  /** Returns whether the separate observations come from batches that clearly differ. */
  static boolean batchesDiffer(StudyTable study, List<String> variables) {
    if (study.rows() == 0 || !study.origin(0).observational()) {
      return false;
    }
    StudyTable rows = requireNonNull(study.byOrigin().get(study.origin(0).number()));
    return rows.batches().count() > 1
        && Resemblance.within(
            rows.values(variables.stream().filter(rows::has).toList()),
            rows.batches(),
            Grouping.whole(rows.rows()),
            Resemblance.CLEAR);
  }
}
