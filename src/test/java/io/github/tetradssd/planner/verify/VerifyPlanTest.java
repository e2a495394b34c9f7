package io.github.tetradssd.planner.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Pc;
import edu.cmu.tetrad.algcomparison.independence.FisherZ;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.BayesNet;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.OpenEdge;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.tetrad.InterventionPlanner;
import io.github.tetradssd.tetrad.TetradApiTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning and simulating the tests of the search's arrows. */
class VerifyPlanTest {
  private static final Path EXAMPLE = Path.of("examples");
  private static final Settings ALL = Settings.defaults().with(Setting.VERIFY, "all");

  @Property(seed = "1", tries = 40)
  void theTargetsAreASmallestCoverOfArrowsAndEdgesTogether(@ForAll long seed) {
    Random random = new Random(seed);
    CausalGraph.Builder builder =
        CausalGraph.builder().edge("v0", "---", "v1").edge("v2", "---", "v1");
    for (int a = 0; a < 8; a++) {
      for (int b = Math.max(3, a + 1); b < 8; b++) {
        if (random.nextDouble() < 0.4) {
          builder.edge("v" + a, "-->", "v" + b);
        }
      }
    }
    CausalGraph graph = builder.build();
    Plan plan =
        Models.study(graph, random).plan(ALL.with(Setting.CRITERION, Criterion.H0), Progress.NONE);
    List<Link> links =
        Stream.concat(graph.undirected().stream(), plan.verified().stream()).toList();
    Predicate<Predicate<String>> covers =
        target -> links.stream().allMatch(link -> target.test(link.a()) || target.test(link.b()));
    Set<String> targets =
        plan.experiments().stream().map(Experiment::variable).collect(Collectors.toSet());
    assertThat(plan.verified()).hasSameSizeAs(graph.arrows());
    assertThat(covers.test(targets::contains)).isTrue();
    assertThat(plan.experiments())
        .hasSize(
            IntStream.range(0, 256)
                .filter(set -> covers.test(name -> (set >> name.charAt(1) - '0' & 1) == 1))
                .map(Integer::bitCount)
                .min()
                .orElseThrow());
    assertThat(plan.components())
        .singleElement()
        .satisfies(c -> assertThat(c.dagCount()).isEqualTo(3));
  }

  @Test
  void anArrowsPriorWeighsTheDistinctParentSetsEqually() {
    Study study = Models.study(Graphs.parse("p --> u, p --> v, u --> v, q --> u"), new Random(1));
    Function<String, Double> p1 =
        graph ->
            Study.of(Graphs.parse(graph), study.plan(ALL, Progress.NONE).data().source())
                .plan(Settings.defaults(), Progress.NONE)
                .components()
                .get(0)
                .edge("u", "v")
                .test()
                .orElseThrow()
                .p1(20);
    EdgePlan edge = study.plan(ALL, Progress.NONE).groups().get(0).edge("u", "v");
    assertThat(edge.priorH0()).isEqualTo(0.5);
    assertThat(edge.test().orElseThrow().p1(20))
        .isCloseTo(
            (p1.apply("u --- v")
                    + p1.apply("u --- v, p --> u, p --> v")
                    + p1.apply("u --- v, p --> u, p --> v, q --> u, q --> v"))
                / 3,
            within(1e-9));
  }

  @Test
  void arrowsAreChosenByVariableOrOneByOneAndKnowledgeIsNotTested() {
    Study study = Models.study(Graphs.parse("a --> c, b --> c, c --> ALL"), new Random(1));
    Function<String, List<String>> chosen =
        text ->
            study.plan(ALL.with(Setting.VERIFY, text), Progress.NONE).verified().stream()
                .map(study.graph()::spell)
                .toList();
    assertThat(chosen.apply("A")).containsExactly("a --> c");
    assertThat(chosen.apply("c <- b,ALL")).containsExactly("c --> ALL", "b --> c");
    assertThat(
            study
                .with(new BackgroundKnowledge(List.of(), Set.of(), Set.of(new Arrow("a", "c"))))
                .plan(ALL, Progress.NONE)
                .verified())
        .hasSize(2)
        .doesNotContain(new Link("a", "c"));
    assertThat(study.plan(ALL.with(Setting.VERIFY, "a->b"), Progress.NONE).warnings())
        .extracting(Warning::code)
        .contains("unused-setting");
    Cli.on(EXAMPLE, "plan", "--verify", "Grwth").assertRefused("Grwth", "Growth");
  }

