package io.github.tetradssd.proposal.screen;

import io.github.tetradssd.Internal;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.design.Laboratory;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.support.Bisection;
import io.github.tetradssd.support.Limits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The chance that a screen shows a response, and the cheapest screen for that chance.
 *
 * <p>With n more rows for a target and m more controls, a response's squared error is v = 1 /
 * (today's precision + 1 / (1/n + 1/m)) + drift. One of d SDs is then shown with the chance Phi(d /
 * sqrt(v) - c), where c is the multiple of the error at which learning shows a response. Every
 * target is brought to the same precision.
 */
@Internal
public final class ScreenPower {
  private static final double LEAST_PRECISION = 1e-3;
  private static final double MOST_PRECISION = 1e8;
  private static final double LEAST_EFFECT = 1e-4;
  private static final double MOST_EFFECT = 1e3;

  /**
   * A target that needs this share of the most rows gets as many, which is simpler at the bench.
   */
  private static final double ALIKE = 0.9;

  private final List<ScreenTarget> targets;
  private final Responses responses;
  private final Settings settings;
  private final double[] prices;
  private final double controlPrice;
  private final int variables;
  private final double drift;

  /**
   * A screen's sizes.
   *
   * @param rows the further rows of each target
   * @param controls the further controls, which all share
   */
  public record Sizes(int[] rows, int controls) {
    /** Returns all its rows. */
    public long samples() {
      return Arrays.stream(rows).asLongStream().sum() + controls;
    }
  }

  /** Takes at least one target. */
  public ScreenPower(List<ScreenTarget> targets, Responses responses, Settings settings) {
    this.targets = targets;
    this.responses = responses;
    this.settings = settings;
    prices = targets.stream().mapToDouble(target -> price(target.names())).toArray();
    controlPrice = price(List.of());
    drift = responses.drift().ofDifference();
    variables = responses.study().measured().size();
  }

  /** Returns the sizes of the pilot alone. */
  public Sizes none() {
    return new Sizes(new int[targets.size()], 0);
  }

  /** Returns the largest screen that the settings allow. */
  public Sizes largest() {
    return reaching(MOST_PRECISION);
  }

  /**
   * Returns the cheapest screen that shows a response of some size with the assurance, whichever
   * its target, if there is one.
   */
  public Optional<Sizes> toSee(double effect) {
    Predicate<Sizes> enough = sizes -> chance(effect, worst(sizes)) >= settings.assurance();
    return Optional.of(
            enough.test(none())
                ? none()
                : reaching(
                    Bisection.least(
                        LEAST_PRECISION,
                        MOST_PRECISION,
                        precision -> enough.test(reaching(precision)))))
        .filter(enough)
        .filter(sizes -> sizes.samples() <= Limits.SCREEN_SAMPLES);
  }

  /** Returns the most precise screen that a budget buys, which may have no rows. */
  public Sizes within(double budget) {
    Predicate<Sizes> affordable =
        sizes -> cost(sizes) <= budget && sizes.samples() <= Limits.SCREEN_SAMPLES;
    return Optional.of(
            reaching(
                Bisection.greatest(
                    LEAST_PRECISION,
                    MOST_PRECISION,
                    precision -> affordable.test(reaching(precision)))))
        .filter(affordable)
        .orElse(none());
  }

  /** Returns the chance that a response of some size is shown, as the mean over the targets. */
  public double detected(double effect, Sizes sizes) {
    Map<Double, Double> known = new HashMap<>();
    return IntStream.range(0, targets.size())
        .mapToDouble(
            i -> known.computeIfAbsent(squaredError(i, sizes), square -> chance(effect, square)))
        .average()
        .orElseThrow();
  }

  /**
   * Returns the smallest response that is shown with the assurance whichever its target, if every
   * target has rows.
   */
  public OptionalDouble smallestSeen(Sizes sizes) {
    double worst = worst(sizes);
    return DoubleStream.of(
            Bisection.least(
                LEAST_EFFECT, MOST_EFFECT, effect -> chance(effect, worst) >= settings.assurance()))
        .filter(effect -> effect < MOST_EFFECT)
        .findAny();
  }

