package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.RobustSpread;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a few extreme rows, such as a lost decimal point or a failed well, by Rosner's generalised
 * ESD test (1983). One edge's test is withheld if they decide it. A whole graph cannot be learned
 * again for each, so it leaves out only the rows that are too far out to be sound.
 */
@Internal
public final class Outliers implements RowCheck {
  /** The chance of calling any row of a sound column extreme. Most such rows decide nothing. */
  private static final double FALSE_FINDING = 0.005;

  /**
   * If more rows than this are extreme, or more than an eighth of all, the distribution is taken to
   * be skewed.
   */
  private static final int MOST = 25;

  /**
   * Up to this many extreme rows can hide each other, by widening the spread that they are judged
   * by.
   */
  private static final int MOST_HIDDEN = 8;

  /**
   * With more rows than this, a few extreme ones cannot widen the spread enough to hide each other.
   */
  private static final int TOO_MANY_TO_HIDE = 1_000;

  /**
   * A row is left out of the graph if it lies this many standard deviations from its arm's mean.
   */
  private static final double FAR_OUT_SDS = 8;

  /** If more than this share of the rows are that far out, they are the data's tails. */
  private static final double FEW = 0.01;

  private static final int ALWAYS_FEW = 3;
  private static final int FEWEST_IN_ARM = 5;

  /** Returns the rows to learn a graph from, and names any others. */
  public static int[] ordinary(StudyTable table, List<CodedColumn> columns, List<Warning> notes) {
    Grouping arms =
        Grouping.of(
            table.rows(),
            row ->
                List.of(
                    table.record(row).batch(),
                    table.origin(row).number(),
                    table.record(row).handling().label()));
    List<int[]> found =
        Parallel.map(
            columns,
            column ->
                column.variable().isDiscrete() ? new int[0] : farOutRows(column.values(), arms));
    BitSet extreme = new BitSet();
    found.stream().flatMapToInt(Arrays::stream).forEach(extreme::set);
    List<String> names =
        IntStream.range(0, columns.size())
            .filter(i -> found.get(i).length > 0)
            .mapToObj(i -> columns.get(i).name())
            .toList();
    boolean few =
        extreme.cardinality() <= Math.max(ALWAYS_FEW, FEW * table.rows())
            && found.stream().allMatch(rows -> rows.length < MOST);
    if (!extreme.isEmpty()) {
      notes.add(
          WarningCode.OUTLIER.about(
              names,
              "There are outliers in "
                  + Words.list(names)
                  + ", far from the other rows that were handled alike: "
                  + table.places(extreme.stream().toArray())
                  + (few
                      ? ". One such row can make or turn an edge, so these rows are left out of the"
                          + " graph. Correct them if they are typing errors."
                      : ". They are too many to be typing errors, so they were kept, and they may"
                          + " decide the edges of those variables. Check them, or try --transform"
                          + " log.")));
    }
    return IntStream.range(0, table.rows()).filter(row -> !few || !extreme.get(row)).toArray();
  }

  /** An outlier must also be far out for its own arm, since a wide dose widens its effects too. */
  private static int[] farOutRows(double[] values, Grouping arms) {
    return Arrays.stream(find(new double[values.length], values, arms, FAR_OUT_SDS))
        .filter(
            row -> {
              double[] arm =
                  IntStream.concat(
                          IntStream.of(row),
                          IntStream.range(0, values.length)
                              .filter(
                                  other ->
                                      other != row && arms.codes()[other] == arms.codes()[row]))
                      .mapToDouble(each -> values[each])
                      .filter(Double::isFinite)
                      .toArray();
              double[] distances = RobustSpread.distances(arm);
              double spread = RobustSpread.sd(distances);
              return arm.length >= FEWEST_IN_ARM
                  && spread > 0
                  && distances[0] > FAR_OUT_SDS * spread;
            })
        .toArray();
  }

