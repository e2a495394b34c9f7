package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.RobustSpread;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the few rows whose values are so far from their arm's that each could make or turn an edge
 * by itself.
 */
@Internal
public final class ExtremeRows {
  /** A value is extreme at this many robust standard deviations from its arm's median. */
  private static final double FAR = 8;

  /** If more than this share of the rows are extreme, they are the data's tails and no mistakes. */
  private static final double FEW = 0.01;

  private static final int ALWAYS_FEW = 3;
  private static final int FEWEST_IN_ARM = 5;

  private ExtremeRows() {}

  /** Returns the rows to keep, and names any others. The columns are complete. */
  public static int[] ordinary(StudyTable table, List<CodedColumn> columns, List<Warning> notes) {
    List<int[]> arms =
        Grouping.of(
                table.rows(),
                row ->
                    List.of(
                        table.record(row).batch(),
                        table.origin(row).number(),
                        table.record(row).handling().label()))
            .members()
            .stream()
            .filter(rows -> rows.length >= FEWEST_IN_ARM)
            .toList();
    List<BitSet> found =
        Parallel.map(
            columns,
            column ->
                column.variable().isDiscrete() ? new BitSet() : extreme(column.values(), arms));
    BitSet extreme = new BitSet();
    found.forEach(extreme::or);
    List<String> names =
        IntStream.range(0, columns.size())
            .filter(i -> !found.get(i).isEmpty())
            .mapToObj(i -> columns.get(i).name())
            .toList();
    boolean few = extreme.cardinality() <= Math.max(ALWAYS_FEW, FEW * table.rows());
    if (!extreme.isEmpty()) {
      notes.add(
          WarningCode.OUTLIER.about(
              names,
              "There are outliers in "
                  + Words.list(names)
                  + ", far from the other rows that were handled alike: "
                  + table.places(extreme.stream().toArray())
                  + (few
                      ? ". One such row can make or turn an edge, so these rows are left out."
                          + " Correct them if they are slips."
                      : ". They are too many to be slips, so they were kept, and they may decide"
                          + " the edges of those variables. Check them, or try --transform"
                          + " log.")));
    }
    return IntStream.range(0, table.rows()).filter(row -> !few || !extreme.get(row)).toArray();
  }

  /**
   * An arm is judged by its own spread or by that of all arms, whichever is wider: a wide dose
   * widens its effects too.
   */
  private static BitSet extreme(double[] values, List<int[]> arms) {
    BitSet rows = new BitSet();
    List<double[]> byArm =
        arms.stream().map(arm -> new Column.Numbers(values).select(arm).values()).toList();
    if (byArm.stream().noneMatch(ExtremeRows::standsOut)) {
      return rows;
    }
    List<double[]> distances = byArm.stream().map(RobustSpread::distances).toList();
    double usual = RobustSpread.sd(distances.stream().flatMapToDouble(Arrays::stream).toArray());
    // The spread of a few rows is often far too small by chance.
    double far = FAR * (1 + Math.pow(10.0 / arms.stream().mapToInt(arm -> arm.length).sum(), 2));
    for (int arm = 0; arm < arms.size() && usual > 0; arm++) {
      double limit = far * Math.max(usual, RobustSpread.sd(distances.get(arm)));
      for (int i = 0; i < arms.get(arm).length; i++) {
        rows.set(arms.get(arm)[i], distances.get(arm)[i] > limit);
      }
    }
    return rows;
  }

  /**
   * A quick test that spares most columns their medians. One value among n can be at most about
   * sqrt(n) ordinary SDs out.
   */
  private static boolean standsOut(double[] values) {
    Summary all = Summary.of(values);
    double limit = Math.min(4.5, 0.5 * Math.sqrt(all.n())) * Math.sqrt(all.squares() / all.n());
    return Arrays.stream(values).anyMatch(value -> Math.abs(value - all.mean()) > limit);
  }
}
