package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.NodeType;
import io.github.tetradssd.Cli;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.HiddenStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.score.ArmMoments;
import io.github.tetradssd.posterior.score.HiddenScores;
import io.github.tetradssd.posterior.score.LinearScore;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.tetrad.Adapters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unmeasured causes of several variables. */
class HiddenCausesTest {
  private static final String[] EFFECTS = {
    "H", "A 1 H", "B -1 H", "C 1 H", "D 1 H 0.8 A", "E 1 H", "F 1 D", "G"
  };
  private final Random random = new Random(11);

  @Test
  void oneNodeTakesThePlaceOfManyFalseEdges() {
    Learner study =
        new Screen(Truth.of(EFFECTS), random)
            .observe(1500)
            .dose(100, "A", "F")
            .dose(100, "D")
            .learner("H");
    assertThat(
            study
                .learn(
                    Settings.defaults()
                        .with(Setting.HIDDEN_CAUSES, 0)
                        .with(Setting.TRUST, "model")
                        .with(Setting.DRAWS, 200),
                    Progress.NONE)
                .graph()
                .links()
                .count())
        .isGreaterThan(7);
    LearnedGraph result = LearnTest.learn(study);
    assertThat(result.hiddenCauses())
        .containsExactly(new HiddenCause("H1", List.of("A", "B", "C", "D", "E"), false));
    assertThat(result.graph().links()).containsExactly(new Link("A", "D"), new Link("D", "F"));
    assertThat(result.edges())
        .filteredOn(edge -> edge.likelier().equals(new Arrow("A", "D")))
        .singleElement()
        .satisfies(
            edge -> assertThat(edge.effect().orElseThrow().size()).isCloseTo(0.8, within(0.12)));
    Graph tetrads = Adapters.copy(Adapters.toTetrad(result));
    assertThat(tetrads.getNode("H1").getNodeType()).isEqualTo(NodeType.LATENT);
    assertThat(tetrads.getChildren(tetrads.getNode("H1"))).hasSize(5);
    assertThat(Adapters.graph(tetrads).variables()).doesNotContain("H1");
    assertThat(Report.of(result).html())
        .contains("An unmeasured cause, H1, moves A, B, C, D and E.", ">not measured<");
  }

  @Test
  void loadingIsNamedAmongDriftingTreatmentsOnAnyNumberOfThreads(@TempDir Path folder)
      throws IOException {
    Path file = loadedAndDrifting(Truth.linear(15, random)).write(folder.resolve("rows.txt"));
    IntFunction<String> text =
        threads ->
            Cli.run(
                    "learn",
                    "--experiments",
                    file,
                    "--control-label",
                    "none",
                    "--draws",
                    200,
                    "--threads",
                    threads,
                    "--out",
                    folder)
                .result();
    assertThat(text.apply(1)).isEqualTo(text.apply(3)).contains("It may be the sequencing depth");
  }

  @Test
  void mostStudiesWithLoadingAndDriftHaveAtMostTwoErrors() {
    assertThat(
            Stream.generate(() -> Truth.linear(15, random))
                .limit(21)
                .map(
                    truth ->
                        EdgeCounts.of(
                                loadedAndDrifting(truth)
                                    .learner()
                                    .learn(
                                        Settings.defaults().with(Setting.DRAWS, 200), Progress.NONE)
                                    .graph(),
                                truth.dag())
                            .wrong()))
        .filteredOn(wrong -> wrong <= 2)
        .hasSizeGreaterThan(10);
  }

  private Screen loadedAndDrifting(Truth truth) {
    Screen screen =
        new Screen(HiddenStudies.LOADING.addedTo(truth, random), random).drifting(0.2).observe(500);
    truth.some(6, random).forEach(target -> screen.treat(target, 50, Map.of(target, -2.0)));
    return screen;
  }

  @Test
  void aMeasuredHubGetsNoHiddenTwin() {
    Truth star =
        Truth.of(
            Stream.concat(
                    Stream.of("hub"), IntStream.range(0, 12).mapToObj(i -> "leaf" + i + " 1 hub"))
                .toArray(String[]::new));
    assertThat(LearnTest.learn(new Screen(star, random).observe(500).learner()).hiddenCauses())
        .isEmpty();
  }

  @Test
  void aNoisyHubGetsItsArrowsBackOnceItIsTreated() {
    Truth star =
        Truth.of(
            Stream.concat(
                    Stream.of("hub"), IntStream.range(0, 6).mapToObj(i -> "leaf" + i + " 1 hub"))
                .toArray(String[]::new));
    LearnedGraph result =
        LearnTest.learn(
            new Screen(star.disturbed(List.of(), false, 0.5), random)
                .observe(2000)
                .treat("hub", 200, Map.of("hub", -2.0))
                .learner());
    assertThat(result.fit().orElseThrow().model().study().size()).isEqualTo(8);
    assertThat(result.hiddenCauses()).isEmpty();
    assertThat(result.graph().arrows()).isEqualTo(star.dag().arrows());
  }

