package io.github.tetradssd.evidence;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.numeric.Variates;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Sizes the continuation of an inconclusive experiment, whose old and new rows will be pooled.
 *
 * <p>The rows in hand update both the odds of the two directions and the effect's size. There is no
 * closed form, so the chances come from a seeded importance sample, good to about 0.005.
 */
@Internal
public final class TopUpSizing {
  private static final int DRAWS = 20_000;

  /** What some more rows add to a test. */
  public interface Growth {
    /** Returns what they add to m. */
    int degrees(int more);

    /** Returns or draws what they add to W. */
    double squares(int more, RandomGenerator random);

    /**
     * Returns the r&sup2; of all the rows at which the natural log BF01 has a value; negative if
     * none has.
     */
    double cut(int more, double logBf);
  }

  private final Thresholds thresholds;
  private final Growth growth;
  private final Scatter seen;
  private final long seed;
  private final double[] precision = new double[DRAWS];
  private final double[] slope = new double[DRAWS];
  private final double[] weight = new double[DRAWS];
  private final double posteriorH0;

  /**
   * Takes the rows seen so far.
   *
   * @param seen their sums, with u in units of the intervention's SD
   */
  public TopUpSizing(
      double priorH0,
      Thresholds thresholds,
      List<Effect> effects,
      Scatter seen,
      int degrees,
      Growth growth,
      long seed) {
    this.thresholds = thresholds;
    this.growth = growth;
    this.seen = seen;
    this.seed = seed;
    RandomGenerator random = new SplittableRandom(~seed);
    for (int i = 0; i < DRAWS; i++) {
      // 1/sigma comes from its posterior under H0; the weight is then H1's likelihood ratio.
      precision[i] = Math.sqrt(Variates.chiSquare(degrees, random) / seen.vv());
      slope[i] = Effect.draw(effects, random).drawSlope(random);
      weight[i] = slope[i] * (precision[i] * seen.uv() - slope[i] * seen.uu() / 2);
    }
    double largest = Arrays.stream(weight).max().orElseThrow();
    Arrays.setAll(weight, i -> Math.exp(weight[i] - largest));
    double total = Arrays.stream(weight).sum();
    Arrays.setAll(weight, i -> weight[i] / total);
    double likelihoodRatio = Math.exp(largest) * total / DRAWS;
    posteriorH0 = priorH0 / (priorH0 + (1 - priorH0) * likelihoodRatio);
  }

  /** Takes the rows seen so far of the paper's test. */
  static TopUpSizing of(EdgeTest test, Scatter seen, int degrees, long seed) {
    Growth growth =
        new Growth() {
          @Override
          public int degrees(int more) {
            return more;
          }

          @Override
          public double squares(int more, RandomGenerator random) {
            return test.design() == Design.NORMAL ? Variates.chiSquare(more, random) : more;
          }

          @Override
          public double cut(int more, double logBf) {
            return -Math.expm1(
                -2 * (BayesFactor.logCeiling(degrees + more) - logBf) / (degrees + more - 1));
          }
        };
    return new TopUpSizing(
        test.priorH0(), test.thresholds(), test.effects(), seen, degrees, growth, seed);
  }

  /** Returns how many more rows meet a criterion, or nothing if over {@code most}. */
  OptionalInt moreRows(Criterion criterion, double assurance, int most) {
    int tooFew = 0;
    int enough = 0;
    do {
      if (enough >= most) {
        return OptionalInt.empty();
      }
      tooFew = enough;
      enough = Math.min(most, Math.max(1, 2 * enough));
    } while (chance(criterion, enough) < assurance);
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) >>> 1;
      if (chance(criterion, middle) >= assurance) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return OptionalInt.of(enough);
  }

  /** Returns the criterion's chance of decisive and correct evidence after more rows. */
  public double chance(Criterion criterion, int more) {
    RandomGenerator random = new SplittableRandom(seed);
    double forH0 = growth.cut(more, Math.log(thresholds.k0()));
    double forH1 = growth.cut(more, -Math.log(thresholds.k1()));
    int degrees = growth.degrees(more);
    double p0 = 0;
    double p1 = 0;
    for (int i = 0; i < DRAWS; i++) {
      double uu = growth.squares(more, random);
      double along = random.nextGaussian();
      double across = Variates.chiSquare(degrees - 1, random);
      p0 += pooledR2(i, uu, along, across) <= forH0 ? 1.0 / DRAWS : 0;
      p1 += pooledR2(i, uu, along + slope[i] * Math.sqrt(uu), across) >= forH1 ? weight[i] : 0;
    }
    return criterion.value(posteriorH0, p0, p1);
  }

  /** Pools new rows whose v has the given parts along and across their u, in noise SDs. */
  private double pooledR2(int draw, double uu, double along, double across) {
    double scale = precision[draw];
    double uv = seen.uv() * scale + along * Math.sqrt(uu);
    return uv * uv / ((seen.uu() + uu) * (seen.vv() * scale * scale + along * along + across));
  }
}
