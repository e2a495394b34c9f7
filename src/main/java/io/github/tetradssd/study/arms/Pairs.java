package io.github.tetradssd.study.arms;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.study.StudyTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises individuals that were measured in several arms. */
final class Pairs {
  private Pairs() {}

  /**
   * Returns whether most treated or dosed rows are of a unit that another arm of their batch has
   * too. Units are often numbered afresh in each arm, so that counts only where a unit's rows are
   * clearly alike. A unit's further rows in one arm take no part: a run sheet that is run twice
   * repeats its numbers with their doses.
   */
  static boolean among(StudyTable table, List<String> variables, Grouping arms) {
    int[] named =
        IntStream.range(0, table.rows())
            .filter(
                row -> !table.origin(row).observational() && !table.record(row).unit().isEmpty())
            .toArray();
    int[] first =
        Grouping.of(named.length, i -> List.of(unit(table, named[i]), arms.codes()[named[i]]))
            .members()
            .stream()
            .mapToInt(same -> named[same[0]])
            .toArray();
    StudyTable rows = table.select(first);
    Grouping units = Grouping.of(first.length, row -> unit(rows, row));
    int balance =
        units.members().stream()
            .flatMapToInt(
                own ->
                    Arrays.stream(own)
                        .filter(row -> !rows.record(row).handling().isUntreated())
                        .map(row -> own.length > 1 ? 1 : -1))
            .sum();
    return balance > 0
        && Resemblance.across(
            rows.values(variables.stream().filter(rows::has).toList()),
            units,
            Grouping.of(
                first.length, row -> List.of(rows.record(row).batch(), arms.codes()[first[row]])));
  }

  private static List<String> unit(StudyTable table, int row) {
    return List.of(table.record(row).batch(), table.record(row).unit());
  }
}
