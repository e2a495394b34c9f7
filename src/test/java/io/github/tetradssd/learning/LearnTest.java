package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.tetradssd.Cli;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.response.Drift;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What learning finds in known models. */
class LearnTest {
  private static final Settings QUICK = Settings.defaults().with(Setting.DRAWS, 400);

  private final Random random = new Random(17);

  static List<String> codes(LearnedGraph result) {
    return result.warnings().stream()
        .map(Warning::code)
        .filter(code -> !code.equals("model-unchecked"))
        .toList();
  }

  static LearnedGraph learn(Learner learner) {
    return learner.learn(QUICK, Progress.NONE);
  }

  @Test
  void observationsLeaveAChainOpenAndOneDoseOrientsIt() {
    Screen screen = new Screen(Truth.of("A", "B 1 A", "C -2 B"), random).observe(300);
    assertThat(learn(screen.learner()).graph().undirected())
        .containsExactly(new Link("A", "B"), new Link("B", "C"));
    LearnedGraph result = learn(screen.dose(60, "B").learner());
    assertThat(result.graph().arrows()).containsExactly(new Arrow("A", "B"), new Arrow("B", "C"));
    DirectEffect effect =
        result.edges().stream()
            .filter(edge -> edge.link().equals(new Link("B", "C")))
            .findAny()
            .orElseThrow()
            .effect()
            .orElseThrow();
    assertThat(effect.size()).isCloseTo(-2, within(0.12));
    assertThat(effect.standardError().orElseThrow())
        .isCloseTo(1 / Math.sqrt(2 * 360), within(0.01));
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("model-unchecked");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 1})
  void aRandomModelOfAnyKindIsRecovered(double discrete) {
    Truth truth = Truth.random(30, 36, discrete, x -> x, random);
    Screen screen = new Screen(truth, random).observe(1500);
    for (int i = 0; i < 6; i++) {
      screen.dose(60, truth.some(3, random).toArray(String[]::new));
    }
    EdgeCounts counts = EdgeCounts.of(learn(screen.learner()).graph(), truth.dag());
    assertThat(counts.backward()).isZero();
    assertThat(counts.wrong()).isLessThanOrEqualTo(3);
    assertThat(counts.right()).isGreaterThanOrEqualTo(28);
  }

  @Test
  void sureArrowsAreTrue() {
    int stated = 0;
    int right = 0;
    for (int study = 0; study < 12; study++) {
      Truth truth = Truth.linear(10, random);
      Screen screen = new Screen(truth, random).observe(60);
      truth.some(4, random).forEach(target -> screen.dose(12, target));
      for (LearnedEdge edge : learn(screen.learner()).edges()) {
        stated += edge.forward() >= 0.95 ? 1 : 0;
        right += edge.forward() >= 0.95 && truth.dag().arrows().contains(edge.likelier()) ? 1 : 0;
      }
    }
    assertThat(stated).isGreaterThan(60);
    assertThat(right / (double) stated).isGreaterThanOrEqualTo(0.97);
  }

  @Test
  void aSideEffectIsNamedAndMakesNoEdge() {
    LearnedGraph result =
        new Screen(Truth.of("A", "B 1 A", "C 1 B", "D"), random)
            .observe(200)
            .treat("B", 80, Map.of("B", -2.0, "D", 1.5))
            .learner()
            .learn(QUICK.with(Setting.DRIFT, 0), Progress.NONE);
    assertThat(result.edges())
        .filteredOn(LearnedEdge::isPresent)
        .extracting(LearnedEdge::likelier)
        .containsExactly(new Arrow("A", "B"), new Arrow("B", "C"));
    assertThat(result.sideEffects())
        .filteredOn(effect -> effect.probability() > 0.5)
        .singleElement()
        .satisfies(
            effect -> {
              assertThat(effect.treatment() + effect.variable()).isEqualTo("BD");
              assertThat(effect.effect().orElseThrow().size()).isCloseTo(1.5, within(0.4));
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.55})
  void theDriftIsEstimated(double drift) {
    Truth truth = Truth.linear(40, random);
    Screen screen = new Screen(truth, random).drifting(drift).observe(200);
    truth.some(15, random).forEach(target -> screen.treat(target, 40, Map.of(target, -2.0)));
    LearnedGraph result = learn(screen.learner());
    assertThat(result.drift())
        .isCloseTo(drift, withinPercentage(5))
        .isEqualTo(result.measured().responses().drift().sd());
    assertThat(EdgeCounts.of(result.graph(), truth.dag()).backward()).isZero();
  }

  @Test
  void aFewTreatmentsHaveNoDriftUnlessTheyAreReplicated() {
    Truth truth = Truth.random(20, 0, 0, x -> x, random);
    List<Screen> batches =
        Stream.generate(
                () ->
                    new Screen(truth, random)
                        .drifting(0.4)
                        .observe(60)
                        .treat("v0", 60, Map.of("v0", -2.0)))
            .limit(4)
            .toList();
    LearnedGraph one = learn(batches.get(0).learner());
    assertThat(one.drift()).isZero();
    assertThat(Report.of(one).text(true)).contains("No group of rows has a replicate");
    Experiments rounds = Experiments.none();
    for (Screen batch : batches) {
      rounds = rounds.withTable(batch.table(), "target", List.of("none"));
    }
    assertThat(learn(Learner.of(rounds)).measured().responses().drift())
        .satisfies(found -> assertThat(found.source()).isEqualTo(Drift.Source.REPLICATES))
        .satisfies(found -> assertThat(found.sd()).isCloseTo(0.4, within(0.1)));
  }

  @Test
  void aTreatmentGivenAsADoseIsReadAsOne() {
    DataTable rows =
        new Screen(Truth.of("A", "B 1 A", "C 1 B"), random)
            .observe(300)
            .treat("B", 100, Map.of("B", -2.0))
            .table();
    LearnedGraph result =
        learn(Learner.of(Experiments.none().withTable(rows, "target", List.of())));
    assertThat(codes(result)).containsExactly("not-randomised");
    assertThat(result.graph().arrows()).containsExactly(new Arrow("A", "B"), new Arrow("B", "C"));
  }

  @Test
  void aHiddenCommonCauseGetsNoArrow() {
    LearnedGraph result =
        learn(
            new Screen(Truth.of("H", "A 2 H", "B 2 H"), random)
                .observe(1000)
                .dose(150, "A")
                .dose(50, "B")
                .learner("H"));
    assertThat(codes(result)).containsExactly("hidden-cause");
    assertThat(result.graph().arrows()).isEmpty();
    assertThat(result.graph().bidirected()).containsExactly(new Link("A", "B"));
  }

  @Test
  void anEffectIsNotAdjustedForAnEdgeThatTheExperimentsDisown() {
    Truth truth = Truth.of("L", "H", "A 1 L 3 H", "B 0.5 L 3 H");
    LearnedGraph result =
        learn(
            new Screen(truth, random)
                .observe(2000)
                .dose(400, "L")
                .dose(200, "A")
                .dose(200, "B")
                .learner("H"));

    assertThat(result.graph().bidirected()).containsExactly(new Link("A", "B"));
    assertThat(result.edges())
        .filteredOn(edge -> edge.link().equals(new Link("A", "B")))
        .allMatch(edge -> edge.effect().isEmpty());
    assertThat(result.edges())
        .filteredOn(LearnedEdge::isArrow)
        .hasSize(2)
        .allSatisfy(
            edge ->
                assertThat(edge.effect().orElseThrow().size())
                    .isCloseTo(edge.likelier().to().equals("A") ? 1 : 0.5, within(0.2)));
  }

  @Test
  void anEffectThatItsOwnExperimentOpposesIsNotStated() {
    LearnedGraph result =
        new Screen(Truth.of("A", "B 1 A"), random)
            .observe(400)
            .treat("A", 200, Map.of("A", 2.0, "B", -4.0))
            .treat("B", 200, Map.of("B", 2.0))
            .learner()
            .learn(QUICK.with(Setting.DRIFT, 0), Progress.NONE);

    assertThat(codes(result)).contains("contradicted-effect");
    assertThat(result.edges()).singleElement().matches(edge -> edge.effect().isEmpty());
  }

  @Test
  void countingDagsGivesAHubNoArrowButOneDoseDoes() {
    Truth star =
        Truth.of(
            Stream.concat(
                    Stream.of("hub"), IntStream.range(0, 30).mapToObj(i -> "leaf" + i + " 1 hub"))
                .toArray(String[]::new));
    Screen screen = new Screen(star, random).observe(1000);
    LearnedGraph observed = learn(screen.learner());

    assertThat(observed.graph().arrows()).isEmpty();
    assertThat(codes(observed)).contains("arrow-in-doubt");
    assertThat(learn(screen.dose(100, "hub").learner()).graph().arrows())
        .containsAll(star.dag().arrows());
  }

  @Test
  void aLoopGetsAnArrowEachWay() {
    Screen screen = new Screen(Truth.of("A", "B 1 A"), random).observe(500).dose(200, "A");
    for (int i = 0; i < 60; i++) {
      double dose = random.nextGaussian();
      screen.add("B", Map.of("B", dose, "A", dose + random.nextGaussian()));
    }
    LearnedGraph result = learn(screen.learner());
    assertThat(codes(result)).containsExactly("feedback-loop");
    assertThat(result.kind(new Link("A", "B"))).isEqualTo(EdgeKind.LOOP);
    assertThat(result.graph().arrows()).containsExactly(new Arrow("A", "B"), new Arrow("B", "A"));
  }

  @Test
  void knowledgeForbidsAndRequires() {
    Learner learner =
        new Screen(Truth.of("A", "B 1 A", "C 1 B", "D", "E", "F"), random).observe(300).learner();
    BackgroundKnowledge tiers =
        new BackgroundKnowledge(
            List.of(
                new BackgroundKnowledge.Tier(Set.of("A"), false),
                new BackgroundKnowledge.Tier(Set.of("B", "C"), false)),
            Set.of(),
            Set.of(new Arrow("D", "E")));
    assertThat(learn(learner.with(tiers)).graph().arrows())
        .containsExactly(new Arrow("A", "B"), new Arrow("B", "C"), new Arrow("D", "E"));
    BackgroundKnowledge cycle =
        new BackgroundKnowledge(
            List.of(),
            Set.of(),
            Set.of(new Arrow("A", "B"), new Arrow("B", "C"), new Arrow("C", "A")));
    assertThatThrownBy(() -> learn(learner.with(cycle)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cycle through A, B and C");
  }

  @Test
  void aGivenGraphIsComparedAndIsNoPrior() {
    Learner learner =
        new Screen(Truth.of("A", "B 1 A", "C 1 B", "D 1 C", "E 1 D", "F"), random)
            .observe(400)
            .dose(80, "B")
            .learner();
    CausalGraph given =
        CausalGraph.builder()
            .edge("b", "-->", "A")
            .edge("b", "---", "C")
            .edge("C", "-->", "D")
            .edge("A", "-->", "F")
            .variable("E")
            .build();
    LearnedGraph result = learn(learner.startingFrom(given));
    assertThat(result.changes().orElseThrow())
        .extracting(change -> change.kind() + " " + change.edge())
        .containsExactly("ADDED D --- E", "DROPPED A --- F", "TURNED A --- B", "ORIENTED B --- C");
    assertThat(result.graph().arrows()).isEqualTo(learn(learner).graph().arrows());
  }

  @Test
  void arrowsOnACycleAreUndirected() {
    List<Verdicts.Pair> pairs =
        List.of(
            new Verdicts.Pair(0, 1, 0.6, 0),
            new Verdicts.Pair(1, 2, 0.6, 0),
            new Verdicts.Pair(2, 0, 0.6, 0),
            new Verdicts.Pair(2, 3, 0.6, 0));
    assertThat(Verdicts.arrows(pairs, 0.95)).containsExactly(pairs.get(3));
  }

  @Test
  void theSameSeedGivesTheSameBytesOnAnyNumberOfThreads(@TempDir Path folder) throws IOException {
    Truth truth = Truth.linear(40, random);
    Path file =
        new Screen(truth, random).observe(100).dose(20, "v1").write(folder.resolve("rows.txt"));
    BiFunction<Integer, Integer, String> json =
        (threads, seed) ->
            Cli.run(
                    "learn",
                    "--experiments",
                    file,
                    "--draws",
                    100,
                    "--threads",
                    threads,
                    "--seed",
                    seed,
                    "--format",
                    "json")
                .result();
    assertThat(json.apply(1, 1)).isEqualTo(json.apply(3, 1));
    assertThat(json.apply(2, 1).split("\"edges\"")[1])
        .isNotEqualTo(json.apply(2, 2).split("\"edges\"")[1]);
  }

  @Test
  void aRunReportsProgressAndCanBeCancelled() {
    Learner learner = new Screen(Truth.linear(10, random), random).observe(100).learner();
    AtomicBoolean drawing = new AtomicBoolean();
    Progress untilDrawing =
        new Progress() {
          @Override
          public void update(String stage, double fraction) {
            drawing.compareAndSet(false, stage.startsWith("Drawing"));
          }

          @Override
          public boolean isCancelled() {
            return drawing.get();
          }
        };
    assertThatThrownBy(() -> learner.learn(QUICK, untilDrawing))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theLightTunnelHasNoBackwardArrow() {
    Path folder = Fixtures.shared("data/light-tunnel-20");
    DataTable rows =
        (DataTable)
            DataFile.read(
                folder.resolve("study.txt"), DataFormat.DETECT, List.of(), new ArrayList<>());
    EdgeCounts counts =
        EdgeCounts.of(
            learn(Learner.of(Experiments.none().withTable(rows, "target", List.of("none"))))
                .graph(),
            GraphFile.read(folder.resolve("truth.txt")));
    assertThat(counts.backward()).isZero();
    assertThat(counts.right()).isGreaterThanOrEqualTo(25);
    assertThat(counts.extra()).isLessThanOrEqualTo(8);
  }
}
