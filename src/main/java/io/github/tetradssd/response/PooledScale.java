package io.github.tetradssd.response;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.RobustSpread;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The usual level and the SD of each variable, for a screen with only one or two rows for each
 * target and few controls. Most targets do not move a given variable. So the median of all the rows
 * is its usual level, and their median absolute deviation gives its SD.
 */
final class PooledScale {
  /** An arm of up to this many rows says nothing of its own noise. */
  static final int MOST_ROWS = 2;

  /** The median of normal values has this many times the variance of their mean. */
  private static final double MEDIAN_VARIANCE = Math.PI / 2;

  /** Each batch needs this many treated arms for its median to be that of unmoved rows. */
  private static final int FEWEST_ARMS = 8;

  private final ArmTable arms;
  private final List<int[]> sharingControls;

  private PooledScale(ArmTable arms) {
    this.arms = arms;
    sharingControls =
        Grouping.of(arms.size(), arms::controlSet).members().stream()
            .sorted(Comparator.comparingInt(own -> arms.controlSet(own[0])))
            .toList();
  }

  /** Returns the pooled scale, if the study is such a screen. */
  static Optional<PooledScale> of(ArmTable arms, List<Contrast> contrasts) {
    PooledScale screen = new PooledScale(arms);
    long small =
        contrasts.stream()
            .filter(each -> each.dose().isEmpty() && arms.rows(each.arms()) <= MOST_ROWS)
            .count();
    return Optional.of(screen)
        .filter(
            own ->
                2 * small > contrasts.size()
                    && arms.rows(arms.controls()) < Differences.ENOUGH_DEGREES
                    && own.sharingControls.stream().allMatch(set -> set.length > FEWEST_ARMS));
  }

  /**
   * Returns the squared error of the usual level beside one set of controls, for a variance of 1.
   */
  double squaredError(int controlSet) {
    return MEDIAN_VARIANCE / arms.rows(sharingControls.get(controlSet));
  }

  /** Measures a column in the arms that do not aim at it. */
  ResponseScale measure(Centred column, IntPredicate aimsAtIt) {
    List<double[]> rows =
        sharingControls.stream()
            .map(own -> arms.values(Arrays.stream(own).filter(aimsAtIt.negate()).toArray(), column))
            .toList();
    double[] distances =
        rows.stream().map(RobustSpread::distances).flatMapToDouble(Arrays::stream).toArray();
    double sd = RobustSpread.sd(distances);
    return new ResponseScale(
        rows.stream().mapToDouble(own -> new Median().evaluate(own)).toArray(),
        sd > 0
            ? sd
            : Math.sqrt(
                LeastSquares.dot(distances, distances, distances.length) / distances.length),
        distances.length - rows.size());
  }
}
