package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.RobustSpread;
import io.github.tetradssd.support.Parallel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * How far an arm's means move only because the arm was handled separately. A study has one drift,
 * which its model, its responses and its proposals all use.
 *
 * @param sd the drift in standard deviations of what is left after a variable's causes. Its causes
 *     drift too, so this is also the drift in its whole standard deviation within arms.
 * @param source what it was taken from
 */
@Internal
public record Drift(double sd, Source source) {
  /** The drift of a study in which nothing can tell drift from an effect. */
  public static final Drift UNKNOWN = new Drift(0, Source.NOTHING);

  /** With fewer treatments than this, their real effects could be mistaken for drift. */
  static final int FEWEST_TREATMENTS = 5;

  /** Replicates must give this many degrees of freedom, over all the variables. */
  private static final int FEWEST_DEGREES = 10;

  /** Replicates drift if they differ by this many standard errors more than chance explains. */
  private static final double BEYOND_CHANCE = 2;

  /** The squared drifts that are compared, where there are no replicates. */
  private static final double[] SQUARES = {
    0, 0.0015, 0.005, 0.015, 0.03, 0.05, 0.09, 0.15, 0.28, 0.5
  };

  /**
   * A drift is accepted only if it raises the log likelihood by this much, both against the
   * controls and among the treatments.
   */
  private static final double MARGIN = 1.5;

  /**
   * Drift may add at most this multiple of the variance that is seen in the experiments with the
   * smallest responses.
   */
  private static final double MOST_OVER_QUIETEST = 2;

  /** What a drift can be taken from. The first that the study has is used. */
  public enum Source {
    /** The user's setting. */
    GIVEN,
    /** Arms that should agree: control guides, or one treatment in several batches. */
    REPLICATES,
    /** The many small differences of at least five treatments from their controls. */
    TREATMENTS,
    /** Untreated and dosed arms, which should agree once the model has allowed for the doses. */
    UNTREATED_AND_DOSED_ARMS,
    /** Nothing, so it is taken to be 0. */
    NOTHING
  }

  /**
   * How far some replicates differ in one variable.
   *
   * @param squares their weighted sum of squares about their mean, in squared standard errors
   * @param degrees what chance alone makes of that sum
   * @param gain what a squared drift of 1 adds to it
   */
  record Scatter(double squares, double degrees, double gain) {
    static final Scatter NONE = new Scatter(0, 0, 0);

    /** Takes some means, each with 1 over its squared error, and the number of arms behind each. */
    static Scatter of(double[] means, double[] weights, int arms) {
      double total = Arrays.stream(weights).sum();
      double mean = LeastSquares.dot(means, weights, means.length) / total;
      long count = Arrays.stream(weights).filter(weight -> weight > 0).count();
      double squares = 0;
      for (int i = 0; i < means.length; i++) {
        squares += weights[i] * (means[i] - mean) * (means[i] - mean);
      }
      return count < 2 || Double.isNaN(squares)
          ? NONE
          : new Scatter(
              squares,
              count - 1,
              arms * (total - LeastSquares.dot(weights, weights, weights.length) / total));
    }

    Scatter plus(Scatter other) {
      return new Scatter(squares + other.squares, degrees + other.degrees, gain + other.gain);
    }
  }

  /** Returns the drift that the user gave, if any. */
  public static Optional<Drift> given(OptionalDouble sd) {
    return sd.stream().mapToObj(value -> new Drift(value, Source.GIVEN)).findFirst();
  }

  /** Returns the drift between replicates, if there are enough of them. */
  static Optional<Drift> between(Scatter replicates) {
    double excess = replicates.squares - replicates.degrees;
    return replicates.degrees < FEWEST_DEGREES
        ? Optional.empty()
        : Optional.of(
            new Drift(
                excess > BEYOND_CHANCE * Math.sqrt(2 * replicates.degrees)
                    ? Math.sqrt(excess / replicates.gain)
                    : 0,
                Source.REPLICATES));
  }

  /**
   * Returns the drift under which a mixture of effects fits some treatments best. Drift affects
   * every arm, so the arms with the smallest responses set an upper limit. Without it, many real
   * responses would be mistaken for drift.
   *
   * @param treatments the cells of each treatment
   */
  static Drift among(List<Supplier<Stream<EffectMixture.Cell>>> treatments) {
    List<EffectMixture.Cell> cells =
        EffectMixture.chosen(() -> treatments.stream().flatMap(Supplier::get));
    // The factor undoes the luck of being among the quietest tenth.
    double quietest =
        new Percentile(10)
            .evaluate(
                treatments.stream()
                    .map(own -> own.get().mapToDouble(cell -> Math.abs(cell.change())).toArray())
                    .filter(sizes -> sizes.length > 0)
                    .mapToDouble(
                        sizes ->
                            Math.pow(RobustSpread.sd(sizes), 2)
                                * Math.exp(3 / Math.sqrt(sizes.length)))
                    .toArray());
    double most =
        (MOST_OVER_QUIETEST * quietest
                - EffectMixture.weightedMedian(cells, EffectMixture.Cell::variance))
            / EffectMixture.weightedMedian(cells, EffectMixture.Cell::drifting);
    double[] squares =
        DoubleStream.concat(
                Arrays.stream(SQUARES).filter(square -> square == 0 || square < most),
                DoubleStream.of(most)
                    .filter(square -> square > 0 && square < SQUARES[SQUARES.length - 1]))
            .toArray();
    List<Double> fits =
        Parallel.map(
            Arrays.stream(squares).boxed().toList(),
            square ->
                new EffectMixture(cells, square).logLikelihood() + (square == 0 ? MARGIN : 0));
    return new Drift(Math.sqrt(squares[fits.indexOf(Collections.max(fits))]), Source.TREATMENTS);
  }

  /** Returns what it adds to the squared error of one arm's difference from another. */
  public double ofDifference() {
    return 2 * sd * sd;
  }
}
