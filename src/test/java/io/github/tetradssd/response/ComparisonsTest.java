package io.github.tetradssd.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.LoopedScreen;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparisons are those of Welch's test and of least squares with HC2 errors. */
class ComparisonsTest {
  private final Random random = new Random(32);
  @TempDir Path folder;

  private static List<TreatmentComparison> of(DataTable.Builder rows, Settings settings) {
    return RealStudies.study(rows.build(), "placebo").learn(settings, Progress.NONE).comparisons();
  }

  private static String[] labels(int rows, IntFunction<String> label) {
    return IntStream.range(0, rows).mapToObj(label).toArray(String[]::new);
  }

  @Test
  void twoArmsGiveWelchsTestInTheValuesAsTheyWereMeasured() {
    double[] values =
        IntStream.range(0, 50)
            .mapToDouble(row -> Math.exp(2 * random.nextGaussian() + (row < 12 ? 1 : 0)))
            .toArray();
    values[20] = 1e4;
    double[] treated = Arrays.copyOf(values, 12);
    double[] controls = Arrays.copyOfRange(values, 12, 50);
    TreatmentComparison found =
        of(
                DataTable.builder()
                    .discrete("target", labels(50, row -> row < 12 ? "drug" : "placebo"))
                    .continuous("Y", values),
                Settings.defaults())
            .get(0);

    assertThat(found.difference())
        .isCloseTo(StatUtils.mean(treated) - StatUtils.mean(controls), within(1e-9));
    assertThat(found.difference() / found.standardError())
        .isCloseTo(new TTest().t(treated, controls), within(1e-9));
    assertThat(found.pValue()).isCloseTo(new TTest().tTest(treated, controls), within(1e-9));
    assertThat(found.rows()).isEqualTo(50);
  }

  /** With two batches the arms are the groups of the regression, and with six the batches are. */
  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void batchesCovariatesAndEmptyCellsGiveTheSandwichEstimate(int batches) {
    int rows = 90;
    List<String> names = List.of("placebo", "high", "low");
    int[] arm = random.ints(rows, 0, 3).toArray();
    double[] age = random.doubles(rows).toArray();
    double[] values =
        IntStream.range(0, rows)
            .mapToDouble(
                row ->
                    row % 7 == 0
                        ? Double.NaN
                        : arm[row]
                            + row % batches
                            + 2 * age[row]
                            + (1 + arm[row]) * random.nextGaussian())
            .toArray();
    List<TreatmentComparison> found =
        of(
            DataTable.builder()
                .discrete("target", labels(rows, row -> names.get(arm[row])))
                .discrete("batch", labels(rows, row -> "b" + row % batches))
                .continuous("age", age)
                .continuous("Y", values),
            Settings.defaults().with(Setting.COVARIATES, "age"));

    int[] kept = IntStream.range(0, rows).filter(row -> row % 7 != 0).toArray();
    RealMatrix x =
        MatrixUtils.createRealMatrix(
            Arrays.stream(kept)
                .mapToObj(
                    row ->
                        DoubleStream.concat(
                                DoubleStream.of(
                                    arm[row] == 1 ? 1 : 0, arm[row] == 2 ? 1 : 0, age[row]),
                                IntStream.range(0, batches)
                                    .mapToDouble(batch -> row % batches == batch ? 1 : 0))
                            .toArray())
                .toArray(double[][]::new));
    RealMatrix solver = MatrixUtils.inverse(x.transpose().multiply(x)).multiply(x.transpose());
    RealMatrix hat = x.multiply(solver);
    double[] y = Arrays.stream(kept).mapToDouble(row -> values[row]).toArray();
    double[] fitted = hat.operate(y);
    assertThat(found).extracting(TreatmentComparison::treatment).containsExactly("high", "low");
    for (int term = 0; term < 2; term++) {
      double[] weights = solver.getRow(term);
      assertThat(found.get(term).difference()).isCloseTo(solver.operate(y)[term], within(1e-9));
      assertThat(Math.pow(found.get(term).standardError(), 2))
          .isCloseTo(
              IntStream.range(0, y.length)
                  .mapToDouble(
                      i -> Math.pow(weights[i] * (y[i] - fitted[i]), 2) / (1 - hat.getEntry(i, i)))
                  .sum(),
              within(1e-9));
    }
  }

