package io.github.tetradssd.study.roles;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Explained;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyTable;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/** The arms and batches of some of a study's rows, against which a column of labels is judged. */
@Internal
public final class StudyGroups {
  /** Labels that explain this share of the doses' variance were each given one dose. */
  private static final double ONE_DOSE = 0.9;

  private final StudyTable rows;
  private final Supplier<DataTable> measured;
  private final Grouping arms;
  private final Grouping batches;

  /** Takes the rows, some of their measurements, and the batches that are known so far. */
  public StudyGroups(StudyTable rows, Supplier<DataTable> measured, Grouping batches) {
    this.rows = rows;
    this.measured = measured;
    this.batches = batches;
    arms = rows.arms();
  }

  /** Returns the rows that were handled alike in one batch of one file. */
  public Grouping cells() {
    return arms.and(batches).and(rows.files());
  }

  /** Returns the rows that share a label within a batch. */
  Grouping withinBatches(Grouping labels) {
    return batches.and(labels);
  }

  /** Returns the rows that share a label within a batch of one file. */
  Grouping withinFiles(Grouping labels) {
    return withinBatches(labels).and(rows.files());
  }

  /** Returns whether the labels only repeat what was done: each arm has just one. */
  boolean isOnePerArm(Grouping labels) {
    return arms.and(labels).count() == arms.count();
  }

  /** Returns whether each group was given one treatment or one dose, as a whole. */
  boolean isAssignedWhole(Grouping groups) {
    List<Handling> dosed =
        rows.handlings().stream().filter(each -> !each.dosed().isEmpty()).toList();
    return (arms.count() > 1 || !dosed.isEmpty())
        && arms.and(groups).count() == groups.count()
        && dosed.stream().allMatch(handling -> hasOneDoseEach(handling, groups));
  }

  private boolean hasOneDoseEach(Handling handling, Grouping groups) {
    Optional<Column> target = rows.readable(handling.dosed().get(0));
    if (!(target.orElse(null) instanceof Column.Numbers doses)) {
      return target.isPresent(); // the levels of a discrete target are arms
    }
    double[] own = doses.values().clone();
    Arrays.setAll(own, row -> rows.record(row).handling() == handling ? own[row] : Double.NaN);
    return Explained.by(groups, Grouping.whole(own.length), own).share() >= ONE_DOSE;
  }

  /** Returns the number of groups in each arm. */
  IntSummaryStatistics groupsPerArm(Grouping groups) {
    return arms.members().stream()
        .mapToInt(
            own -> (int) Arrays.stream(own).map(row -> groups.codes()[row]).distinct().count())
        .summaryStatistics();
  }

  /** Returns whether rows that share a label are more alike than others of their arm and batch. */
  boolean areAlike(Grouping labels, double level) {
    return Resemblance.within(measured.get(), labels, cells(), level);
  }

  /** Does the same among the untreated rows alone, where no reagent can be the reason. */
  boolean areAlikeUntreated(Grouping labels) {
    Grouping cells = cells();
    Grouping known =
        Grouping.of(rows.rows(), row -> isUntreated(row) ? cells.codes()[row] : -1 - row);
    return Resemblance.within(measured.get(), labels, known, Resemblance.LIKELY);
  }

  /** Returns whether the replicates of each sample were spread over several batches. */
  public boolean spanBatches(Grouping samples) {
    return Resemblance.across(measured.get(), samples.and(arms).and(rows.files()), cells());
  }

  /**
   * Returns whether most treated or dosed rows are of an individual that another arm of their batch
   * has too. Individuals are often numbered afresh in each arm, so that counts only where an
   * individual's rows are clearly alike. Its further rows in one arm take no part: a run sheet that
   * is run twice repeats its numbers with their doses.
   */
  public boolean arePaired(Grouping individuals) {
    Grouping units = withinBatches(individuals);
    Grouping sides = Grouping.of(rows.rows(), row -> rows.record(row).handling().label());
    int[] first = units.and(sides).members().stream().mapToInt(same -> same[0]).toArray();
    Grouping pairs = units.select(first);
    int balance = 0;
    for (int[] own : pairs.members()) {
      balance +=
          (own.length > 1 ? 1 : -1)
              * (int) Arrays.stream(own).filter(i -> !isUntreated(first[i])).count();
    }
    return balance > 0
        && Resemblance.across(
            measured.get().select(first), pairs, batches.and(sides).select(first));
  }

  /** Returns whether the arms hold clearly different shares of the labels. */
  boolean isUneven(Grouping labels) {
    long[][] counts = new long[arms.count()][labels.count()];
    for (int row = 0; row < rows.rows(); row++) {
      counts[arms.codes()[row]][labels.codes()[row]]++;
    }
    return Math.min(arms.count(), labels.count()) > 1
        && new ChiSquareTest().chiSquareTest(counts) < Resemblance.CLEAR;
  }

  /** Returns the labels that the untreated rows have, or those of the other rows. */
  Set<String> labelsOf(Column column, boolean untreated) {
    return IntStream.range(0, rows.rows())
        .filter(row -> isUntreated(row) == untreated)
        .mapToObj(column::text)
        .collect(Collectors.toSet());
  }

  /**
   * Returns whether a column is empty in all the controls, or in all the other rows, but not in
   * both.
   */
  boolean fillsOneSide(Column column) {
    int[][] counts = new int[2][2];
    for (int row = 0; row < rows.rows(); row++) {
      counts[isUntreated(row) ? 1 : 0][column.isMissing(row) ? 1 : 0]++;
    }
    return IntStream.of(0, 1)
        .anyMatch(side -> counts[side][0] == 0 && counts[side][1] > 0 && counts[1 - side][0] > 0);
  }

  /** Returns whether the arms have enough rows for a column to vary within them. */
  boolean hasRoom() {
    return 2 * arms.count() <= rows.rows() && rows.rows() - arms.count() >= 10;
  }

  private boolean isUntreated(int row) {
    return rows.record(row).handling().isUntreated();
  }
}
