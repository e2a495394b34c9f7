package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the complete rows, and says what the others cost. */
@Internal
public final class MissingRows {
  /** Past this share of lost rows, the columns to blame are named. */
  private static final double MUCH = 0.2;

  private final StudyTable table;
  private final List<CodedColumn> columns;

  /** The number of empty cells in each row. */
  private final int[] gaps;

  /** Takes the rows, and the columns that must be filled. */
  public MissingRows(StudyTable table, List<CodedColumn> columns) {
    this.table = table;
    this.columns = columns;
    gaps = new int[table.rows()];
    for (CodedColumn column : columns) {
      for (int row = 0; row < gaps.length; row++) {
        gaps[row] += Double.isNaN(column.values()[row]) ? 1 : 0;
      }
    }
  }

  /** Returns the rows that have every value. */
  public int[] complete() {
    return IntStream.range(0, gaps.length).filter(row -> gaps[row] == 0).toArray();
  }

  /** Returns how many rows are lost and how to keep more, or nothing if none are. */
  public Optional<Warning> loss() {
    int lost = gaps.length - complete().length;
    List<CodedColumn> worst =
        columns.stream()
            .filter(column -> Arrays.stream(column.values()).anyMatch(Double::isNaN))
            .sorted(Comparator.comparingInt(column -> Summary.of(column.values()).n()))
            .toList();
    int[] left = gaps.clone();
    List<String> blamed = new ArrayList<>();
    long stillLost = lost;
    while (stillLost > MUCH * gaps.length && blamed.size() < worst.size()) {
      double[] values = worst.get(blamed.size()).values();
      blamed.add(worst.get(blamed.size()).name());
      Arrays.setAll(left, row -> left[row] - (Double.isNaN(values[row]) ? 1 : 0));
      stillLost = Arrays.stream(left).filter(count -> count > 0).count();
    }
    String cure =
        blamed.isEmpty() || blamed.size() > columns.size() - 2
            ? ""
            : " With "
                + Words.quoted(blamed)
                + " left out by --leave-out, "
                + Words.count(gaps.length - stillLost, "row")
                + " would be complete.";
    return lost == 0
        ? Optional.empty()
        : Optional.of(
            WarningCode.ROWS_LEFT_OUT.about(
                blamed,
                "The graph uses only complete rows, which leaves out "
                    + Words.whole(lost)
                    + " of the "
                    + Words.count(gaps.length, "row")
                    + " for a missing value."
                    + cure));
  }

  /**
   * Returns the targets whose rows are lost clearly more or less often than untreated ones, and
   * warns of them. The rows that are left may hide a response. A row with no value but its doses
   * was not run, and does not count.
   */
  public Set<String> unequallyLost(List<Warning> notes) {
    Map<List<String>, Summary> losses = new LinkedHashMap<>();
    for (int row = 0; row < gaps.length; row++) {
      if (gaps[row] < columns.size() - table.record(row).handling().dosed().size()) {
        losses.merge(
            table.record(row).handling().targets(),
            new Summary(1, Math.min(1, gaps[row]), 0),
            Summary::plus);
      }
    }
    Summary untreated = losses.getOrDefault(List.of(), Summary.EMPTY);
    Set<String> targets = new TreeSet<>();
    losses.forEach(
        (moved, own) -> {
          if (!moved.isEmpty()) {
            UnequalMissing.between(own, "its rows", untreated, "the untreated ones", losses.size())
                .ifPresent(
                    shares -> {
                      targets.addAll(moved);
                      notes.add(
                          WarningCode.UNEQUAL_MISSING.about(
                              moved,
                              "The arm "
                                  + Words.quote(String.join("+", moved))
                                  + " has a value"
                                  + shares));
                    });
          }
        });
    return targets;
  }
}