  @Test
  void theyActOnTheContinuousVariablesOfMixedDataAndObeyKnowledge() {
    DataTable rows = new Screen(Truth.of(EFFECTS), random).observe(1500).table("H");
    DataTable mixed =
        rows.with(
            Map.of(
                "G",
                () ->
                    new Column.Categories(
                        Arrays.stream(((Column.Numbers) rows.column("G")).values())
                            .mapToObj(value -> value > 0 ? "up" : "down")
                            .toList())));
    LearnedGraph result =
        LearnTest.learn(
            Learner.of(mixed.only(List.of("A", "B", "C", "D", "E", "F", "G")))
                .with(
                    new BackgroundKnowledge(
                        List.of(), Set.of(new Arrow("D", "A")), Set.of(new Arrow("G", "B")))));
    assertThat(result.hiddenCauses()).hasSize(1);
    assertThat(result.graph().arrows())
        .containsExactly(new Arrow("A", "D"), new Arrow("D", "F"), new Arrow("G", "B"));
    assertThat(Report.of(result).text(false).replace('\n', ' '))
        .contains("Hidden causes of discrete variables are not searched for");
  }

  /**
   * With one cause of every variable and no edges, the fit is a factor analysis, whose likelihood
   * has a closed form.
   */
  @Test
  void theScoreWithItsEntropyIsTheMarginalLikelihood() {
    int rows = 20_000;
    double[] loadings = {1, 0.5, -0.8, 1.5, 0.7};
    double[] cause = DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
    double[][] values =
        Arrays.stream(loadings)
            .mapToObj(
                loading ->
                    Arrays.stream(cause)
                        .map(value -> loading * value + random.nextGaussian())
                        .toArray())
            .toArray(double[][]::new);
    LinearScore plain =
        LinearScore.of(
            new ArmMoments(
                new CodedStudy(
                    IntStream.range(0, 5)
                        .mapToObj(i -> new StudyLayout.Variable("v" + i, List.of()))
                        .toList(),
                    List.of(),
                    List.of(
                        new CodedArm(
                            0,
                            new BitSet(),
                            new BitSet(),
                            values,
                            CodedArm.Provenance.SIMULATED)))),
            0);
    Dag dag = new Dag(new int[][] {{5}, {5}, {5}, {5}, {5}, {}});
    LinearScore score = HiddenScores.plus(plain, new int[] {0, 1, 2, 3, 4}, true);
    for (int step = 0; step < 100; step++) {
      score = HiddenScores.step(score, dag);
    }
    LinearScore fitted = HiddenScores.scaled(score);
    double gain =
        HiddenScores.correction(fitted)
            + IntStream.range(0, 6).mapToDouble(node -> fitted.of(node, dag.parents(node))).sum()
            - IntStream.range(0, 5).mapToDouble(node -> plain.of(node, new int[0])).sum();
    double saturated =
        -rows
            / 2.0
            * Math.log(
                new LUDecomposition(
                        new PearsonsCorrelation(MatrixUtils.createRealMatrix(values).transpose())
                            .getCorrelationMatrix())
                    .getDeterminant());
    // Each of the five loadings costs about half of ln n, and five further correlations fit by
    // chance.
    assertThat(gain).isCloseTo(saturated - 2.5 * Math.log(rows) - 2.5, within(8.0));
    IntStream.range(0, 5)
        .forEach(
            i ->
                assertThat(Math.abs(fitted.fit(i, new int[] {5}).slopes(0, 5)[0]))
                    .isCloseTo(Math.abs(loadings[i]), within(0.04)));
  }

  @Test
  void aProposalDrawsThemInItsWorlds() {
    Truth truth =
        Truth.of(
            Stream.concat(Stream.of(EFFECTS), Stream.of("J 1 G", "K 1 J")).toArray(String[]::new));
    Proposal proposal =
        Proposal.of(
            new Screen(truth, random).observe(2500).learner("H"),
            Settings.defaults().with(Setting.RUNS, 20).with(Setting.DRAWS, 200),
            Progress.NONE);
    assertThat(proposal.today().hiddenCauses()).hasSize(1);
    assertThat(proposal.expected().settled()).isGreaterThan(0.7);
    assertThat(Report.of(proposal).runSheet().orElseThrow()).doesNotContain("H1");
  }
}
