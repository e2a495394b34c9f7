package io.github.tetradssd.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.evidence.BayesFactor;
import io.github.tetradssd.evidence.EvidenceBand;
import io.github.tetradssd.experiment.OrientedEdge.Basis;
import io.github.tetradssd.experiment.inference.ArrowInference;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientTest {
  private static final Settings DEFAULTS = Settings.defaults();
  private final Random random = new Random(1);

  /** Returns the data of an experiment in a world with the given arrows. */
  private DataTable experiment(String arrows, String target) {
    return new Models(Graphs.parse(arrows), random).sample(20_000, target, random);
  }

  private Orientation orient(String graph, Map<String, DataTable> experiments) {
    return Models.study(Graphs.parse(graph), random).orient(experiments, DEFAULTS, Progress.NONE);
  }

  @Test
  void testedArrowsAreToldFromImpliedOnes() {
    Orientation result =
        orient("a --- b, b --- c, x --- y", Map.of("a", experiment("a --> b, b --> c", "a")));
    assertThat(result.edges())
        .extracting(OrientedEdge::basis)
        .containsExactly(Basis.TESTED, Basis.IMPLIED, Basis.UNTESTED);
    assertThat(result.graph().arrows()).containsExactly(new Arrow("a", "b"), new Arrow("b", "c"));
    assertThat(result.nextPlan().components())
        .extracting(ComponentPlan::variables)
        .containsExactly(List.of("x", "y"));
    assertThat(result.nextExperiment().orElseThrow().variable()).isIn("x", "y");
  }

  @Test
  void theBayesFactorUsesCentredDataAndOneRowFewer() {
    DataTable rows =
        DataTable.builder()
            .continuous("a", 101, 102, 103, 104, 105)
            .continuous("b", 2, 1, 4, 3, 5)
            .build();
    TestOutcome test = orient("a --- b", Map.of("a", rows)).edges().get(0).tests().get(0);
    // r = 0.8, and g(4) = 16 / (3 pi).
    double expected = 16 / (3 * Math.PI) * Math.pow(0.36, 1.5);
    assertThat(Math.exp(test.logBf01())).isCloseTo(expected, within(1e-12));
    assertThat(test.posteriorH0()).isCloseTo(expected / (1 + expected), within(1e-12));
    assertThat(test.band()).isEqualTo(EvidenceBand.ANECDOTAL_H1);
  }

  @Test
  void conflictsStayOpenAndImplyNothing() {
    Orientation disagree =
        orient(
            "a --- b, b --- c",
            Map.of("a", experiment("a --> b", "a"), "b", experiment("b --> a", "b")));
    assertThat(disagree.edges())
        .extracting(OrientedEdge::basis)
        .containsExactly(Basis.CONFLICT, Basis.UNTESTED);
    assertThat(disagree.warnings())
        .extracting(Warning::code)
        .containsExactly("not-tested", "conflict");

    Orientation collider =
        orient(
            "a --- b, b --- c, b --- d",
            Map.of("a", experiment("a --> b", "a"), "c", experiment("c --> b", "c")));
    assertThat(collider.edges())
        .extracting(OrientedEdge::basis)
        .containsExactly(Basis.CONFLICT, Basis.CONFLICT, Basis.UNTESTED);

    Orientation cycle =
        orient(
            "a --- b, b --- c, a --- c",
            Map.of(
                "a",
                experiment("a --> b", "a"),
                "b",
                experiment("b --> c", "b"),
                "c",
                experiment("c --> a", "c")));
    assertThat(cycle.count(Basis.CONFLICT)).isEqualTo(3);

    Orientation implied =
        orient(
            "a --- b, b --- c, c --- d",
            Map.of("a", experiment("a --> b", "a"), "d", experiment("d --> c", "d")));
    assertThat(implied.edges())
        .extracting(OrientedEdge::basis)
        .containsExactly(Basis.CONFLICT, Basis.UNTESTED, Basis.CONFLICT);
  }

  @Property(seed = "1", tries = 600)
  void anyEvidenceGivesArrowsThatSomeDagHolds(@ForAll long seed) {
    Random draws = new Random(seed);
    CausalGraph graph = Graphs.chordal(3 + draws.nextInt(4), draws);
    ArrowInference inference =
        new ArrowInference(
            ComponentPriors.of(
                ChainGraph.of(graph, BackgroundKnowledge.NONE).components().get(0),
                1,
                Progress.NONE));
    BitSet decisive = new BitSet();
    IntStream.range(0, 2 * graph.undirected().size())
        .filter(i -> draws.nextInt(4) == 0)
        .forEach(decisive::set);
    ArrowInference.Outcome outcome = inference.infer(decisive);
    List<Arrow> arrows = outcome.arrows().stream().mapToObj(inference::arrow).toList();
    List<Set<Arrow>> agreeing =
        Graphs.dags(graph).stream()
            .filter(dag -> decisive.stream().mapToObj(inference::arrow).allMatch(dag::contains))
            .toList();
    assertThat(outcome.conflicts().isEmpty()).isEqualTo(!agreeing.isEmpty());
    if (agreeing.isEmpty()) {
      assertThat(Graphs.dags(graph)).anyMatch(dag -> dag.containsAll(arrows));
    } else {
      assertThat(arrows).containsExactlyInAnyOrderElementsOf(Graphs.common(agreeing));
    }
  }

  @Test
  void aTargetThatWasNotRandomisedOrWasHeldConstantIsExplained() {
    String graph = "p --> a, p --> b, a --- b";
    assertThat(orient(graph, Map.of("a", experiment("p --> a, p --> b, a --> b", ""))).warnings())
        .extracting(Warning::code)
        .containsExactly("contradicted-arrow", "not-randomised");
    assertThat(orient(graph, Map.of("a", experiment("p --> a, p --> b, a --> b", "a"))).warnings())
        .isEmpty();
    Orientation constant =
        orient(
            graph,
            Map.of(
                "a",
                DataTable.builder()
                    .continuous("a", 0, 0, 0, 0)
                    .continuous("b", 1, 2, 4, 3)
                    .build()));
    assertThat(constant.warnings().get(0).message()).contains("held it constant", "two levels");
    assertThat(constant.count(Basis.UNTESTED)).isEqualTo(1);
  }

  @Test
  void theObservationalDataGivenAsAnExperimentAreRecognised() {
    DataTable observed = new Models(Graphs.parse("b --> a"), random).sample(200, "", random);
    assertThat(
            Study.of(Graphs.parse("a --- b"), observed)
                .orient(Map.of("a", observed), DEFAULTS, Progress.NONE)
                .warnings())
        .singleElement()
        .matches(warning -> warning.message().contains("rows of the observational data"));
  }

  /** The oracle adds the rows that were asked for, from the true model, and counts the verdicts. */
  @ParameterizedTest
  @CsvSource({"h0, 0", "h1, 0.25"})
  void aTopUpGivesTheAssurance(String criterion, double slope) {
    double[][] truth = {{49}, {7 * 0.25, 1 + 0.25 * 0.25}};
    Observations observed = CovarianceTable.of(List.of("a", "b"), (i, j) -> truth[i][j], 1_000_000);
    double[][] seen =
        Stream.generate(() -> rows(40, 0))
            .filter(r -> Math.abs(new PearsonsCorrelation().correlation(r[0], r[1]) - 0.1) < 0.02)
            .filter(r -> Math.abs(StatUtils.variance(r[1]) - 1) < 0.02)
            .findFirst()
            .orElseThrow();
    Orientation result =
        Study.of(Graphs.parse("a --- b"), observed)
            .orient(
                Map.of("a", table(seen)),
                DEFAULTS.with(Setting.CRITERION, criterion),
                Progress.NONE);
    assertThat(result.count(Basis.INCONCLUSIVE)).isEqualTo(1);
    int more = result.topUps().get(0).moreRows().orElseThrow();
    int decisive = 0;
    for (int run = 0; run < 10_000; run++) {
      double[][] added = rows(more, slope);
      double r =
          new PearsonsCorrelation()
              .correlation(
                  MathArrays.concatenate(seen[0], added[0]),
                  MathArrays.concatenate(seen[1], added[1]));
      decisive += BayesFactor.log(39 + more, r) * (slope == 0 ? 1 : -1) >= Math.log(6) ? 1 : 0;
    }
    assertThat(decisive / 10_000.0).isCloseTo(0.8, within(0.02));
  }

  @Test
  void aLongPathIsRankedAsItsExactOddsSay() {
    CausalGraph path =
        Graphs.parse(
            IntStream.range(100, 200)
                .mapToObj(i -> "p" + i + " --- p" + (i + 1))
                .collect(Collectors.joining(", ")));
    Settings sure =
        DEFAULTS
            .with(Setting.CRITERION, "each")
            .with(Setting.ASSURANCE, 0.995)
            .with(Setting.K0, 1.01);
    NextExperiment next =
        Models.study(path, random)
            .orient(Map.of(), sure, Progress.NONE)
            .nextExperiment()
            .orElseThrow();
    // Of 101 roots, those before the target leave only the edges before it open, and so on.
    double before = Integer.parseInt(next.variable().substring(1)) - 100;
    double after = 100 - before;
    assertThat(before).isBetween(35.0, 65.0);
    assertThat(next.expectedEdges())
        .isCloseTo((before * (after + 1) + after * (before + 1) + 100) / 101, within(2.0));
  }

  /** Returns a dose of SD 7, and a response with the given slope for each SD and a noise of 1. */
  private double[][] rows(int n, double slope) {
    double[] dose = DoubleStream.generate(() -> 7 * random.nextGaussian()).limit(n).toArray();
    return new double[][] {
      dose, DoubleStream.of(dose).map(x -> slope * x / 7 + random.nextGaussian()).toArray()
    };
  }

  private static DataTable table(double[][] rows) {
    return DataTable.builder().continuous("a", rows[0]).continuous("b", rows[1]).build();
  }
}
