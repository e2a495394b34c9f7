package io.github.tetradssd.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TopUpSizingTest {
  /** The oracle generates whole experiments and keeps those that start like the one in hand. */
  @Test
  void agreesWithExperimentsThatStartedTheSameWay() {
    EdgeTest test =
        EdgeTestTest.edge(0.4, 3, 3, Design.TWO_LEVEL, EdgeTestTest.published(0.3, 60, 1));
    int first = 20;
    int more = 40;
    Random random = new Random(1);
    int kept = 0;
    int correct = 0;
    while (kept < 6000) {
      boolean h0 = random.nextDouble() < 0.4;
      double slope = h0 ? 0 : test.effects().get(0).drawSlope(random);
      Scatter start = rows(first, slope, random);
      if (Math.abs(start.correlation() - 0.25) < 0.01) {
        kept++;
        double logBf =
            BayesFactor.log(first + more, start.plus(rows(more, slope, random)).correlation());
        correct +=
            test.thresholds().decide(logBf).equals(Optional.of(h0 ? Hypothesis.H0 : Hypothesis.H1))
                ? 1
                : 0;
      }
    }
    var continuation =
        TopUpSizing.of(test, new Scatter(first, 0.25 * first * 7, first * 49), first, 1);
    assertThat(continuation.chance(Criterion.OVERALL, more))
        .isCloseTo(correct / 6000.0, within(0.025));

    int needed = continuation.moreRows(Criterion.OVERALL, 0.8, 100_000).orElseThrow();
    assertThat(continuation.chance(Criterion.OVERALL, needed)).isBetween(0.8, 0.82);
    assertThat(continuation.moreRows(Criterion.OVERALL, 0.8, first + 5)).isEmpty();
  }

  private static Scatter rows(int n, double slope, Random random) {
    Scatter sum = new Scatter(0, 0, 0);
    for (int i = 0; i < n; i++) {
      double v = slope + random.nextGaussian();
      sum = sum.plus(new Scatter(1, v, v * v));
    }
    return sum;
  }
}
