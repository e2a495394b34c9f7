package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.CurvedStudies;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.learned.CurveWords;
import io.github.tetradssd.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relations that are not straight. */
class CurvesTest {
  @TempDir Path folder;

  /** A follows its noise; B and C each follow A along a shape, and nothing else. */
  private static Truth fork(DoubleUnaryOperator shape) {
    Truth.Mechanism child =
        (row, drift, random) -> shape.applyAsDouble(row.get("A")) + 0.5 * random.nextGaussian();
    return new Truth(
        List.of(
            new Truth.Part(
                "A", List.of(), List.of(), (row, drift, random) -> random.nextGaussian()),
            new Truth.Part("B", List.of(), List.of("A"), child),
            new Truth.Part("C", List.of(), List.of("A"), child)));
  }

  private static Screen dosed(Truth truth) {
    return new Screen(truth, new Random(1)).observe(500).dose(60, "A");
  }

  private static LearnedGraph learn(Screen screen) {
    return screen.learner().learn(Settings.defaults(), Progress.NONE);
  }

  @Test
  void twoEffectsOfOneCurveAreNotJoined() {
    Truth truth = fork(x -> Math.log1p(Math.exp(2 * x)));
    LearnedGraph curved = learn(dosed(truth));
    LearnedGraph straight =
        dosed(truth)
            .learner()
            .learn(Settings.defaults().with(Setting.CURVES, "none"), Progress.NONE);
    assertThat(curved.graph().arrows()).isEqualTo(truth.dag().arrows());
    assertThat(curved.graph().undirected()).isEmpty();
    assertThat(curved.curved(new Link("A", "B"))).isGreaterThan(0.99);
    assertThat(straight.kind(new Link("B", "C"))).isNotEqualTo(EdgeKind.ABSENT);
    assertThat(straight.curves()).isEmpty();
  }

  @Test
  void aCurveFollowsTheTruthAndItsEffectIsOverTheStatedRange() {
    DoubleUnaryOperator shape = x -> 2 * Math.tanh(x);
    LearnedGraph result = learn(dosed(fork(shape)));
    CurvedEffect curve = result.curves().get(0);
    assertThat(curve.low()).isCloseTo(-1.645, within(0.2));
    assertThat(curve.change())
        .isCloseTo(
            shape.applyAsDouble(curve.high()) - shape.applyAsDouble(curve.low()), within(0.2));
    assertThat(result.edges().get(0).effect().orElseThrow().size())
        .isCloseTo(curve.change() / (curve.high() - curve.low()), within(1e-9));
    assertThat(curve.points())
        .filteredOn(point -> Math.abs(point.cause()) < 1.5)
        .isNotEmpty()
        .allSatisfy(
            point ->
                assertThat(point.effect())
                    .isCloseTo(shape.applyAsDouble(point.cause()), within(0.2)));
    assertThat(curve.rows()).hasSize(500);
  }

  @Test
  void theWordsSayWhereAResponseLevelsOffOrTurns() {
    assertThat(new CurveWords(learn(dosed(fork(x -> -Math.log1p(Math.exp(-2 * x)))))).sentences())
        .hasSize(2)
        .allMatch(
            words ->
                words.matches(
                    "As A goes from .* rises by .* levels off where A is about 0\\.[1-7]\\d*\\."));
    assertThat(new CurveWords(learn(dosed(fork(x -> 2 * Math.hypot(x, 1))))).sentences())
        .hasSize(2)
        .allMatch(
            words ->
                words.matches(
                    ".* first falls by .* until A is about -?0\\.[0-2]\\d*, and then rises"
                        + " again\\."));
  }

  @Test
  void aCurveAloneGivesNoDirection() {
    for (DoubleUnaryOperator shape :
        List.<DoubleUnaryOperator>of(x -> 2 * Math.tanh(2 * x), x -> x * x)) {
      LearnedGraph result =
          new Screen(fork(shape), new Random(2))
              .observe(2000)
              .learner("C")
              .learn(Settings.defaults(), Progress.NONE);
      assertThat(result.graph().arrows()).isEmpty();
      assertThat(result.graph().undirected()).containsExactly(new Link("A", "B"));
    }
  }