  @Test
  void theLaboratorysLimitsHold() {
    JsonObject barred =
        Cli.on(
                EXAMPLE,
                "plan",
                "--verify",
                "all",
                "--cannot-intervene",
                "Growth,Stress",
                "--objective",
                "least-cost",
                "--costs",
                "examples/costs.csv",
                "--format",
                "json")
            .json();
    assertThat(Cli.objects(barred, "targets"))
        .extracting(t -> t.get("variable").getAsString())
        .contains("Factor")
        .doesNotContain("Growth", "Stress");
    assertThat(Cli.objects(barred, "openEdges"))
        .singleElement()
        .satisfies(open -> assertThat(open.get("b").getAsString()).isEqualTo("Stress"));
    assertThat(barred.getAsJsonObject("verification").get("lowerBound"))
        .isEqualTo(barred.get("totalCost"));
    JsonObject budget =
        Cli.on(EXAMPLE, "plan", "--verify", "all", "--budget", 300, "--format", "json").json();
    assertThat(budget.get("totalSamples").getAsInt()).isEqualTo(300);
    assertThat(budget.get("expectedEdges").getAsDouble()).isGreaterThan(4);
    assertThat(Cli.on(EXAMPLE, "plan", "--full").result())
        .contains("takes 2 arrows of the search on trust; --verify all");
  }

  @Test
  void aTangleIsMarkedWithItsLowerBound() {
    Random random = new Random(1);
    CausalGraph.Builder graph = CausalGraph.builder();
    for (int i = 0; i < 700; i++) {
      int a = random.nextInt(199);
      graph.edge("v" + a, "-->", "v" + random.nextInt(a + 1, 200));
    }
    Plan plan =
        Models.study(graph.build(), random)
            .plan(ALL.with(Setting.CRITERION, Criterion.H0), Progress.NONE);
    assertThat(plan.openEdges()).isEmpty();
    assertThat(plan.groups().get(0).fewestTargetsLowerBound())
        .isBetween(70, plan.experiments().size());
    assertThat(plan.warnings())
        .anyMatch(
            w ->
                w.code().equals("not-proved-optimal")
                    && w.message().contains("none can have under"));
  }

  @Test
  void anUnusableArrowHoldsUpNoOther() {
    Map<String, double[]> columns =
        new Models(Graphs.parse("a --> c, b --> c, c --> k"), new Random(1))
            .columns(100, "", new Random(2));
    Arrays.fill(columns.get("k"), 1);
    Plan plan =
        Study.of(Graphs.parse("a --> c, b --> c, c --> k"), Models.table(columns))
            .plan(ALL, Progress.NONE);
    assertThat(plan.openEdges())
        .containsExactly(new OpenEdge(new Link("c", "k"), OpenEdge.Reason.NOT_PLANNED));
    assertThat(Report.of(plan).html()).contains("verify 2 of the 3 arrows");
    assertThat(PlanSimulation.of(plan, Progress.NONE).arrows()).hasSize(3);
  }

  @Test
  void resamplingGivesProbabilitiesThatSurviveTheGraphFile(@TempDir Path folder) {
    Cli.on(EXAMPLE, "plan", "--verify-below", 0.9)
        .assertRefused("--verify-below", "numberResampling");
    Cli.on(EXAMPLE, "plan", "--numberResampling", 5).assertRefused("--search");
    Object[] search = {
      "plan",
      "--dataset",
      "examples/kinase.txt",
      "--search",
      "pc",
      "--numberResampling",
      30,
      "--verify-below",
      1,
      "--format",
      "json",
      "--out",
      folder
    };
    JsonObject plan = Cli.run(search).json();
    assertThat(Cli.objects(plan.getAsJsonObject("verification"), "arrows"))
        .isNotEmpty()
        .allMatch(arrow -> arrow.get("probability").getAsDouble() < 1);
    assertThat(Cli.run(search).json()).isEqualTo(plan);
    assertThat(
            Cli.run(
                    "plan",
                    "--dataset",
                    "examples/kinase.txt",
                    "--graph",
                    folder.resolve("plan_graph.txt"),
                    "--settings",
                    folder.resolve("plan.json"),
                    "--format",
                    "json")
                .json())
        .isEqualTo(plan);
  }

