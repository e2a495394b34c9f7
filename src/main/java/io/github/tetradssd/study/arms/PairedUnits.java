package io.github.tetradssd.study.arms;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises individuals that were measured in both arms of an experiment. */
final class PairedUnits {
  private PairedUnits() {}

  /**
   * Units are often numbered afresh in each arm, so a shared name counts only where its rows are
   * clearly alike.
   */
  static boolean arePaired(ExperimentData data, StudyTable first, StudyTable second) {
    if (first.record(0).unit().isEmpty()
        || second.record(0).unit().isEmpty()
        || second.origin(0).observational()) {
      return false;
    }
    Set<String> units =
        IntStream.range(0, first.rows())
            .mapToObj(row -> first.record(row).unit())
            .collect(Collectors.toSet());
    if (2
            * IntStream.range(0, second.rows())
                .filter(row -> units.contains(second.record(row).unit()))
                .count()
        <= first.rows()) {
      return false;
    }
    StudyTable both = StudyTable.concat(List.of(first, second));
    boolean paired =
        Resemblance.across(
            both.values(
                Stream.concat(Stream.of(data.target()), data.neighbors().stream())
                    .filter(both::has)
                    .toList()),
            Grouping.ofLabels(
                IntStream.range(0, both.rows()).mapToObj(row -> both.record(row).unit()).toList()),
            Grouping.of(both.rows(), row -> List.of(row < first.rows(), both.record(row).batch())));
    if (paired) {
      data.warn(
          WarningCode.BATCHES,
          List.of(),
          "has the same sample IDs in both arms, with values that are clearly alike, so it was"
              + " analysed in pairs.");
    }
    return paired;
  }
}
