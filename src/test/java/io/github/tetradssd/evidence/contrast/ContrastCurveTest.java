package io.github.tetradssd.evidence.contrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.numeric.Kummer;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.LoneEdge;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContrastCurveTest {
  @Test
  void chancesAndBayesFactorsMatchTheReference() throws IOException {
    for (String[] row :
        Fixtures.rows(Fixtures.shared("reference/edge-informed-probabilities.tsv"))) {
      int controls = row[5].isEmpty() ? 0 : Integer.parseInt(row[5]);
      int n = Integer.parseInt(row[4]);
      Settings settings = settings(row).with(Setting.DRIFT, row[6]);
      settings =
          controls == 0
              ? settings
              : settings.with(Setting.CONTROLS, Controls.SHARED).with(Setting.CONTROL_N, controls);
      ContrastCurve curve =
          (ContrastCurve)
              LoneEdge.curve(settings, Double.parseDouble(row[2]), Integer.parseInt(row[3]), 0.5);
      Chances chances = curve.chances(n - controls);
      ContrastFactor.Size size =
          new ContrastFactor.Size(n - 1, curve.layout().weight(n - controls), curve.strength());
      assertThat(
              new double[] {
                chances.p0(),
                chances.p1(),
                chances.misleading0(),
                chances.misleading1(),
                curve.factor().logBf01(size, 0.01 / 0.99),
                curve.factor().logBf01(size, 0.36 / 0.64)
              })
          .as(String.join(" ", row))
          .containsExactly(
              Stream.of(row).skip(7).mapToDouble(Double::parseDouble).toArray(), within(1e-6));
    }
  }

  @Test
  void sizesMatchTheReference() throws IOException {
    for (String[] row : Fixtures.rows(Fixtures.shared("reference/edge-informed-sizes.tsv"))) {
      OptionalInt n =
          LoneEdge.curve(
                  settings(row).with(Setting.K, row[5]),
                  Double.parseDouble(row[2]),
                  Integer.parseInt(row[3]),
                  Double.parseDouble(row[4]))
              .sampleSize(Criterion.OVERALL, 0.8, 100_000);
      assertThat(n.isPresent() ? "" + n.getAsInt() : "")
          .as(String.join(" ", row))
          .isEqualTo(row[6]);
    }
  }

  @Test
  void everyEdgeOfThreePlansMatchesTheReference() throws IOException {
    Map<List<String>, JsonObject> plans = new HashMap<>();
    for (String[] row : Fixtures.rows(Fixtures.shared("reference/plans/informed.tsv"))) {
      JsonObject plan =
          plans.computeIfAbsent(
              List.of(row).subList(0, 3),
              key ->
                  Cli.on(
                          Fixtures.shared("data/" + row[0]),
                          "plan",
                          (Object[])
                              ("--format json --evidence informed --k "
                                      + row[1]
                                      + (row[2].isEmpty() ? "" : " --shift " + row[2]))
                                  .split(" "))
                      .json());
      assertThat(
              Cli.objects(plan, "components").stream()
                  .flatMap(c -> Cli.objects(c, "edges").stream())
                  .filter(
                      e ->
                          e.get("target").getAsString().equals(row[3])
                              && e.get("neighbor").getAsString().equals(row[4]))
                  .map(e -> e.get("n").toString()))
          .as(String.join(" ", row))
          .containsExactly(row[5].isEmpty() ? "null" : row[5]);
    }
  }

  @Test
  void theSearchFindsWhatTryingEverySizeFinds() {
    Random random = new Random(11);
    for (int trial = 0; trial < 150; trial++) {
      Settings settings =
          Settings.defaults()
              .with(Setting.EVIDENCE, trial % 2 == 0 ? "informed" : "objective")
              .with(Setting.SHIFT, trial % 4 == 0 ? "" : "" + (0.5 + 3 * random.nextDouble()))
              .with(Setting.DRIFT, trial % 3 == 0 ? 0.2 * random.nextDouble() : 0)
              .with(Setting.CONTROLS, trial % 5 == 0 ? "observational" : "own")
              .with(Setting.GAMMA, 0.7 + 0.2 * random.nextDouble());
      PowerCurve curve =
          LoneEdge.curve(
              settings,
              0.2 + 0.79 * random.nextDouble(),
              20 + random.nextInt(300),
              0.1 + 0.8 * random.nextDouble());
      Criterion criterion = Criterion.values()[random.nextInt(4)];
      double assurance = 0.5 + 0.4 * random.nextDouble();
      assertThat(curve.sampleSize(criterion, assurance, 300))
          .as(settings + " " + criterion)
          .isEqualTo(
              IntStream.iterate(
                      curve.fewestRows(),
                      n -> n <= 300,
                      n -> n + ((ContrastCurve) curve).layout().arms())
                  .filter(n -> curve.meets(criterion, assurance, curve.chances(n)))
                  .findFirst());
    }
  }

  /** 1F1(1/2; 1/2; z) is e^z, and 1F1(3/2; 1/2; z) is (1 + 2z) e^z. */
  @Test
  void kummersFunctionHoldsIntoTheMillions() {
    for (double z : new double[] {0, 0.3, 50, 99, 102, 1e4, 5e6}) {
      assertThat(Kummer.logHalf(0.5, z)).isCloseTo(z, within(1e-12 * (1 + z)));
      assertThat(Kummer.logHalf(1.5, z)).isCloseTo(z + Math.log1p(2 * z), within(1e-12 * (1 + z)));
    }
  }

  private static Settings settings(String[] row) {
    return Settings.defaults().with(Setting.EVIDENCE, row[0]).with(Setting.SHIFT, row[1]);
  }
}