  @Test
  void oneArrowListedWithSeveralPropertiesIsAddedUp(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("graph.txt"),
            "1. b --> a [b --> a dd pl]:0.5000;[a <-- b dd nl]:0.2500;[a --> b]:0.2500;");
    assertThat(GraphFile.read(file).stability(new Link("a", "b"))).hasValue(0.75);
  }

  @Test
  void tetradsOwnBootstrapServesToo() {
    DataSet data = TetradApiTest.load("examples/data.txt");
    Parameters parameters = new Parameters();
    parameters.set("numberResampling", 10);
    parameters.set("verbose", false);
    Plan plan =
        InterventionPlanner.plan(
            new Pc(new FisherZ()).search(data, parameters),
            data,
            Settings.defaults().with(Setting.VERIFY_BELOW, 0.9));
    assertThat(plan.graph().hasProbabilities()).isTrue();
    assertThat(plan.verified()).allMatch(link -> plan.graph().stability(link).orElseThrow() < 0.9);
    assertThat(plan.trusted()).allMatch(link -> plan.graph().stability(link).orElseThrow() >= 0.9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--k 6",
        "--evidence informed",
        "--shift -2 --controls shared",
        "--shift 1.5 --drift 0.1 --evidence informed"
      })
  void simulatedArrowsAreConfirmedAsOftenAsPromised(String options) {
    for (String targets : List.of("Growth", "Factor,Stress")) {
      List<JsonObject> arrows =
          Cli.objects(
              Cli.on(
                      EXAMPLE,
                      "simulate",
                      (Object[])
                          ("--verify all --runs 4000 --format json --targets "
                                  + targets
                                  + " "
                                  + options)
                              .split(" "))
                  .json(),
              "arrows");
      assertThat(arrows)
          .hasSize(2)
          .allSatisfy(
              arrow ->
                  assertThat(arrow.get("confirmed").getAsDouble())
                      .isCloseTo(arrow.get("promised").getAsDouble(), within(0.04)));
    }
  }

  @Test
  void discreteArrowsArePlannedSimulatedAndTurned() throws IOException {
    BayesNet truth = new BayesNet(Fixtures.shared("data/networks/asia.bif"));
    Random random = new Random(1);
    List<String> variables = truth.dag().variables();
    Study study =
        Study.of(
            truth.dag().with(List.of(new Arrow("dysp", "bronc"))),
            truth.sample(variables, 2000, "", List.of(), random));
    Settings settings =
        ALL.with(Setting.VERIFY, "dysp").with(Setting.TARGETS, "dysp").with(Setting.RUNS, 100);
    Plan plan =
        study.plan(settings.with(Setting.ASSURANCE, 0.9).with(Setting.MAX_N, 2000), Progress.NONE);
    assertThat(plan.groups().get(0).arms(plan.experiments().get(0))).hasSize(2);
    assertThat(PlanSimulation.of(plan, Progress.NONE).arrows())
        .hasSize(2)
        .allMatch(arrow -> Math.abs(arrow.confirmed() - arrow.promised()) < 0.1)
        .anyMatch(arrow -> arrow.confirmed() > 0.9);
    DataTable rows =
        truth.sample(
            variables,
            400,
            "dysp",
            IntStream.range(0, 400).mapToObj(i -> i % 2 == 0 ? "yes" : "no").toList(),
            random);
    assertThat(study.orient(Map.of("dysp", rows), settings, Progress.NONE).graph().arrows())
        .isEqualTo(truth.dag().arrows());
  }
}
