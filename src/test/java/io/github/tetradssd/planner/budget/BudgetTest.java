package io.github.tetradssd.planner.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.BudgetUse;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.DesignMethod;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BudgetTest {
  /** Tries every size for every variable. */
  private static double exhaustive(ComponentPlan component, Settings settings) {
    int most = (int) settings.budget().orElseThrow();
    Map<EdgePlan, double[]> gains = new IdentityHashMap<>();
    component
        .edges()
        .forEach(
            edge ->
                gains.put(
                    edge,
                    IntStream.rangeClosed(0, most)
                        .mapToDouble(n -> n < 3 ? 0 : SizeOptions.gain(component.curve(edge), n))
                        .toArray()));
    List<ToDoubleFunction<int[]>> edges = new ArrayList<>();
    for (Link link : component.model().component().links()) {
      int a = component.variables().indexOf(link.a());
      int b = component.variables().indexOf(link.b());
      double[] fromA = gains.get(component.edge(link.a(), link.b()));
      double[] fromB = gains.get(component.edge(link.b(), link.a()));
      edges.add(sizes -> Math.max(fromA[sizes[a]], fromB[sizes[b]]));
    }
    return best(
        component.variables().stream().map(settings.costs()::of).toList(),
        edges,
        new int[component.variables().size()],
        0,
        most);
  }

  private static double best(
      List<Costs.Price> prices,
      List<ToDoubleFunction<int[]>> edges,
      int[] sizes,
      int next,
      double left) {
    double best = 0;
    if (next == sizes.length) {
      for (ToDoubleFunction<int[]> edge : edges) {
        best += edge.applyAsDouble(sizes);
      }
      return best;
    }
    for (sizes[next] = 0; prices.get(next).of(sizes[next]) <= left; sizes[next]++) {
      best =
          Math.max(
              best, best(prices, edges, sizes, next + 1, left - prices.get(next).of(sizes[next])));
    }
    return best;
  }

  @Property(seed = "1", tries = 40)
  void theExactSearchIsOptimalAndTheGridIsWithinTwoPercent(@ForAll long seed) {
    Random random = new Random(seed);
    CausalGraph graph = Graphs.chordal(2 + random.nextInt(3), random);
    Settings settings =
        Settings.defaults()
            .with(Setting.K, 3 + random.nextInt(3))
            .with(Setting.BUDGET, 80 + random.nextInt(60));
    if (random.nextBoolean()) {
      settings =
          settings.withCosts(
              new Costs(
                  graph.variables().stream()
                      .collect(
                          Collectors.toMap(
                              v -> v,
                              v ->
                                  new Costs.Price(
                                      5 * random.nextInt(4), 1 + random.nextInt(2) / 2.0)))));
    }
    Plan plan = Models.study(graph, random).plan(settings, Progress.NONE);
    double optimum = exhaustive(plan.components().get(0), settings);
    assertThat(plan.budget().orElseThrow().provedOptimal()).isTrue();
    assertThat(counted(plan.components().get(0))).isCloseTo(optimum, within(1e-8));
    assertThat(plan.totalCost()).isLessThanOrEqualTo(settings.budget().orElseThrow());

    ComponentPlan onGrid =
        new BudgetPlanner(plan.components(), settings, Progress.NONE)
            .spend(OptionalInt.empty())
            .components()
            .get(0);
    assertThat(counted(onGrid)).isBetween(0.98 * optimum, optimum + 1e-8);
    assertThat(onGrid.totalCost()).isLessThanOrEqualTo(settings.budget().orElseThrow());
  }

  @Property(seed = "2", tries = 12)
  void acrossComponentsTheGridIsWithinTwoPercentOfTheExactSearch(@ForAll long seed) {
    Random random = new Random(seed);
    Settings settings = Settings.defaults().with(Setting.BUDGET, 60 + random.nextInt(700));
    Plan plan =
        Models.study(
                Graphs.parse(
                    "a --- b, c --- d, d --- e, c --- e, e --- f, g --- h, h --- i, j --- k"),
                random)
            .plan(settings, Progress.NONE);
    List<ComponentPlan> onGrid =
        new BudgetPlanner(plan.components(), settings, Progress.NONE)
            .spend(OptionalInt.empty())
            .components();
    double optimum = plan.components().stream().mapToDouble(BudgetTest::counted).sum();
    assertThat(plan.budget().orElseThrow().provedOptimal()).isTrue();
    assertThat(onGrid.stream().mapToDouble(BudgetTest::counted).sum())
        .isBetween(0.98 * optimum, optimum + 1e-8);
    assertThat(plan.budget().orElseThrow().curve())
        .extracting(BudgetUse.Point::expectedEdges)
        .isSorted();
  }

  @Test
  void aDenseComponentBeatsTheLeastCostPlanAtItsPriceAndKeepsToBars() {
    Study study = Models.study(Graphs.clique(8), new Random(1));
    Settings settings =
        Settings.defaults()
            .with(Setting.METHOD, DesignMethod.PUBLISHED)
            .with(Setting.CANNOT_INTERVENE, "v3")
            .with(Setting.MAX_N, 2000);
    Plan cheapest =
        study.plan(settings.with(Setting.OBJECTIVE, Objective.LEAST_COST), Progress.NONE);
    Plan budgeted = study.plan(settings.with(Setting.BUDGET, cheapest.totalCost()), Progress.NONE);
    assertThat(budgeted.budget().orElseThrow().provedOptimal()).isFalse();
    assertThat(budgeted.expectedEdges()).isGreaterThanOrEqualTo(cheapest.expectedEdges());
    assertThat(budgeted.experiments()).extracting(Experiment::variable).doesNotContain("v3");
  }

  private static double counted(ComponentPlan component) {
    Map<Link, Double> best = new TreeMap<>();
    component
        .experiments()
        .forEach(
            e ->
                e.tests()
                    .forEach(
                        t ->
                            best.merge(
                                t.edge().link(),
                                SizeOptions.gain(component.curve(t.edge()), e.n()),
                                Math::max)));
    return best.values().stream().mapToDouble(gain -> gain).sum();
  }
}
