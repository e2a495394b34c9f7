package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.StudyGroups;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes each unit one row of each arm, so that rows which are not independent do not count as
 * though they were.
 */
final class Replicates {
  private Replicates() {}

  /**
   * Averages the rows of each unit that were handled alike. A unit that was measured in several
   * arms then becomes a batch, so that its rows are compared only with each other.
   */
  static List<StudyPart> oneRowEach(
      List<StudyPart> parts, ColumnRoles roles, TableOptions options, List<Warning> notes) {
    List<String> columns = roles.having(Role.UNIT);
    if (columns.isEmpty()) {
      return parts;
    }
    List<StudyPart> averaged =
        parts.stream()
            .map(
                part ->
                    part.origin().observational() && options.isDetected(Role.UNIT)
                        ? part
                        : averaged(part, columns, options, notes))
            .toList();
    StudyTable experiments =
        StudyTable.of(
            averaged.stream().filter(part -> !part.origin().observational()).toList(), List.of());
    if (experiments.rows() == 0
        || !groups(experiments, parts.get(0).values().variables()).arePaired(units(experiments))) {
      return averaged;
    }
    notes.add(
        WarningCode.BATCHES.saying(
            "The same sample IDs occur in several arms, with values that are clearly alike, so each"
                + " sample's rows are compared only with each other."));
    Set<String> paired = new HashSet<>();
    Map<String, String> firstArm = new HashMap<>();
    for (int row = 0; row < experiments.rows(); row++) {
      RowRecord own = experiments.record(row);
      if (!own.unit().isEmpty()
          && !firstArm
              .computeIfAbsent(inBatch(own), unit -> own.handling().label())
              .equals(own.handling().label())) {
        paired.add(inBatch(own));
      }
    }
    return averaged.stream()
        .map(
            part ->
                part.origin().observational()
                    ? part
                    : part.inBatches(
                        row ->
                            paired.contains(inBatch(part.records().get(row)))
                                ? inBatch(part.records().get(row))
                                : part.records().get(row).batch()))
        .toList();
  }

  /**
   * A sample's replicates may have been spread over several batches, but a well of another plate is
   * another well.
   */
  private static StudyPart averaged(
      StudyPart part, List<String> columns, TableOptions options, List<Warning> notes) {
    StudyTable rows = StudyTable.of(List.of(part), List.of());
    StudyGroups groups = groups(rows, part.values().variables());
    boolean acrossBatches =
        columns.stream().noneMatch(ColumnNames.WELL::fits)
            && (!options.isDetected(Role.UNIT) || groups.spanBatches(units(rows)));
    Grouping samples = (acrossBatches ? rows.arms() : groups.cells()).and(units(rows));
    if (samples.count() == rows.rows()) {
      return part;
    }
    notes.add(
        WarningCode.REPLICATES.saying(
            "In "
                + part.origin().description()
                + ", the rows of each unit were averaged: "
                + Words.count(rows.rows(), "row")
                + " became "
                + Words.count(samples.count(), "unit")
                + "."));
    return part.averaged(samples);
  }

  private static StudyGroups groups(StudyTable rows, List<String> variables) {
    return new StudyGroups(
        rows, () -> rows.values(variables.stream().filter(rows::has).toList()), rows.batches());
  }

  private static Grouping units(StudyTable rows) {
    return Grouping.ofLabels(
        IntStream.range(0, rows.rows()).mapToObj(row -> rows.record(row).unit()).toList());
  }

  private static String inBatch(RowRecord row) {
    return row.batch() + "/" + row.unit();
  }
}
