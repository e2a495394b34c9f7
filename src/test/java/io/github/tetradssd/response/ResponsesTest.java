package io.github.tetradssd.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.InputException;
import io.github.tetradssd.LoopedScreen;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.learning.ObservedResponse;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of responses, and the graph that it gives alone. */
class ResponsesTest {
  private static final Settings ALONE = Settings.defaults().with(Setting.TRUST, "experiments");
  private final Random random = new Random(5);

  private static LearnedGraph learn(Learner study) {
    return study.learn(ALONE, Progress.NONE);
  }

  private static LearnedGraph learn(DataTable.Builder rows, Settings settings) {
    return Learner.of(Experiments.none().withTable(rows.build(), "target", List.of("none")))
        .learn(settings, Progress.NONE);
  }

  private static ObservedResponse response(LearnedGraph result, String treatment, String variable) {
    return result.responses(0).stream()
        .filter(each -> each.treatment().equals(treatment) && each.variable().equals(variable))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<String> warnings(LearnedGraph result, String code) {
    return result.warnings().stream()
        .filter(warning -> warning.code().equals(code))
        .map(Warning::message);
  }

  @Test
  void aResponseIsAWeightedDifferenceWithinBatches() {
    int[] sizes = {40, 10, 20, 20};
    double[] means = {0, 1, 50, 53};
    int[] arm =
        IntStream.range(0, 4).flatMap(i -> IntStream.generate(() -> i).limit(sizes[i])).toArray();
    LearnedGraph result =
        learn(
            DataTable.builder()
                .discrete(
                    "target",
                    Arrays.stream(arm)
                        .mapToObj(i -> i % 2 == 0 ? "none" : "drug")
                        .toArray(String[]::new))
                .discrete(
                    "batch", Arrays.stream(arm).mapToObj(i -> "b" + i / 2).toArray(String[]::new))
                .continuous(
                    "A",
                    IntStream.range(0, 90)
                        .mapToDouble(row -> means[arm[row]] + (row % 2 == 0 ? 2 : -2))
                        .toArray())
                .continuous("B", random.doubles(90).toArray()),
            ALONE.with(Setting.DRIFT, 0).with(Setting.TRANSFORM, "none"));
    double unit = Math.sqrt(4.0 * 90 / 86);
    ObservedResponse response = response(result, "drug", "A");
    assertThat(response.target()).isEqualTo("drug");
    assertThat(response.change()).isCloseTo((8 * 1 + 10 * 3) / 18.0 / unit, within(1e-12));
    assertThat(response.standardError()).isCloseTo(Math.sqrt(1.0 / 18), within(0.003));
    assertThat(result.treatmentArrows()).containsExactly(new Arrow("drug", "A"));
  }

  @Test
  void aDoseGivesASlopeAndAnIndirectResponseNoArrow() {
    Truth truth = Truth.of("A", "B 1 A", "C -1 B", "D");
    LearnedGraph result =
        learn(new Screen(truth, random).observe(2000).dose(400, "A").dose(400, "B").learner());
    assertThat(response(result, "A", "C").change()).isCloseTo(-1 / truth.sd("C"), within(0.12));
    assertThat(response(result, "A", "C").probability()).isGreaterThan(0.99);
    assertThat(response(result, "B", "A").probability()).isLessThan(0.5);
    assertThat(result.graph().arrows()).containsExactly(new Arrow("A", "B"), new Arrow("B", "C"));
    assertThat(result.edges())
        .filteredOn(LearnedEdge::isArrow)
        .allSatisfy(
            edge ->
                assertThat(Math.abs(edge.effect().orElseThrow().size()))
                    .isCloseTo(1, within(0.15)));
  }

  @Test
  void aLevelRespondsByItsShare() {
    String[] levels =
        IntStream.range(0, 400)
            .mapToObj(
                row ->
                    row < 200
                        ? List.of("a", "b", "c", "c").get(row % 4)
                        : List.of("a", "a", "a", "b", "c", "c", "a", "b").get(row % 8))
            .toArray(String[]::new);
    ObservedResponse response =
        response(
            learn(
                DataTable.builder()
                    .discrete(
                        "target",
                        IntStream.range(0, 400)
                            .mapToObj(row -> row < 200 ? "none" : "A")
                            .toArray(String[]::new))
                    .continuous(
                        "A",
                        IntStream.range(0, 400)
                            .mapToDouble(row -> random.nextGaussian() - row / 200 * 2)
                            .toArray())
                    .discrete("B", levels),
                ALONE),
            "A",
            "B");
    assertThat(response.level()).hasValueSatisfying(level -> assertThat(level).isIn("a", "c"));
    assertThat(Math.abs(response.change()))
        .isCloseTo(0.25 / Math.sqrt((0.25 * 0.75 + 0.25) / 2), within(0.01));
    assertThat(response.probability()).isGreaterThan(0.95);
  }

  @Test
  void noiseShowsNothingEvenWhenArmsDrift() {
    for (double drift : new double[] {0, 0.3}) {
      Truth truth = Truth.random(30, 0, 0, x -> x, random);
      Screen screen = new Screen(truth, random).drifting(drift).observe(300);
      truth.some(20, random).forEach(target -> screen.treat(target, 100, Map.of(target, -2.0)));
      LearnedGraph result = learn(screen.learner());
      assertThat(result.responses(0.95).size()).as("at a drift of " + result.drift()).isZero();
      assertThat(result.drift()).isCloseTo(drift, within(0.1));
    }
  }

  @Test
  void oneRowIsEnoughForAnArm() {
    List<Boolean> right = new ArrayList<>();
    for (int study = 0; study < 6; study++) {
      LoopedScreen screen = new LoopedScreen(60, 0, random).add("control", "", 11, Map.of());
      IntStream.range(0, 60)
          .forEach(gene -> screen.add(LoopedScreen.name(gene), "", 1, Map.of(gene, -10.0)));
      learn(screen.learner())
          .graph()
          .arrows()
          .forEach(arrow -> right.add(screen.isArrow(arrow.from(), arrow.to())));
    }
    assertThat(right).hasSizeGreaterThan(6 * 30);
    assertThat(Collections.frequency(right, true))
        .isGreaterThanOrEqualTo((int) (0.9 * right.size()));
  }

  @Test
  void loopsAreFoundAndNamed() {
    LoopedScreen screen = new LoopedScreen(12, 2, random).add("control", "", 1500, Map.of());
    IntStream.range(0, 12)
        .forEach(gene -> screen.add(LoopedScreen.name(gene), "", 400, Map.of(gene, -3.0)));
    LearnedGraph result = learn(screen.learner());
    assertThat(result.edges())
        .filteredOn(edge -> result.kind(edge.link()) == EdgeKind.LOOP)
        .hasSize(2)
        .allMatch(
            edge ->
                screen.isArrow(edge.link().a(), edge.link().b())
                    && screen.isArrow(edge.link().b(), edge.link().a())
                    && edge.arrow().isEmpty()
                    && edge.forward() == edge.backward());
    assertThat(result.graph().arrows())
        .hasSizeGreaterThan(9)
        .allMatch(arrow -> screen.isArrow(arrow.from(), arrow.to()));
    assertThat(warnings(result, "feedback-loop")).isNotEmpty();
  }

  @Test
  void aDeadGuideAndOneWithASideEffectAreNamed() {
    LoopedScreen screen = new LoopedScreen(10, 0, random);
    IntStream.range(0, 4).forEach(i -> screen.add("control", "NT" + i, 100, Map.of()));
    screen
        .add("G8x", "good1", 80, Map.of(8, -2.0))
        .add("G8x", "dead", 80, Map.of())
        .add("G9x", "good2", 80, Map.of(9, -2.0))
        .add("G9x", "stray", 80, Map.of(9, -2.0, 0, 2.0));
    LearnedGraph result = learn(screen.learner());
    assertThat(warnings(result, "guides-disagree"))
        .satisfiesExactly(
            first -> assertThat(first).contains("do nothing", "\"dead\"").doesNotContain("good"),
            second -> assertThat(second).contains("G9x on G0x"));
    assertThat(result.graph().arrows()).noneMatch(arrow -> arrow.from().equals("G9x"));
  }

  @Test
  void controlGuidesMeasureTheDrift() {
    LoopedScreen screen = new LoopedScreen(20, 0, random);
    IntStream.range(0, 12)
        .forEach(
            i ->
                screen.add(
                    "control",
                    "NT" + i,
                    60,
                    IntStream.range(0, 20)
                        .boxed()
                        .collect(
                            Collectors.toMap(gene -> gene, gene -> 0.3 * random.nextGaussian()))));
    assertThat(learn(screen.add("G1x", "", 50, Map.of(1, -3.0)).learner()).drift())
        .isBetween(0.2, 0.45);
  }

  @Test
  void knowledgeHoldsAndObservationsAloneAreRefused() {
    Screen screen = new Screen(Truth.of("A", "B 1 A", "C"), random).observe(100);
    assertThatThrownBy(() -> learn(screen.learner()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs doses, or treatments");
    LearnedGraph result =
        learn(
            screen
                .dose(100, "A")
                .learner()
                .with(
                    new BackgroundKnowledge(
                        List.of(), Set.of(new Arrow("A", "B")), Set.of(new Arrow("C", "B")))));
    assertThat(result.graph().arrows()).containsExactly(new Arrow("C", "B"));
    assertThat(result.kind(new Link("B", "C"))).isEqualTo(EdgeKind.INFERRED);
  }
}
