package io.github.tetradssd.evidence.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.Layout;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class RateCurveTest {
  private static final Thresholds SIX = new Thresholds(6, 6);

  @Test
  void chancesAndBayesFactorsMatchTheReference() throws IOException {
    for (String[] row : Fixtures.rows(Fixtures.shared("reference/edge-proportions.tsv"))) {
      double[] x = Stream.of(row).mapToDouble(Double::parseDouble).toArray();
      RateCurve curve =
          curve(
              new Rate(x[0], x[1]),
              new RatePrior.Term(1, new Rate(x[4], x[5]), new Rate(x[2], x[3])));
      int arm = (int) x[6] / 2;
      Chances chances = curve.chances(2 * arm);
      assertThat(
              new double[] {
                chances.p0(),
                chances.p1(),
                chances.misleading0(),
                chances.misleading1(),
                curve.analysis().logBf01(List.of(batch(3, 1, arm)))
              })
          .as(String.join(" ", row))
          .containsExactly(Arrays.copyOfRange(x, 7, 12), within(1e-6));
    }
  }

  @Test
  void theGridIsCloseToTheWholeTable() {
    Random random = new Random(4);
    for (int trial = 0; trial < 12; trial++) {
      double base = trial % 3 == 0 ? 0.01 : random.nextDouble(0.1, 0.8);
      double size = trial % 2 == 0 ? 40 : 2000;
      RateCurve curve =
          curve(
              Rate.of(base, size),
              new RatePrior.Term(0.7, Rate.of(base * 1.2, size / 2), Rate.of(base * 0.7, size / 2)),
              new RatePrior.Term(0.3, Rate.of(base + 0.05, size), Rate.of(base, size / 4)));
      int arm = 150 + random.nextInt(200);
      double p0 = 0;
      double p1 = 0;
      for (int high = 0; high <= arm; high++) {
        for (int low = 0; low <= arm; low++) {
          List<Readings.Batch> result = List.of(batch(high, low, arm));
          double underH0 =
              Math.exp(
                  CombinatoricsUtils.binomialCoefficientLog(arm, high)
                      + CombinatoricsUtils.binomialCoefficientLog(arm, low)
                      + curve.design().base().logSequence(2 * arm).applyAsDouble(high + low));
          double logBf = curve.analysis().logBf01(result);
          p0 += logBf >= Math.log(6) ? underH0 : 0;
          p1 +=
              logBf <= -Math.log(6) && underH0 > 0
                  ? Math.exp(Math.log(underH0) - curve.design().logBf01(result))
                  : 0;
        }
      }
      assertThat(new double[] {curve.p0(2 * arm), curve.p1(2 * arm)})
          .containsExactly(new double[] {p0, p1}, within(0.006));
    }
  }

  @Test
  void aSizeCountsOnlyIfTheNextFivePassToo() {
    Random random = new Random(9);
    for (int trial = 0; trial < 30; trial++) {
      double low = random.nextDouble(0.02, 0.4);
      double high = low + random.nextDouble(0.3, 0.55);
      RateCurve curve =
          curve(
              Rate.of((low + high) / 2, 1000),
              new RatePrior.Term(1, Rate.of(high, 500), Rate.of(low, 500)));
      assertThat(curve.sampleSize(Criterion.OVERALL, 0.8, 1000))
          .isEqualTo(
              IntStream.iterate(6, n -> n + 2)
                  .filter(
                      n ->
                          IntStream.range(0, 6)
                              .allMatch(i -> curve.chances(n + 2 * i).overall() >= 0.8))
                  .findFirst());
    }
  }

  private static Readings.Batch batch(int high, int low, int arm) {
    return new Readings.Batch(
        new Summary(arm, high / (double) arm, 0), new Summary(arm, low / (double) arm, 0));
  }

  private static RateCurve curve(Rate base, RatePrior.Term... terms) {
    RatePrior prior = new RatePrior(base, List.of(terms));
    return new RateCurve(0.5, SIX, new Layout(2, 0, 0), prior, prior.widened(1.0 / 3));
  }
}