  @Test
  void aDoseGivesItsSlopeAndALevelItsProportion() {
    DataTable rows = new Screen(Truth.of("A", "B 2 A"), random).observe(50).dose(40, "A").table();
    SimpleRegression line = new SimpleRegression();
    IntStream.range(50, 90)
        .forEach(
            row ->
                line.addData(
                    ((Column.Numbers) rows.column("A")).values()[row],
                    ((Column.Numbers) rows.column("B")).values()[row]));
    assertThat(
            Learner.of(Experiments.none().withTable(rows, "target", List.of()))
                .learn(Settings.defaults(), Progress.NONE)
                .comparisons())
        .singleElement()
        .matches(each -> each.isSlope() && Math.abs(each.difference() - line.getSlope()) < 1e-9);
    assertThat(
            of(
                DataTable.builder()
                    .discrete("target", labels(40, row -> row < 20 ? "drug" : "placebo"))
                    .discrete("cured", labels(40, row -> row < 15 || row >= 35 ? "yes" : "no")),
                Settings.defaults()))
        .singleElement()
        .matches(
            each ->
                each.level().equals(Optional.of("yes"))
                    && Math.abs(each.difference() - 0.5) < 1e-12);
  }

  @Test
  void ofManyPairsOnlyThoseThatAreShownAreListed() {
    LoopedScreen screen = new LoopedScreen(20, 0, random).add("control", "", 200, Map.of());
    IntStream.range(0, 15)
        .forEach(gene -> screen.add(LoopedScreen.name(gene), "", 50, Map.of(gene, -3.0)));
    LearnedGraph result =
        screen
            .learner()
            .learn(Settings.defaults().with(Setting.TRUST, "experiments"), Progress.NONE);

    assertThat(result.comparisons())
        .isNotEmpty()
        .extracting(each -> each.treatment() + each.variable())
        .containsExactlyInAnyOrderElementsOf(
            result.responses(0.95).stream()
                .map(each -> each.treatment() + each.variable())
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "thornton.csv --target-column any, 1, got, 0.451, 0.021, 0.0005, 0.451",
    "nsw.csv, 1, re78, 1794, 671, 0.5, '1,794'",
    "anorexia.csv --control-label Cont, FT, Postwt, 9.39, 2.26, 0.005, 9.39",
    "anorexia.csv --control-label Cont, CBT, Postwt, 4.59, 1.81, 0.005, 4.59",
    "framing.csv, 1, immigr, 0.439, 0.127, 0.0005, 0.439",
    "beat-the-blues.csv --control-label TAU --covariates BDI_pre, BtheB, bdi.2m, -3.954, 1.726,"
        + " 0.0005, -3.95",
    "beat-the-blues.csv --control-label TAU --covariates BDI_pre, BtheB, bdi.3m, -5.003, 2.263,"
        + " 0.0005, -5"
  })
  void realTrialsGiveTheirKnownFiguresOnTheFirstScreen(
      String options,
      String treatment,
      String variable,
      double difference,
      double error,
      double rounding,
      String printed) {
    Path trials = Fixtures.shared("data/trials");
    assertThat(
            Cli.objects(
                Cli.in(trials, "learn --format json --experiments " + options).json(),
                "comparisons"))
        .filteredOn(
            each ->
                each.get("treatment").getAsString().equals(treatment)
                    && each.get("variable").getAsString().equals(variable))
        .singleElement()
        .satisfies(
            each ->
                assertThat(
                        new double[] {
                          each.get("difference").getAsDouble(),
                          each.get("standardError").getAsDouble()
                        })
                    .containsExactly(new double[] {difference, error}, within(rounding)));
    Cli text = Cli.in(trials, "learn --experiments " + options);
    assertThat(text.result().lines())
        .hasSizeLessThan(16)
        .anyMatch(line -> line.contains(variable) && line.contains(printed));
    assertThat(text.out() + text.err()).doesNotContain("side effect", "guide", "drift");
  }

  @Test
  void aTrialHasAForestPlotAndItsTreatmentIsANode() throws IOException {
    Cli.run("learn", "--experiments", "examples/trial.csv", "--out", folder).result();
    assertThat(folder.resolve("learn_comparisons.svg")).content().contains("Drug", "Pressure");
    assertThat(folder.resolve("learn_graph.svg")).content().contains("Drug", "treatment");
    assertThat(Files.readAllLines(folder.resolve("learn_comparisons.csv"))).hasSize(4);
    assertThat(Files.readString(folder.resolve("learn.html")))
        .containsSubsequence("Comparisons", "forest plot", "The graph");
  }
}
