package io.github.tetradssd.response;

import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Estimates how noisy an arm's rows are, and how heavy their tails are. A few rows say little about
 * that in one variable, so many variables are pooled.
 */
final class ArmNoise {
  /** The most variables that are pooled. */
  private static final int PANEL = 40;

  /**
   * With fewer variables than this, a treatment's real effects could be mistaken for noise in its
   * arm.
   */
  private static final int FEWEST_VARIABLES = 8;

  /**
   * An arm counts as noisy above this multiple of the usual variance. Chance or the treatment can
   * explain less.
   */
  private static final double NOISY = 2;

  /** The degrees of freedom of the t distributions that are compared, the lightest tails first. */
  private static final double[] TAILS = {30, 10, 5, 3, 2};

  /**
   * The scales that are tried for the controls, in the unit of the responses. None is above 1,
   * because real responses can only make that unit larger.
   */
  private static final double[] SCALES = {0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25};

  /**
   * Heavier tails cost much power, so they are used only if they raise the log likelihood by this
   * much.
   */
  private static final double MARGIN = 3;

  private static final int MOST_ROWS = 200;

  private final ArmTable arms;
  private final List<Standardised> panel;

  /**
   * One variable in its own standard deviations.
   *
   * @param squares each arm's sum of squares about its mean
   * @param controls each control's distance from the variable's usual level
   */
  record Standardised(double[] squares, double[] controls) {}

  /** Reads an evenly spaced panel of the continuous variables. */
  ArmNoise(StudyLayout study, ArmTable arms, Function<Reading, Optional<Standardised>> read) {
    this.arms = arms;
    int[] continuous =
        Arrays.stream(study.all(StudyLayout.Role.MEASURED))
            .filter(variable -> study.levels(variable) == 0)
            .toArray();
    int size = Math.min(PANEL, continuous.length);
    panel =
        Parallel.map(
                IntStream.range(0, size)
                    .mapToObj(i -> new Reading(continuous[i * continuous.length / size], -1))
                    .toList(),
                read)
            .stream()
            .flatMap(Optional::stream)
            .toList();
  }

  /**
   * Returns the variance of some arms in a typical variable, as a multiple of the usual one. It is
   * at least 1.
   */
  double variance(int[] some) {
    int degrees = arms.rows(some) - some.length;
    if (degrees == 0 || panel.size() < FEWEST_VARIABLES) {
      return 1;
    }
    double median =
        new Median()
            .evaluate(
                panel.stream()
                    .mapToDouble(
                        column -> Arrays.stream(some).mapToDouble(arm -> column.squares[arm]).sum())
                    .toArray());
    // Wilson and Hilferty's median of a chi-squared variable
    return Math.max(1, median / degrees / Math.pow(1 - 2.0 / 9 / degrees, 3));
  }

  /** Returns one arm's variance if it is clearly noisy, and else 1. */
  double ifNoisy(int arm) {
    double variance = variance(new int[] {arm});
    return variance > NOISY ? variance : 1;
  }

  /** Returns the degrees of freedom of the t distribution that fits the controls best. */
  double tails() {
    return Arrays.stream(TAILS)
        .boxed()
        .max(
            Comparator.comparingDouble(
                degrees ->
                    panel.stream()
                            .mapToDouble(
                                column ->
                                    logLikelihood(
                                        column.controls, new TDistribution(null, degrees)))
                            .sum()
                        + (degrees == TAILS[0] ? MARGIN : 0)))
        .orElseThrow();
  }

  /**
   * Each variable gets a scale of its own, or their different scales would pass for heavy tails.
   */
  private static double logLikelihood(double[] values, TDistribution t) {
    double[] fits =
        Arrays.stream(SCALES)
            .map(
                scale ->
                    Arrays.stream(values)
                        .limit(MOST_ROWS)
                        .map(x -> t.logDensity(x / scale) - Math.log(scale))
                        .sum())
            .toArray();
    double best = Arrays.stream(fits).max().orElseThrow();
    return best + Math.log(Arrays.stream(fits).map(fit -> Math.exp(fit - best)).sum());
  }
}
