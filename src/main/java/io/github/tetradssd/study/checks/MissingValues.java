package io.github.tetradssd.study.checks;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the rows that have any value, says how many of their cells are empty, and checks that no
 * arm lost more.
 */
@Internal
public final class MissingValues {
  private final StudyTable table;
  private final List<CodedColumn> columns;
  private final List<CodedColumn> incomplete;

  /** The rows in which anything was measured. */
  private final int[] measured;

  /**
   * Takes the rows and their columns.
   *
   * @param covariates the columns that are only adjusted for
   * @param othersAreComplete whether there are further variables, which have no empty cell
   */
  public MissingValues(
      StudyTable table,
      List<CodedColumn> columns,
      Set<String> covariates,
      boolean othersAreComplete) {
    this.table = table;
    this.columns = columns;
    incomplete =
        columns.stream()
            .filter(column -> Arrays.stream(column.values()).anyMatch(Double::isNaN))
            .toList();
    measured =
        IntStream.range(0, table.rows())
            .filter(
                row -> othersAreComplete || incomplete.isEmpty() || wasMeasured(row, covariates))
            .toArray();
  }

  /**
   * A row that holds only its doses and covariates was never run. If every variable was set, the
   * doses are all that there is to measure.
   */
  private boolean wasMeasured(int row, Set<String> covariates) {
    Collection<String> dosed = table.record(row).handling().dosed();
    return isComplete(row)
        || columns.stream()
            .anyMatch(
                column ->
                    !Double.isNaN(column.values()[row])
                        && !dosed.contains(column.name())
                        && !covariates.contains(column.name()));
  }

  private boolean isComplete(int row) {
    return incomplete.stream().noneMatch(column -> Double.isNaN(column.values()[row]));
  }

  /** Returns the rows in which anything was measured. */
  public int[] measured() {
    return measured;
  }

  /** Returns the warning that names the other rows, if there are any. */
  public Optional<Warning> rowsLeftOut() {
    int[] empty =
        IntStream.range(0, table.rows())
            .filter(row -> Arrays.binarySearch(measured, row) < 0)
            .toArray();
    return Optional.of(empty)
        .filter(rows -> rows.length > 0)
        .map(
            rows ->
                WarningCode.ROWS_LEFT_OUT.saying(
                    "Nothing was measured in "
                        + Words.whole(rows.length)
                        + " of the "
                        + Words.count(table.rows(), "row")
                        + ", so "
                        + (rows.length == 1 ? "it is" : "they are")
                        + " left out: "
                        + table.places(rows)
                        + "."));
  }

  /** Returns the warning that counts the empty cells of the measured rows, if there are any. */
  public Optional<Warning> emptyCells() {
    Map<String, Long> counts = new LinkedHashMap<>();
    incomplete.forEach(
        column ->
            counts.put(
                column.name(),
                Arrays.stream(measured).filter(row -> Double.isNaN(column.values()[row])).count()));
    counts.values().removeIf(count -> count == 0);
    long empty = counts.values().stream().mapToLong(count -> count).sum();
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            worst ->
                WarningCode.EMPTY_CELLS.about(
                    List.copyOf(counts.keySet()),
                    Words.count(empty, "cell")
                        + (empty == 1 ? " is" : " are")
                        + " empty, in "
                        + Words.whole(
                            Arrays.stream(measured).filter(row -> !isComplete(row)).count())
                        + " of the "
                        + Words.count(measured.length, "row")
                        + ". "
                        + (counts.size() > 1
                            ? Words.quote(worst.getKey())
                                + " has the most, with "
                                + Words.whole(worst.getValue())
                            : "Only " + Words.quote(worst.getKey()) + " has any")
                        + ". Those rows are still used. That assumes that the cells are missing at"
                        + " random: whether one is empty may depend on the values that were seen,"
                        + " but not on its own value."));
  }

  /**
   * Returns the targets whose experiments lost clearly more or fewer values than the untreated
   * rows, and warns of them. The values that are left may hide a response.
   */
  public Set<String> unequallyLost(List<Warning> notes) {
    Map<List<String>, int[]> arms = new LinkedHashMap<>();
    for (int[] places :
        Grouping.of(
                incomplete.isEmpty() ? 0 : measured.length,
                i -> table.record(measured[i]).handling().targets())
            .members()) {
      arms.put(
          table.record(measured[places[0]]).handling().targets(),
          Arrays.stream(places).map(i -> measured[i]).toArray());
    }
    int[] untreated = arms.getOrDefault(List.of(), new int[0]);
    Map<String, Summary> usual = new HashMap<>();
    incomplete.forEach(column -> usual.put(column.name(), share(untreated, List.of(column))));
    int tests = arms.size() * (incomplete.size() + (incomplete.size() > 1 ? 1 : 0));
    Set<String> targets = new TreeSet<>();
    arms.remove(List.<String>of());
    arms.forEach(
        (moved, rows) -> {
          // A dose is on the run sheet, and so is not lost as a reading is.
          List<String> dosed = table.record(rows[0]).handling().dosed();
          List<CodedColumn> read =
              incomplete.stream().filter(column -> !dosed.contains(column.name())).toList();
          read.stream()
              .flatMap(
                  column ->
                      UnequalMissing.between(
                          share(rows, List.of(column)),
                          "its rows",
                          requireNonNull(usual.get(column.name())),
                          "the untreated ones",
                          tests)
                          .map(shares -> Words.quote(column.name()) + shares)
                          .stream())
              .findFirst()
              .or(
                  () ->
                      UnequalMissing.between(
                              share(rows, read),
                              "its rows",
                              share(untreated, read),
                              "the untreated ones",
                              tests)
                          .map(shares -> "a value" + shares))
              .ifPresent(
                  words -> {
                    targets.addAll(moved);
                    notes.add(
                        WarningCode.UNEQUAL_MISSING.about(
                            moved,
                            "The arm " + Words.quote(String.join("+", moved)) + " has " + words));
                  });
        });
    return targets;
  }

  /** Summarises whether each of some rows lacks any of some columns. */
  private static Summary share(int[] rows, List<CodedColumn> columns) {
    return Summary.of(
        Arrays.stream(rows)
            .mapToDouble(
                row ->
                    columns.stream().anyMatch(column -> Double.isNaN(column.values()[row])) ? 1 : 0)
            .toArray());
  }
}