  @Override
  public boolean allows(ExperimentData data, Test test) {
    EdgeRows rows = test.rows();
    int[] inTarget =
        find(
            rows.dosed() ? new double[rows.given().length] : rows.given(),
            rows.target(),
            rows.batches(),
            0);
    EdgeRows rest = rows.without(inTarget);
    int[] extreme =
        IntStream.concat(
                Arrays.stream(inTarget),
                Arrays.stream(find(rest.given(), rest.neighbor(), rows.batches(), 0)))
            .sorted()
            .toArray();
    if (extreme.length == 0) {
      return true;
    }
    Optional<Hypothesis> without = test.retest().apply(rows.without(extreme));
    if (without.equals(test.verdict())) {
      return true;
    }
    boolean one = extreme.length == 1;
    data.warn(
        WarningCode.OUTLIER,
        List.of(test.neighbor()),
        "gives no arrow for "
            + new Link(data.target(), test.neighbor())
            + ", since "
            + (one ? "an outlier decides" : extreme.length + " outliers decide")
            + " the test: "
            + rows.table().places(extreme)
            + ". With "
            + (one ? "it" : "them")
            + " the test "
            + describe(test.verdict(), data.target(), test.neighbor())
            + "; otherwise it "
            + describe(without, data.target(), test.neighbor())
            + ". Correct or remove "
            + (one ? "the row" : "the rows")
            + " if wrong. If the data are skewed, try --transform log.");
    return false;
  }

  private static String describe(Optional<Hypothesis> verdict, String target, String neighbor) {
    return verdict
        .map(
            found ->
                "gives "
                    + (found == Hypothesis.H1
                        ? new Arrow(target, neighbor)
                        : new Arrow(neighbor, target)))
        .orElse("is inconclusive");
  }

  /**
   * Sets the furthest row aside again and again. All up to the last that was too far are extreme.
   *
   * @param leastDistance how many standard deviations out such a row must be, however many rows
   *     there are
   */
  private static int[] find(double[] x, double[] values, Grouping batches, double leastDistance) {
    if (isCounted(values)) {
      return new int[0];
    }
    double[] y = LineFit.whereBoth(values, x);
    int rows = Summary.of(y).n();
    int[] aside = new int[Math.max(1, Math.min(MOST, rows / 8))];
    int found = 0;
    for (int step = 0;
        step < aside.length && step - found < (rows > TOO_MANY_TO_HIDE ? 1 : MOST_HIDDEN);
        step++) {
      LineFit fit = LineFit.of(x, y, batches);
      int degrees = fit.residualDegrees() - 1;
      if (degrees < 2 || !(fit.residualSquares() > 1e-20 * fit.sums().vv())) {
        break;
      }
      double[] savings = savings(fit, batches);
      aside[step] = furthest(savings, y);
      double saving = savings[aside[step]];
      double t =
          Math.sqrt(saving * degrees / Math.max(1e-12 * saving, fit.residualSquares() - saving));
      found =
          t >= leastDistance && fit.rows() * Student.twoSided(t, degrees) < FALSE_FINDING
              ? step + 1
              : found;
      y[aside[step]] = Double.NaN;
    }
    return Arrays.copyOf(aside, found);
  }

  /** Returns by how much the residual sum of squares would fall without each row. */
  private static double[] savings(LineFit fit, Grouping batches) {
    int[] sizes = new int[batches.count()];
    double[] savings = fit.residuals();
    for (int row = 0; row < savings.length; row++) {
      sizes[batches.codes()[row]] += Double.isNaN(savings[row]) ? 0 : 1;
    }
    for (int row = 0; row < savings.length; row++) {
      double free =
          1
              - 1.0 / sizes[batches.codes()[row]]
              - (fit.sums().uu() > 0 ? fit.x()[row] * fit.x()[row] / fit.sums().uu() : 0);
      savings[row] =
          free > 1e-9 && !Double.isNaN(savings[row]) ? savings[row] * savings[row] / free : 0;
    }
    return savings;
  }

  /**
   * The two rows of a pair are equally far from its mean, so the one further from all rows is
   * taken.
   */
  private static int furthest(double[] savings, double[] values) {
    double most = 0;
    for (double saving : savings) {
      most = Math.max(most, saving);
    }
    double mean = Summary.of(values).mean();
    int furthest = -1;
    for (int row = 0; row < savings.length; row++) {
      if (savings[row] >= most * (1 - 1e-9)
          && (furthest < 0 || Math.abs(values[row] - mean) > Math.abs(values[furthest] - mean))) {
        furthest = row;
      }
    }
    return furthest;
  }

  /** A counted outcome is 0 or 1, and has no extremes. */
  private static boolean isCounted(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
  }
}
