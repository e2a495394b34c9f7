package io.github.tetradssd.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tetradssd.Cancellation;
import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final Settings DEFAULTS = Settings.defaults();

  private static Plan plan(String graph, Settings settings) {
    return Models.study(Graphs.parse(graph), new Random(1)).plan(settings, Progress.NONE);
  }

  private static List<String> sizes(Plan plan) {
    return Stream.concat(
            plan.experiments().stream().map(e -> e.variable() + e.n()),
            plan.components().stream().flatMap(c -> c.edges().stream()).map(e -> e.n().toString()))
        .toList();
  }

  @Property(seed = "1", tries = 25)
  void unitsAndTheOrderOfColumnsAndEdgesDoNotMatter(@ForAll long seed) {
    Random random = new Random(seed);
    CausalGraph graph = Graphs.chordal(2 + random.nextInt(5), random);
    Map<String, double[]> columns = new Models(graph, random).columns(100, "", random);
    List<Link> links = new ArrayList<>(graph.undirected());
    Collections.shuffle(links, random);
    CausalGraph.Builder shuffled = CausalGraph.builder();
    links.forEach(link -> shuffled.edge(link.b(), "---", link.a()));
    Map<String, double[]> rescaled = new TreeMap<>(Comparator.reverseOrder());
    columns.forEach(
        (name, column) -> {
          double unit = Math.pow(10, random.nextInt(-200, 200)) * (random.nextBoolean() ? 1 : -1);
          rescaled.put(name, Arrays.stream(column).map(x -> unit * (x + 1e4)).toArray());
        });
    assertThat(
            sizes(Study.of(shuffled.build(), Models.table(rescaled)).plan(DEFAULTS, Progress.NONE)))
        .isEqualTo(sizes(Study.of(graph, Models.table(columns)).plan(DEFAULTS, Progress.NONE)));
  }

  /** The oracle gives each edge to one of its ends in every way. */
  @Property(seed = "2", tries = 40)
  void barredVariablesAndCostsEqualAnExhaustiveSearch(@ForAll long seed) {
    Random random = new Random(seed);
    CausalGraph graph = Graphs.chordal(3 + random.nextInt(3), random);
    List<String> barred = graph.variables().stream().filter(v -> random.nextInt(4) == 0).toList();
    Costs costs =
        new Costs(
            graph.variables().stream()
                .collect(
                    Collectors.toMap(
                        v -> v, v -> new Costs.Price(100 * random.nextInt(4), random.nextInt(4)))));
    Settings settings =
        DEFAULTS.with(Setting.CANNOT_INTERVENE, barred).withCosts(costs).with(Setting.MAX_N, 250);
    Study study = Models.study(graph, random);
    Plan fewest = study.plan(settings, Progress.NONE);
    Plan cheapest =
        study.plan(settings.with(Setting.OBJECTIVE, Objective.LEAST_COST), Progress.NONE);

    Map<Link, List<EdgePlan>> testable =
        fewest.components().get(0).edges().stream()
            .filter(e -> e.n().isPresent() && !barred.contains(e.target()))
            .collect(Collectors.groupingBy(EdgePlan::link));
    List<Map<String, Integer>> ways = List.of(Map.of());
    for (List<EdgePlan> ends : testable.values()) {
      ways =
          ways.stream()
              .flatMap(
                  way ->
                      ends.stream()
                          .map(
                              end -> {
                                Map<String, Integer> more = new HashMap<>(way);
                                more.merge(end.target(), end.n().orElseThrow(), Math::max);
                                return more;
                              }))
              .toList();
    }
    assertThat(fewest.experiments()).hasSize(ways.stream().mapToInt(Map::size).min().orElseThrow());
    assertThat(cheapest.totalCost())
        .isEqualTo(
            ways.stream()
                .mapToDouble(
                    way -> way.keySet().stream().mapToDouble(v -> costs.of(v).of(way.get(v))).sum())
                .min()
                .orElseThrow());
    for (Plan plan : List.of(fewest, cheapest)) {
      assertThat(plan.experiments()).noneMatch(e -> barred.contains(e.variable()));
      assertThat(plan.openEdges())
          .extracting(OpenEdge::edge)
          .isEqualTo(graph.undirected().stream().filter(l -> !testable.containsKey(l)).toList());
    }
  }

  @Test
  void givenTargetsAreSizedAndTheRestIsOpen() {
    Plan plan = plan("a --- b, b --- c, c --- d, d --> x", DEFAULTS.with(Setting.TARGETS, "b,x"));
    ComponentPlan component = plan.components().get(0);
    assertThat(plan.totalSamples())
        .isEqualTo(
            Math.max(
                component.edge("b", "a").n().orElseThrow(),
                component.edge("b", "c").n().orElseThrow()));
    assertThat(plan.openEdges())
        .containsExactly(new OpenEdge(new Link("c", "d"), OpenEdge.Reason.NO_TARGET));
    assertThat(plan.warnings())
        .extracting(Warning::code)
        .containsExactly("open-edges", "idle-target");
  }

  @Test
  void givenSizesShowWhatTheyBuy() {
    Plan plan = plan("a --- b", DEFAULTS.withSizes(Map.of("b", 40)));
    Chances chances = plan.experiments().get(0).tests().get(0).chances();
    assertThat(chances)
        .isEqualTo(plan.components().get(0).edge("b", "a").test().orElseThrow().chances(40));
    assertThat(plan.warnings())
        .extracting(Warning::code)
        .containsExactly("open-edges", "cannot-confirm-h0");
    assertThat(plan("a --- b, c --- d", DEFAULTS.with(Setting.SIZES, 500)).totalSamples())
        .isEqualTo(1000);
  }

  @Test
  void aComponentThatCannotBePlannedIsNamedAndTheOthersGoOn() {
    Random random = new Random(1);
    Supplier<double[]> noise = () -> random.doubles(30).toArray();
    double[] twin = noise.get();
    DataTable.Builder data =
        DataTable.builder()
            .continuous("a", twin)
            .continuous("b", Arrays.stream(twin).map(x -> 3 * x + 1).toArray())
            .continuous("c", new double[30])
            .discrete("e", IntStream.range(0, 30).mapToObj(i -> "" + i % 3).toArray(String[]::new))
            .continuous(
                "g", IntStream.range(0, 30).mapToDouble(i -> i < 2 ? i : Double.NaN).toArray())
            .continuous(
                "i",
                IntStream.range(0, 30)
                    .mapToDouble(i -> i < 25 ? random.nextDouble() : Double.NaN)
                    .toArray());
    List.of("d", "f", "h", "j", "k", "l").forEach(name -> data.continuous(name, noise.get()));
    Plan plan =
        Study.of(Graphs.parse("a --- b, c --- d, e --- f, g --- h, i --- j, k --- l"), data.build())
            .plan(DEFAULTS, Progress.NONE);
    assertThat(plan.components())
        .extracting(ComponentPlan::observations)
        .containsExactly(0, 0, 30, 0, 25, 30);
    assertThat(
            plan.warnings().stream()
                .filter(w -> w.code().equals("not-planned"))
                .map(Warning::message)
                .toList())
        .zipSatisfy(
            List.of("collinear", "c is constant", "too few complete rows (2)"),
            (message, cause) -> assertThat(message).contains(cause));
    assertThat(plan.experiments()).hasSize(3);
  }

  @Test
  void aDiscreteParentEntersAsIndicatorColumns() {
    Random random = new Random(1);
    int[] group = random.ints(90, 0, 3).toArray();
    double[] a =
        IntStream.of(group).mapToDouble(g -> (g == 1 ? 2 : 0) + random.nextGaussian()).toArray();
    double[] b =
        IntStream.range(0, 90)
            .mapToDouble(i -> 0.4 * a[i] + group[i] + random.nextGaussian())
            .toArray();
    DataTable data =
        DataTable.builder()
            .continuous("a", a)
            .continuous("b", b)
            .discrete("g", IntStream.of(group).mapToObj(g -> "level " + g).toArray(String[]::new))
            .continuous("g0", IntStream.of(group).mapToDouble(g -> g == 0 ? 1 : 0).toArray())
            .continuous("g1", IntStream.of(group).mapToDouble(g -> g == 1 ? 1 : 0).toArray())
            .build();
    assertThat(
            sizes(
                Study.of(Graphs.parse("a --- b, g --> a, g --> b"), data)
                    .plan(DEFAULTS, Progress.NONE)))
        .isEqualTo(
            sizes(
                Study.of(Graphs.parse("a --- b, g0 --> a, g0 --> b, g1 --> a, g1 --> b"), data)
                    .plan(DEFAULTS, Progress.NONE)));
  }

  @Test
  void knowledgeShrinksThePlanAsArrowsInTheGraphDo() {
    CausalGraph graph = Graphs.parse("a --- b, b --- c, a --- c, c --- d");
    DataTable data = new Models(graph, new Random(1)).sample(200, "", new Random(2));
    Arrow known = new Arrow("a", "c");
    Plan informed =
        Study.of(graph, data)
            .with(new BackgroundKnowledge(List.of(), Set.of(new Arrow("c", "a")), Set.of()))
            .plan(DEFAULTS, Progress.NONE);
    assertThat(informed.impliedArrows()).containsExactly(new Arrow("c", "d"));
    assertThat(informed.components().get(0).dagCount()).isEqualTo(3);
    assertThat(sizes(informed))
        .isEqualTo(sizes(Study.of(graph.with(List.of(known)), data).plan(DEFAULTS, Progress.NONE)));
  }

  @Test
  void aPriorThatRoundsToOneIsStillPlanned() {
    CausalGraph.Builder builder =
        CausalGraph.builder().edge("v0", "---", "tail").edge("tail", "---", "end");
    Graphs.clique(25).undirected().forEach(link -> builder.edge(link.a(), "---", link.b()));
    Plan plan =
        Models.study(builder.build(), new Random(1))
            .plan(
                DEFAULTS.with(Setting.METHOD, DesignMethod.PUBLISHED).with(Setting.GAMMA, 0.9),
                Progress.NONE);
    assertThat(plan.components().get(0).edge("end", "tail").priorH0()).isStrictlyBetween(0.9, 1.0);
    assertThat(plan.warnings()).extracting(Warning::code).doesNotContain("no-consistent-dag");
  }

  @Test
  void progressIsReportedAndCanCancel() {
    Study study = Models.study(Graphs.clique(5), new Random(1));
    List<Double> fractions = new CopyOnWriteArrayList<>();
    study.plan(DEFAULTS, (stage, fraction) -> fractions.add(fraction));
    assertThat(fractions).contains(1.0).allMatch(fraction -> fraction > 0 && fraction <= 1);
    Cancellation cancelled = new Cancellation();
    cancelled.cancel();
    assertThatThrownBy(() -> study.plan(DEFAULTS, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void namesWithCommasAndQuotesSurviveAsSettings() {
    List<String> names = List.of(" padded", "a,b", "say \"hi\"", "x=y");
    assertThat(DEFAULTS.with(Setting.TARGETS, names).targets()).isEqualTo(names);
    assertThat(DEFAULTS.withSizes(Map.of("a,b", 5, "x=y", 6)).sizes())
        .isEqualTo(Map.of("a,b", 5, "x=y", 6));
  }
}
