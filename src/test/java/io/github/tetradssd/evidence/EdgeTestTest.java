package io.github.tetradssd.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.evidence.numeric.DoseSquares;
import io.github.tetradssd.evidence.numeric.MissSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EdgeTestTest {
  private static final Path TABLES = Path.of("src/test/resources/reference");

  static EdgeTest edge(double prior, double k0, double k1, Design design, Effect effect) {
    return new EdgeTest(prior, new Thresholds(k0, k1), design, List.of(effect), false);
  }

  static Effect published(double rho, int observations, double spread) {
    return new Effect(1, rho, observations + 1, spread * spread / (observations - 1));
  }

  /** Includes weak and mixed effects, and thresholds below 1 as gamma can give. */
  static EdgeTest randomEdge(Random random) {
    int terms = 1 + random.nextInt(3);
    int rows = (int) Math.exp(random.nextDouble(2, 14));
    List<Effect> effects = new ArrayList<>();
    for (int i = 0; i < terms; i++) {
      double rho = Math.pow(random.nextDouble(-0.99, 0.99), 1 + 2 * random.nextInt(2));
      effects.add(new Effect(1.0 / terms, rho, rows, Math.exp(random.nextDouble(-2, 2)) / rows));
    }
    double prior = random.nextDouble(0.03, 0.97);
    Thresholds thresholds =
        random.nextBoolean()
            ? Thresholds.ofPosterior(random.nextDouble(0.55, 0.95), prior)
            : new Thresholds(random.nextDouble(1.1, 8), random.nextDouble(1.1, 8));
    return new EdgeTest(
        prior, thresholds, Design.values()[random.nextInt(2)], effects, random.nextBoolean());
  }

  @Test
  void probabilitiesMatchTheReferenceTable() throws IOException {
    for (String[] row : Fixtures.rows(TABLES.resolve("edge-probabilities.tsv"))) {
      int n = Integer.parseInt(row[0]);
      double k = Double.parseDouble(row[1]);
      Design design = row[4].equals("normal") ? Design.NORMAL : Design.TWO_LEVEL;
      EdgeTest test =
          edge(
              0.5,
              k,
              k,
              design,
              published(Double.parseDouble(row[2]), Integer.parseInt(row[3]), 1));
      assertThat(test.p0(n))
          .as(String.join(" ", row))
          .isCloseTo(Double.parseDouble(row[5]), within(1e-9));
      assertThat(test.p1(n))
          .as(String.join(" ", row))
          .isCloseTo(Double.parseDouble(row[6]), within(1e-9));
    }
  }

  @Property(seed = "1", tries = 150)
  void sampleSizeEqualsALinearScan(@ForAll long seed) {
    Random random = new Random(seed);
    EdgeTest test = randomEdge(random);
    Criterion criterion = Criterion.values()[random.nextInt(4)];
    double assurance = random.nextDouble(0.5, 0.9);
    assertThat(test.sampleSize(criterion, assurance, 300))
        .isEqualTo(
            IntStream.rangeClosed(test.fewestRows(), 300)
                .filter(n -> test.meets(criterion, assurance, test.chances(n)))
                .findFirst());
  }

  @Property(seed = "2")
  void theSearchBoundsHold(@ForAll long seed) {
    Random random = new Random(seed);
    EdgeTest test = randomEdge(random);
    int low = test.fewestRows() + (int) Math.exp(random.nextDouble(-1, 8));
    int high = low + 1 + random.nextInt(8);
    for (int n = low; n <= high; n++) {
      assertThat(test.p1(n)).isLessThanOrEqualTo(test.curve().p1Bound(low, high, test.p1(n)));
      assertThat(test.p0(n)).isLessThanOrEqualTo(test.p0(high));
    }
  }

  @Property(seed = "3", tries = 40)
  void p1AgreesWithAlgorithmOne(@ForAll long seed) {
    Random random = new Random(seed);
    EdgeTest test = randomEdge(random);
    int n = 3 + random.nextInt(80);
    var density =
        test.design() == Design.NORMAL
            ? PredictiveSampler.Density.NORMAL
            : PredictiveSampler.Density.TWO_LEVEL;
    double exact = test.p1(n);
    double error = Math.sqrt(exact * (1 - exact) / 20_000);
    assertThat(PredictiveSampler.of(test, density).p1(n, 20_000, seed))
        .isCloseTo(exact, within(4 * error + 1e-4));
  }

  @Test
  void algorithmOneTakesAnyDensityAndRepeats() {
    EdgeTest test = edge(0.5, 6, 6, Design.NORMAL, published(0.4, 100, 1));
    var uniform =
        PredictiveSampler.of(test, (row, random) -> random.nextDouble(-1, 1) * Math.sqrt(3));
    assertThat(uniform.sample(50, 100, 7))
        .isEqualTo(uniform.sample(50, 100, 7))
        .isNotEqualTo(uniform.sample(50, 100, 8));
    assertThat(uniform.p1(50, 20_000, 7)).isCloseTo(test.p1(50), within(0.02));
  }

  @Property(seed = "4", tries = 50)
  void bandsAndOutcomesSumToOne(@ForAll long seed) {
    EdgeTest test = randomEdge(new Random(seed));
    for (Hypothesis truth : Hypothesis.values()) {
      assertThat(
              Arrays.stream(EvidenceBand.values())
                  .mapToDouble(b -> test.chanceOf(b, truth, 200))
                  .sum())
          .isCloseTo(1, within(1e-9));
    }
    Chances chances = test.chances(200);
    assertThat(chances.overall() + chances.misleading() + chances.inconclusive())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aPriorEqualToTheAssuranceDoesNotGiveATinyExperiment() {
    EdgeTest test = edge(0.2, 6, 6, Design.NORMAL, published(0.99, 5000, 1));
    assertThat(test.p1(50)).isEqualTo(1.0);
    assertThat(test.sampleSize(Criterion.OVERALL, 0.8, 1000)).hasValue(57);
  }

  @Test
  void theLongSeriesShortcutIsContinuousWithTheSeries() {
    for (int n : new int[] {2, 3, 10}) {
      for (double nu : new double[] {4, 70, 1e6}) {
        double a = 2e5 / (nu / 2 + 40);
        double x = 3 * a * (nu + 80) / (n - 1);
        MissSeries series = new MissSeries(n);
        assertThat(series.sum(x, a * (1 + 1e-9), nu))
            .isCloseTo(series.sum(x, a * (1 - 1e-9), nu), within(1e-6));
      }
    }
  }

  @Test
  void extremeInputsGiveProbabilities() {
    for (double rho : new double[] {0, 1e-9, 0.999999999}) {
      for (int rows : new int[] {3, 2_000_000_000}) {
        for (double spread : new double[] {1e-3, 1e3}) {
          EdgeTest test = edge(0.5, 1e6, 1e6, Design.NORMAL, published(rho, rows, spread));
          for (int n : new int[] {2, 3, 50, 10_000_000}) {
            assertThat(test.p1(n)).isBetween(0.0, 1.0);
          }
        }
      }
    }
  }

  @Property(seed = "5", tries = 2000)
  void theRoughQuadratureKeepsToItsStatedError(@ForAll long seed) {
    Random random = new Random(seed);
    EdgeTest test = randomEdge(random);
    int n = 2 + (int) Math.exp(random.nextDouble(0, 9));
    double drop = BayesFactor.logCeiling(n) + random.nextDouble(-1, 14);
    assertThat(BayesFactorTails.underH1(n, drop, DoseSquares.rough(n), test.effects()))
        .isCloseTo(
            BayesFactorTails.underH1(n, drop, DoseSquares.fine(n), test.effects()),
            within(DoseSquares.roughError(n)));
  }
}