  /** Returns a screen's cost. */
  public double cost(Sizes sizes) {
    return IntStream.range(0, targets.size())
            .mapToDouble(i -> settings.costs().of(targets.get(i).names(), sizes.rows[i]))
            .sum()
        + settings.costs().of(List.of(), sizes.controls);
  }

  private double worst(Sizes sizes) {
    return IntStream.range(0, targets.size())
        .mapToDouble(i -> squaredError(i, sizes))
        .max()
        .orElseThrow();
  }

  private double squaredError(int place, Sizes sizes) {
    ScreenTarget target = targets.get(place);
    int rows = sizes.rows[place];
    return target.isCompared()
        ? 1 / (target.today() + 1 / (1.0 / rows + 1.0 / sizes.controls)) + drift
        : 1 / (target.today() + rows * target.perDose());
  }

  /**
   * The rarer responses are, the clearer one must be to be shown. So the threshold takes those that
   * the pilot suggests, and one of this size for each target.
   */
  private double chance(double effect, double squaredError) {
    double error = Math.sqrt(squaredError);
    return Double.isInfinite(error)
        ? 0
        : Erf.erfc(
                (responses
                            .mixture()
                            .threshold(
                                error,
                                Math.min(responses.degrees(), Responses.MOST_DEGREES),
                                responses.gamma(),
                                effect,
                                1.0 / variables)
                        - effect / error)
                    / Math.sqrt(2))
            / 2;
  }

  private Sizes reaching(double precision) {
    double[] needs =
        targets.stream().mapToDouble(target -> Math.max(0, precision - target.today())).toArray();
    int controls = controls(needs);
    int[] rows =
        IntStream.range(0, needs.length)
            .map(
                i ->
                    needs[i] == 0
                        ? 0
                        : allowed(
                            !targets.get(i).isCompared()
                                ? needs[i] / targets.get(i).perDose()
                                : controls > needs[i]
                                    ? 1 / (1 / needs[i] - 1.0 / controls)
                                    : Double.POSITIVE_INFINITY))
            .toArray();
    int most = Arrays.stream(rows).max().orElseThrow();
    return new Sizes(
        Arrays.stream(rows).map(own -> own >= ALIKE * most ? most : own).toArray(), controls);
  }

  /**
   * The cost is least where the controls' price times m^2 is the sum of each target's price times
   * n^2. At equal prices and sizes, that is m = n sqrt(targets).
   */
  private int controls(double[] needs) {
    int[] compared =
        IntStream.range(0, needs.length)
            .filter(i -> targets.get(i).isCompared() && needs[i] > 0)
            .toArray();
    if (compared.length == 0) {
      return 0;
    }
    double most = Arrays.stream(compared).mapToDouble(i -> needs[i]).max().orElseThrow();
    return settings
        .values()
        .count(Setting.CONTROL_N)
        .orElseGet(
            () ->
                allowed(
                    Bisection.least(
                        most,
                        most * MOST_PRECISION,
                        controls -> {
                          double sum = 0;
                          for (int i : compared) {
                            double ratio = needs[i] / (controls - needs[i]);
                            sum += prices[i] * ratio * ratio;
                          }
                          return sum <= controlPrice;
                        })));
  }

  private int allowed(double rows) {
    return (int) Math.min(settings.maxN(), Math.max(Laboratory.FEWEST_ROWS, Math.ceil(rows)));
  }

  /**
   * Returns the price of a sample. One that costs nothing still takes time, so it gets a small
   * price.
   */
  private double price(List<String> names) {
    return Math.max(1e-3, settings.costs().of(names, 2) - settings.costs().of(names, 1));
  }

  /** Returns how far an arm is taken to differ from its controls by its handling alone, in SDs. */
  public double drift() {
    return Math.sqrt(drift);
  }
}
