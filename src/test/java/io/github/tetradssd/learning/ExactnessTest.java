package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.ArrowShares;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.Families;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.posterior.sampling.Sampler;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Seeds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The posterior against an independent implementation, and the sampler against the list of all
 * DAGs.
 */
class ExactnessTest {
  private static final Path REFERENCE = Path.of("src/test/resources/posterior");

  @ParameterizedTest
  @ValueSource(
      strings = {"observations", "doses", "batches", "treatments", "drift", "discrete", "mixed"})
  void theReferenceIsMetByListingAndBySampling(String study) throws IOException {
    List<String[]> expected =
        Fixtures.rows(REFERENCE.resolve("probabilities.tsv")).stream()
            .filter(row -> row[0].equals(study))
            .toList();
    DataTable rows =
        (DataTable)
            DataFile.read(
                REFERENCE.resolve(study + ".txt"), DataFormat.DETECT, List.of(), new ArrayList<>());
    LearnedGraph result =
        Learner.of(
                Experiments.none()
                    .withTable(
                        rows,
                        "target",
                        study.matches("treatments|drift") ? List.of("none") : List.of()))
            .learn(
                Settings.defaults()
                    .with(Setting.DRIFT, expected.get(0)[1])
                    .with(Setting.TRANSFORM, "none"),
                Progress.NONE);
    DagPosterior sampled =
        new Sampler(result.fit().orElseThrow().model().families(), 1, Progress.NONE)
            .sample(List.of(), 12_000, Effort.FULL);
    CodedStudy coded = result.fit().orElseThrow().model().study();
    List<String> nodes =
        Stream.concat(
                coded.names().stream(),
                coded.treatments().stream().map(treatment -> "treatment " + treatment.label()))
            .toList();
    assertThat(expected).hasSize(20 + 5 * coded.treatments().size());
    assertThat(result.fit().orElseThrow().posterior().isExact()).isTrue();
    for (String[] row : expected) {
      int from = nodes.indexOf(row[2]);
      int to = result.graph().variables().indexOf(row[3]);
      assertThat(result.fit().orElseThrow().posterior().arrows().of(from, to))
          .isCloseTo(Double.parseDouble(row[4]), within(1e-5));
      assertThat(sampled.arrows().of(from, to)).isCloseTo(Double.parseDouble(row[4]), within(0.02));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void theSamplerAgreesWithTheListingOnRandomStudies(int seed) {
    Random random = new Random(Seeds.stream(seed, "small").nextLong());
    Truth truth = Truth.random(5, random.nextInt(3, 9), seed % 3 / 2.0, x -> x, random);
    Screen screen = new Screen(truth, random).observe(random.nextInt(20, 120));
    for (String target : truth.some(2, random)) {
      if (seed % 3 == 0) {
        screen.treat(target, 10, Map.of(target, 1.0));
      } else {
        screen.dose(10, target);
      }
    }
    BackgroundKnowledge knowledge =
        seed % 4 == 0
            ? new BackgroundKnowledge(
                List.of(), Set.of(new Arrow("v0", "v1")), Set.of(new Arrow("v2", "v3")))
            : BackgroundKnowledge.NONE;
    LearnedGraph.Fit exact =
        screen
            .learner()
            .with(knowledge)
            .learn(Settings.defaults(), Progress.NONE)
            .fit()
            .orElseThrow();
    Families families = exact.model().families();
    ArrowShares sampled =
        new Sampler(families, seed, Progress.NONE).sample(List.of(), 8000, Effort.FULL).arrows();
    ArrowShares listedDraws =
        ArrowShares.among(exact.posterior().draws(), families.rules().nodes());
    for (int to = 0; to < 5; to++) {
      for (int from = 0; from < families.rules().nodes(); from++) {
        assertThat(sampled.of(from, to))
            .isCloseTo(exact.posterior().arrows().of(from, to), within(0.03));
        assertThat(listedDraws.of(from, to))
            .isCloseTo(exact.posterior().arrows().of(from, to), within(0.05));
      }
    }
  }

  /**
   * Knowledge allows only the tree's edges, so the exact probabilities follow from one pass over
   * the tree.
   */
  @ParameterizedTest
  @CsvSource({"60,1,0", "60,1,6", "80,3,0", "80,3,6"})
  void theSamplerIsExactOnLongChainsAndTrees(int size, int reach, int dosed) {
    Random random = new Random(size + dosed);
    int[] above =
        IntStream.range(0, size)
            .map(i -> i == 0 ? -1 : Math.max(0, i - 1 - random.nextInt(reach)))
            .toArray();
    IntFunction<String> name = i -> "v" + (100 + i);
    Truth truth =
        Truth.of(
            IntStream.range(0, size)
                .mapToObj(i -> name.apply(i) + (i == 0 ? "" : " 0.7 " + name.apply(above[i])))
                .toArray(String[]::new));
    Set<Arrow> others =
        truth.dag().variables().stream()
            .flatMap(
                a ->
                    truth.dag().variables().stream()
                        .filter(b -> !a.equals(b) && !truth.dag().isAdjacent(a, b))
                        .map(b -> new Arrow(a, b)))
            .collect(Collectors.toSet());
    LearnedGraph.Fit learned =
        new Screen(truth, random)
            .observe(500)
            .dose(dosed, name.apply(size - 3))
            .learner()
            .with(new BackgroundKnowledge(List.of(), others, Set.of()))
            .learn(
                Settings.defaults()
                    .with(Setting.DRIFT, 0)
                    .with(Setting.HIDDEN_CAUSES, 0)
                    .with(Setting.CURVES, "none"),
                Progress.NONE)
            .fit()
            .orElseThrow();
    Families families = learned.model().families();
    double all = logTotal(families, above, -1);

    for (int child = 1; child < size; child++) {
      assertThat(learned.posterior().arrows().of(above[child], child))
          .isCloseTo(Math.exp(logTotal(families, above, child) - all), within(0.05));
    }
  }

  /**
   * Sums over all DAGs. Each edge is absent (0), points down (1) or points up (2); the one above
   * {@code held} must point down.
   */
  private static double logTotal(Families families, int[] above, int held) {
    double[][] below = new double[above.length][3];
    for (int v = above.length - 1; v >= 0; v--) {
      int at = v;
      int[] children =
          IntStream.range(0, above.length).filter(child -> above[child] == at).toArray();
      for (int state = 0; state < (v == 0 ? 1 : 3); state++) {
        double[] logs = new double[(int) Math.pow(3, children.length)];
        for (int code = 0; code < logs.length; code++) {
          int[] parents = state == 1 ? new int[] {above[v]} : new int[0];
          for (int i = 0, rest = code; i < children.length; i++, rest /= 3) {
            parents = rest % 3 == 2 ? NodeSets.with(parents, children[i]) : parents;
            logs[code] +=
                children[i] == held && rest % 3 != 1
                    ? Double.NEGATIVE_INFINITY
                    : below[children[i]][rest % 3];
          }
          logs[code] += families.of(v, parents);
        }
        double most = StatUtils.max(logs);
        below[v][state] =
            most + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - most)).sum());
      }
    }
    return below[0][0];
  }

  /** With so many rows further edges are rare, and every root of the chain is about as likely. */
  @Test
  void theSamplerMixesAlongAChainWithoutKnowledge() {
    Truth chain =
        Truth.of(
            IntStream.range(100, 160)
                .mapToObj(i -> "v" + i + (i == 100 ? "" : " 0.7 v" + (i - 1)))
                .toArray(String[]::new));
    ArrowShares arrows =
        new Screen(chain, new Random(1))
            .observe(20_000)
            .learner()
            .learn(Settings.defaults(), Progress.NONE)
            .fit()
            .orElseThrow()
            .posterior()
            .arrows();

    IntStream.range(1, 60)
        .forEach(i -> assertThat(arrows.of(i - 1, i)).isCloseTo(i / 60.0, within(0.05)));
  }

  @Test
  void markovEquivalentDagsScoreTheSameOnObservations() {
    for (double discrete : new double[] {0, 0.5, 1}) {
      Random random = new Random(5);
      Families families =
          new Screen(Truth.random(3, 3, discrete, x -> x, random), random)
              .observe(80)
              .learner()
              .learn(Settings.defaults(), Progress.NONE)
              .fit()
              .orElseThrow()
              .model()
              .families();
      double chain = families.of(new Dag(new int[][] {{}, {0}, {1}}));
      assertThat(families.of(new Dag(new int[][] {{1}, {2}, {}}))).isCloseTo(chain, within(1e-8));
      assertThat(families.of(new Dag(new int[][] {{1}, {}, {1}}))).isCloseTo(chain, within(1e-8));
      assertThat(families.of(new Dag(new int[][] {{}, {0, 2}, {}})))
          .isNotCloseTo(chain, within(1e-3));
    }
  }

  @Test
  void addingEachParentInOnePassGivesTheScoresOfSingleFamilies() {
    for (double discrete : new double[] {0, 0.5, 1}) {
      Random random = new Random(6);
      Families families =
          new Screen(Truth.random(12, 15, discrete, x -> x, random), random)
              .observe(200)
              .dose(20, "v1")
              .learner()
              .learn(Settings.defaults().with(Setting.DRAWS, 20), Progress.NONE)
              .fit()
              .orElseThrow()
              .model()
              .families();
      int[] parents = {0, 2, 3, 4, 5, 6, 7, 8, 9, 10};
      for (int count : new int[] {0, 2, 10}) {
        int[] given = Arrays.copyOf(parents, count);
        Families.Gains gains = families.gains(1, given);
        assertThat(gains.nodes()).hasSize(11 - count);
        for (int i = 0; i < gains.nodes().length; i++) {
          assertThat(gains.gains()[i])
              .isCloseTo(
                  families.of(1, NodeSets.with(given, gains.nodes()[i])) - families.of(1, given),
                  within(1e-7));
        }
      }
    }
  }
}
