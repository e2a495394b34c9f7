package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.TopUpSizing;
import io.github.tetradssd.evidence.numeric.MissSeries;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * The curve of a t test with a fixed W. The chances are those of the paper's test, with the cut of
 * the given Bayes factor.
 *
 * @param priorH0 the prior probability that the edge points into the target
 * @param thresholds when evidence is decisive
 * @param layout how the units are divided
 * @param factor the Bayes factor
 * @param effects the design prior, for a target that moves by one SD
 * @param strength how far it is planned to move for each 1 of u
 */
@Internal
public record ContrastCurve(
    double priorH0,
    Thresholds thresholds,
    Layout layout,
    ContrastFactor factor,
    List<Effect> effects,
    double strength)
    implements PowerCurve {
  private static final double LARGEST_ODDS = 1e100;

  @Override
  public PowerCurve with(Thresholds other) {
    return new ContrastCurve(priorH0, other, layout, factor, effects, strength);
  }

  @Override
  public PowerCurve weakened(double share) {
    return new ContrastCurve(
        priorH0, thresholds, layout, factor, Effect.scaled(effects, share), strength);
  }

  @Override
  public int fewestRows() {
    return layout.fewest();
  }

  @Override
  public int terms() {
    return effects.size();
  }

  @Override
  public double logCeiling(int n) {
    return factor.logBf01(size(n), 0);
  }

  @Override
  public double chanceAbove(Hypothesis truth, int n, double logBf) {
    return Double.isInfinite(logBf)
        ? (logBf < 0 ? 1 : 0)
        : below(truth, size(n), factor.oddsAt(size(n), logBf));
  }

  @Override
  public Chances chances(int n) {
    ContrastFactor.Size size = size(n);
    double inward = factor.oddsAt(size, Math.log(thresholds.k0()));
    double outward = factor.oddsAt(size, -Math.log(thresholds.k1()));
    return new Chances(
        n,
        priorH0,
        below(Hypothesis.H0, size, inward),
        1 - below(Hypothesis.H1, size, outward),
        1 - below(Hypothesis.H0, size, outward),
        below(Hypothesis.H1, size, inward));
  }

  @Override
  public OptionalInt sampleSize(Criterion criterion, double assurance, int maxN) {
    return Crossing.smallest(
        fewestRows(), maxN, layout.arms(), n -> surplus(criterion, assurance, n));
  }

  @Override
  public OptionalInt moreRows(
      Readings seen, Criterion criterion, double assurance, int maxN, long seed) {
    Layout further = layout.ofFurtherBatch();
    if (maxN < further.fewest()) {
      return OptionalInt.empty();
    }
    // Arms go on as they were delivered, and doses as they were planned.
    double unit = further.isDose() ? strength : Math.max(Double.MIN_NORMAL, Math.abs(seen.unit()));
    Scatter sums = seen.inUnitsOf(unit);
    TopUpSizing.Growth growth =
        new TopUpSizing.Growth() {
          @Override
          public int degrees(int more) {
            return further.isDose() ? more : further.degrees(more);
          }

          @Override
          public double squares(int more, RandomGenerator random) {
            return further.weight(more);
          }

          @Override
          public double cut(int more, double logBf) {
            double odds =
                factor.oddsAt(
                    new ContrastFactor.Size(
                        seen.degrees() + degrees(more), sums.uu() + further.weight(more), unit),
                    logBf);
            return odds == 0 ? -1 : 1 / (1 + 1 / odds);
          }
        };
    TopUpSizing sizing =
        new TopUpSizing(
            priorH0, thresholds, Effect.scaled(effects, unit), sums, seen.degrees(), growth, seed);
    return Crossing.smallest(
        further.isDose() ? 1 : further.fewest(),
        maxN,
        further.arms(),
        more -> sizing.chance(criterion, more) - assurance);
  }

  private ContrastFactor.Size size(int n) {
    return new ContrastFactor.Size(layout.degrees(n), layout.weight(n), strength);
  }

  /** Returns the chance that r&sup2; / (1 - r&sup2;) is under some odds. */
  private double below(Hypothesis truth, ContrastFactor.Size size, double odds) {
    if (odds == 0 || odds > LARGEST_ODDS) {
      return odds == 0 ? 0 : 1;
    }
    if (truth == Hypothesis.H0) {
      return MissSeries.betaAtOdds(odds, 0.5, (size.degrees() - 1) / 2.0);
    }
    MissSeries series = new MissSeries(size.degrees());
    double sum = 0;
    for (Effect effect : effects) {
      double gain = size.gain(effect);
      sum +=
          effect.weight()
              * series.sum(odds / (1 + gain), effect.signal() * gain / (1 + gain), effect.nu());
    }
    return Math.min(1, sum);
  }
}
