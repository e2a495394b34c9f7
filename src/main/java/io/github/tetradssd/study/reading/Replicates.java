package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;

/** Makes sure that rows which measure the same sample do not count as independent. */
final class Replicates {
  /**
   * A name that has more rows than this in an arm names a group of units, such as a library of
   * cells.
   */
  static final int MOST_REPLICATES = 20;

  private final List<Warning> notes;
  private StudyPart part;

  private Replicates(StudyPart part, List<Warning> notes) {
    this.part = part;
    this.notes = notes;
  }

  /** Averages the rows that were handled alike and share a unit, in columns that the user named. */
  static StudyPart average(StudyPart part, List<String> columns, List<Warning> notes) {
    Replicates replicates = new Replicates(part, notes);
    replicates.average(replicates.arms().and(replicates.units()), columns, "");
    return replicates.part;
  }

  /**
   * Does the same for a column that was only found by its name. Samples are often numbered afresh
   * in each arm or batch, so a shared name counts only where its rows are more alike than others.
   */
  static StudyPart averageIfAlike(StudyPart part, String column, List<Warning> notes) {
    Replicates replicates = new Replicates(part, notes);
    replicates.settle(column);
    return replicates.part;
  }

  /** Makes a batch of each repeat of the experiment, if the repeats clearly differ. */
  static StudyPart batchIfRepeatsDiffer(StudyPart part, String column, List<Warning> notes) {
    Replicates replicates = new Replicates(part, notes);
    replicates.batchIfDifferent(part.others().column(column).texts(), column);
    return replicates.part;
  }

  private void settle(String column) {
    Grouping samples = cells().and(units());
    int rows = part.records().size();
    if (units().count() == 1 || rows > MOST_REPLICATES * samples.count()) {
      batchIfDifferent(part.records().stream().map(RowRecord::unit).toList(), column);
      part = part.withoutUnits();
      return;
    }
    String cure = " If they are separate units, give --unit-column none.";
    if (samples.count() < rows) {
      if (part.origin().observational()
          || !Resemblance.within(part.values(), units(), cells(), Resemblance.LIKELY)) {
        notes.add(
            WarningCode.REPLICATES.saying(
                "In "
                    + part.origin().description()
                    + ", the sample ID under "
                    + Words.quote(column)
                    + " repeats, yet each row was taken for a separate unit. If they are technical"
                    + " replicates, name the column with --unit-column."));
        return;
      }
      average(samples, List.of(column), cure);
    }
    // Replicates may also have been spread over batches.
    if (!part.origin().observational()
        && Resemblance.across(part.values(), arms().and(units()), cells())) {
      average(arms().and(units()), List.of(column), cure);
    }
  }

  private void average(Grouping samples, List<String> columns, String cure) {
    if (samples.count() < part.records().size()) {
      notes.add(
          WarningCode.REPLICATES.saying(
              "In "
                  + part.origin().description()
                  + ", rows with the same sample ID under "
                  + Words.quoted(columns)
                  + " were averaged as technical replicates: "
                  + Words.count(part.records().size(), "row")
                  + " became "
                  + Words.count(samples.count(), "unit")
                  + "."
                  + cure));
      part = part.averaged(samples);
    }
  }

  private void batchIfDifferent(List<String> labels, String column) {
    if (!part.origin().observational()
        && Resemblance.within(
            part.values(), Grouping.ofLabels(labels), cells(), Resemblance.CLEAR)) {
      List<RowRecord> before = part.records();
      part =
          part.inBatches(
              row ->
                  before.get(row).batch().isEmpty()
                      ? labels.get(row)
                      : before.get(row).batch() + "/" + labels.get(row));
      notes.add(
          WarningCode.BATCHES.saying(
              "In "
                  + part.origin().description()
                  + ", the groups under "
                  + Words.quote(column)
                  + " clearly differ, so they were taken for batches. Name other columns, or none,"
                  + " with --batch-column."));
    }
  }

  private Grouping units() {
    return Grouping.ofLabels(part.records().stream().map(RowRecord::unit).toList());
  }

  /**
   * Groups the rows that were handled alike. Those set to different levels of a discrete target
   * were not.
   */
  private Grouping arms() {
    return Grouping.of(
        part.records().size(),
        row -> {
          Handling handling = part.records().get(row).handling();
          List<Object> key =
              new ArrayList<>(
                  List.of(
                      handling.label(),
                      handling.targets(),
                      handling.controlFor().size() == 1 ? handling.controlFor() : ""));
          for (String target : handling.targets()) {
            if (part.values().has(target)
                && part.values().readable(target).orElse(null)
                    instanceof Column.Categories levels) {
              key.add(levels.text(row));
            }
          }
          return key;
        });
  }

  /** Groups the rows of one arm in one batch. */
  private Grouping cells() {
    return arms().and(Grouping.of(part.records().size(), row -> part.records().get(row).batch()));
  }
}
