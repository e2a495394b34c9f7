package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;

/**
 * Finds the rows that were given more than once, as when a file is named twice or holds an earlier
 * round again. Counted twice, they would double their own noise into evidence.
 */
@Internal
public final class RepeatedRows {
  /** Rows are compared on this many variables at most. */
  private static final int COMPARED = 64;

  /** Two files are the same if chance would make them agree less often than this. */
  private static final double CHANCE = 1e-5;

  private static final int FEWEST = 3;

  /** One row, known by the values in each half of its columns. */
  private record Row(int number, long left, long right, boolean measured) {
    long key() {
      return 31 * left + right;
    }
  }

  private RepeatedRows() {}

  /**
   * Returns a table with such rows once, and names them. An experiment's row stays before an
   * observation.
   *
   * @param pooled whether all rows enter one analysis; if not, the same rows may be the
   *     observations and the controls of several experiments
   */
  public static StudyTable once(
      StudyTable table, List<String> variables, boolean pooled, List<Warning> notes) {
    List<List<Row>> files = new ArrayList<>();
    int first = 0;
    List<List<Row>> observed = new ArrayList<>();
    for (StudyTable file : table.byOrigin().values()) {
      if (!file.origin(0).observational()) {
        files.add(rows(file, first, variables, pooled));
      } else if (pooled) {
        observed.add(rows(file, first, variables, true));
      }
      first += file.rows();
    }
    files.addAll(observed);
    SortedMap<Integer, Integer> originals = new TreeMap<>();
    findSingleRows(files.stream().flatMap(List::stream).toList(), originals);
    for (int later = 1; later < files.size(); later++) {
      for (List<Row> earlier : files.subList(0, later)) {
        findWholeFile(earlier, files.get(later), originals);
      }
    }
    originals.keySet().stream()
        .collect(
            Collectors.groupingBy(
                row -> table.origin(row).number(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            rows ->
                notes.add(
                    WarningCode.REPEATED_ROWS.saying(
                        Words.capitalised(Words.count(rows.size(), "row"))
                            + " were given twice, and count only once. The first is "
                            + Stream.of(rows.get(0), originals.getOrDefault(rows.get(0), 0))
                                .map(table::place)
                                .distinct()
                                .collect(Collectors.joining(", which repeats "))
                            + ". Check that the right files were given.")));
    return originals.isEmpty()
        ? table
        : StudyTable.concat(
            List.of(
                StudyTable.of(List.of(), table.matrices()),
                table.select(
                    IntStream.range(0, table.rows())
                        .filter(row -> !originals.containsKey(row))
                        .toArray())));
  }

  /**
   * Finds rows that are copies. Rows that agree by chance would agree far more often in just half
   * their columns. If that is not seen, the rows that agree in all columns are copies.
   */
  private static void findSingleRows(List<Row> rows, Map<Integer, Integer> originals) {
    Collection<List<Row>> kinds = rows.stream().collect(Collectors.groupingBy(Row::key)).values();
    Map<Long, Long> halves =
        kinds.stream()
            .flatMap(same -> Stream.of(same.get(0).left, same.get(0).right))
            .collect(Collectors.groupingBy(half -> half, Collectors.counting()));
    List<List<Row>> repeated = kinds.stream().filter(same -> same.size() > 1).toList();
    long telling =
        repeated.stream()
            .map(same -> same.get(0))
            .filter(
                row ->
                    row.measured
                        && halves.getOrDefault(row.left, 0L) == 1
                        && halves.getOrDefault(row.right, 0L) == 1)
            .count();
    if (telling >= FEWEST && 2 * telling >= repeated.size()) {
      repeated.forEach(
          same ->
              same.stream().skip(1).forEach(row -> originals.put(row.number, same.get(0).number)));
    }
  }

  /**
   * Discrete or coarse rows often agree, so there one file must begin with all of another, or hold
   * just its rows in any order.
   */
  private static void findWholeFile(
      List<Row> earlier, List<Row> later, Map<Integer, Integer> originals) {
    int size = Math.min(earlier.size(), later.size());
    boolean inOrder =
        IntStream.range(0, size).allMatch(i -> earlier.get(i).key() == later.get(i).key());
    if (!inOrder
        && (earlier.size() != later.size()
            || earlier.stream().mapToLong(Row::key).sum()
                != later.stream().mapToLong(Row::key).sum())) {
      return;
    }
    Map<Long, List<Row>> kinds =
        earlier.stream().limit(size).collect(Collectors.groupingBy(Row::key));
    double logChance = inOrder ? 0 : Gamma.logGamma(size + 1);
    for (List<Row> same : kinds.values()) {
      logChance +=
          same.size() * Math.log(same.size() / (double) size)
              - (inOrder ? 0 : Gamma.logGamma(same.size() + 1));
    }
    for (Row row : logChance < Math.log(CHANCE) ? later.subList(0, size) : List.<Row>of()) {
      kinds.getOrDefault(row.key(), List.of()).stream()
          .findFirst()
          .ifPresent(same -> originals.putIfAbsent(row.number, same.number));
    }
  }

  /** A row with fewer than two values has not been run yet, and is passed over. */
  private static List<Row> rows(
      StudyTable file, int first, List<String> variables, boolean pooled) {
    List<Column> columns =
        variables.stream()
            .filter(file::has)
            .limit(COMPARED)
            .flatMap(name -> file.readable(name).stream())
            .toList();
    boolean measured =
        !file.origin(0).summarised()
            && !columns.stream().allMatch(Column.Categories.class::isInstance);
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < file.rows(); row++) {
      Handling done = file.record(row).handling();
      long role = pooled ? 0 : Objects.hash(done.targets(), done.controlFor());
      long[] halves = {role, ~role};
      int values = 0;
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        halves[i % 2] =
            Seeds.mix(
                halves[i % 2],
                column instanceof Column.Numbers numbers
                    ? Double.doubleToLongBits(numbers.values()[row])
                    : column.text(row).hashCode());
        values += column.isMissing(row) ? 0 : 1;
      }
      if (values > 1) {
        rows.add(new Row(first + row, halves[0], halves[1], measured));
      }
    }
    return rows;
  }
}