  /** A straight line predicts a large fall here, which does not come. */
  @Test
  void aTreatmentThatPushesIntoTheFlatPartIsPredicted() {
    Truth truth = fork(x -> Math.log1p(Math.exp(2 * x - 1)));
    LearnedGraph result =
        new Screen(truth, new Random(3))
            .observe(1000)
            .treat("A", 300, Map.of("A", -3.0))
            .learner()
            .with(new BackgroundKnowledge(List.of(), Set.of(), Set.copyOf(truth.dag().arrows())))
            .learn(Settings.defaults(), Progress.NONE);
    assertThat(result.agreement()).contains(new Agreement(2, 0, 0));
    assertThat(result.measured().predicted().orElseThrow())
        .hasSize(2)
        .allSatisfy(
            each -> assertThat(each.predicted()).isCloseTo(each.response().change(), within(0.2)));
  }

  @Test
  void worldsFollowTheCurves() {
    LearnedGraph.Fit fit = learn(dosed(fork(x -> x * x))).fit().orElseThrow();
    Random random = new Random(4);
    World world = new FittedFamilies(fit.model()).world(fit.model().best(fit.posterior()), random);
    for (double dose : new double[] {-1.5, 0, 1.5}) {
      double[][] rows =
          world.run(2000, (row, variable, usual) -> variable == 0 ? dose : usual, random);
      assertThat(Summary.of(rows[1]).mean()).isCloseTo(dose * dose, within(0.3));
    }
  }

  @ParameterizedTest
  @CsvSource({"SATURATING, 17, 1", "THRESHOLD, 16, 1.5", "U_SHAPED, 13, 3", "SKEWED_NOISE, 17, 1"})
  void wholeGraphsAreMostlyRight(CurvedStudies kind, double right, double extra) {
    Random random = new Random(5);
    List<EdgeCounts> counts = new ArrayList<>();
    int hidden = 0;
    for (int study = 0; study < Fixtures.runs(4, 20); study++) {
      Truth truth = kind.truth(random);
      Learner rows = CurvedStudies.screen(truth, true, random).learner();
      Settings brief = Settings.defaults().with(Setting.DRAWS, 400);
      LearnedGraph result = rows.learn(brief, Progress.NONE);
      if (kind == CurvedStudies.SKEWED_NOISE) {
        // A curve often fits skewed noise better backward, but it must reverse no arrow.
        CausalGraph straight =
            rows.learn(brief.with(Setting.CURVES, "none"), Progress.NONE).graph();
        assertThat(EdgeCounts.of(result.graph(), truth.dag()).backward())
            .isLessThanOrEqualTo(EdgeCounts.of(straight, truth.dag()).backward());
      }
      counts.add(EdgeCounts.of(result.graph(), truth.dag()));
      hidden += result.hiddenCauses().isEmpty() ? 0 : 1;
    }
    EdgeCounts mean = EdgeCounts.mean(counts);
    assertThat(mean.right()).isGreaterThanOrEqualTo(right);
    assertThat(mean.extra()).isLessThanOrEqualTo(extra);
    assertThat(mean.backward()).isLessThanOrEqualTo(0.5);
    assertThat(hidden).isLessThanOrEqualTo(Fixtures.runs(1, 2));
  }

  @Test
  void theReportsMarkAndPlotTheCurves() throws IOException {
    dosed(fork(x -> 2 * Math.tanh(2 * x))).write(folder.resolve("rows.txt"));
    JsonObject json =
        Cli.run(
                "learn",
                "--experiments",
                folder.resolve("rows.txt"),
                "--format",
                "json",
                "--out",
                folder)
            .json();
    assertThat(Cli.objects(json, "edges"))
        .filteredOn(edge -> edge.get("curved").getAsDouble() > 0.9)
        .hasSize(2);
    assertThat(Cli.objects(json, "curves"))
        .extracting(curve -> curve.get("to").getAsString())
        .containsExactly("B", "C");
    assertThat(folder.resolve("learn.html"))
        .content()
        .contains("Curved relations", "B against A", "levels off");
    assertThat(folder.resolve("learn_shapes.svg")).exists();
  }
}
