package io.github.tetradssd.plan;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Parallel;
import io.github.tetradssd.Progress;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.DagClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** The immutable plan for one chain component: a connected set of undirected edges. */
public final class ComponentPlan {
  private final ComponentModel model;
  private final Settings settings;
  private final List<List<EdgePlan>> edges;
  private final TargetChoice choice;
  private final List<Experiment> experiments = new ArrayList<>();
  private final List<OpenEdge> open = new ArrayList<>();
  private final double expectedEdges;

  private ComponentPlan(
      ComponentModel model,
      Settings settings,
      List<List<EdgePlan>> edges,
      TargetChoice choice,
      TargetSet chosen) {
    this.model = model;
    this.settings = settings;
    this.edges = edges;
    this.choice = choice;
    Map<String, Integer> sizes = model.moments() == null ? Map.of() : chosen.sizes();
    List<PlannedTest> tests =
        Parallel.map(
            sizes.keySet().stream()
                .flatMap(name -> edges.get(component().indexOf(name)).stream())
                .toList(),
            edge -> testAt(edge, requireNonNull(sizes.get(edge.target()))));
    Set<Link> settled = new HashSet<>();
    Map<Link, Double> best = new TreeMap<>();
    for (PlannedTest test : tests) {
      best.merge(test.edge().link(), test.chances().overall(), Math::max);
      if (test.meetsAssurance()) {
        settled.add(test.edge().link());
      }
    }
    expectedEdges = best.values().stream().mapToDouble(chance -> chance).sum();
    tests.stream()
        .map(
            t ->
                new PlannedTest(
                    t.edge(),
                    t.chances(),
                    t.meetsAssurance(),
                    t.meetsAssurance() || !settled.contains(t.edge().link())))
        .collect(Collectors.groupingBy(t -> t.edge().target(), TreeMap::new, Collectors.toList()))
        .forEach((name, own) -> experiments.add(experiment(name, own)));
    for (Link link : component().links()) {
      if (!settled.contains(link)) {
        open.add(new OpenEdge(link, whyOpen(link, best.containsKey(link))));
      }
    }
  }

  /** Finds every edge's n* from both ends, and chooses the targets. */
  static ComponentPlan of(ComponentModel model, Settings settings, ProgressStage work) {
    ChainComponent component = model.dags().component();
    List<List<EdgePlan>> edges =
        Parallel.map(ComponentModel.vertices(component), u -> sizeEdges(model, u, settings, work));
    TargetChoice choice = new TargetChoice(component, edges, settings);
    return new ComponentPlan(model, settings, edges, choice, choice.chosen());
  }

  /** Returns the variables, sorted. */
  public List<String> variables() {
    return component().variables();
  }

  /** Returns why the component could not be planned, if it could not. */
  public Optional<String> notPlanned() {
    return Optional.of(model.obstacle()).filter(reason -> !reason.isEmpty());
  }

  /** Returns N, the number of complete observational rows used; 0 if not planned. */
  public int observations() {
    Moments moments = model.moments();
    return moments == null ? 0 : moments.rows();
  }

  /** Returns the number of DAGs that fit the component. */
  public BigInteger dagCount() {
    return model.dags().count();
  }

  /** Returns false if the DAG count and the priors are estimates from a seeded sample. */
  public boolean hasExactPriors() {
    return model.dags().isExact();
  }

  /** Returns the assurance that each edge was sized for. */
  public double assurance() {
    return settings.assurance();
  }

  /** Returns every undirected edge from both of its ends, sorted. */
  public List<EdgePlan> edges() {
    return edges.stream().flatMap(List::stream).toList();
  }

  /**
   * Returns one edge as seen from a target.
   *
   * @throws NoSuchElementException if the component has no such edge
   */
  public EdgePlan edge(String target, String neighbor) {
    int vertex = component().indexOf(target);
    return (vertex < 0 ? List.<EdgePlan>of() : edges.get(vertex))
        .stream().filter(e -> e.neighbor().equals(neighbor)).findAny().orElseThrow();
  }

  /** Returns the experiments to run, sorted by target. */
  public List<Experiment> experiments() {
    return Collections.unmodifiableList(experiments);
  }

  /** Returns the edges that no experiment tests with the wanted assurance. */
  public List<OpenEdge> openEdges() {
    return Collections.unmodifiableList(open);
  }

  /** Returns the total number of samples. */
  public long totalSamples() {
    return experiments.stream().mapToLong(Experiment::n).sum();
  }

  /** Returns the total cost, which is the number of samples unless costs are given. */
  public double totalCost() {
    return experiments.stream().mapToDouble(Experiment::cost).sum();
  }

  /** Returns the expected number of edges whose best test is decisive and correct. */
  public double expectedEdges() {
    return expectedEdges;
  }

  /** Returns the number of smallest target sets; 0 if not planned or too tangled to count. */
  public BigInteger optimalSetCount() {
    return notPlanned().isPresent() ? BigInteger.ZERO : choice.optimalSetCount();
  }

  /** Returns the cheapest few of the smallest target sets; the first is the paper's BOS. */
  public List<TargetSet> optimalSets() {
    return choice.optimalSets().stream().filter(set -> !set.sizes().isEmpty()).toList();
  }

  /** Returns the cheapest way found to test each edge from one end. */
  public TargetSet leastCost() {
    return choice.leastCost();
  }

  /** Returns a cost that no plan can beat. */
  public double leastCostLowerBound() {
    return choice.lowerBound();
  }

  /** Returns whether {@link #leastCost} is proved to be the cheapest. */
  public boolean isLeastCostProved() {
    return choice.isLeastCostProved();
  }

  /** Returns the component's DAGs. */
  @Internal
  public DagClass dags() {
    return model.dags();
  }

  /** Returns the component planned afresh for another assurance. */
  @Internal
  public ComponentPlan atAssurance(double assurance, Progress progress) {
    return of(model, settings.with(Setting.ASSURANCE, assurance), ProgressStage.quiet(progress));
  }

  /** Returns the component with given sizes for its numbered variables. */
  ComponentPlan withSizes(IntUnaryOperator size) {
    return new ComponentPlan(model, settings, edges, choice, choice.sized(size));
  }

  List<EdgePlan> edgesOf(int vertex) {
    return edges.get(vertex);
  }

  ChainComponent component() {
    return model.dags().component();
  }

  private static List<EdgePlan> sizeEdges(
      ComponentModel model, int u, Settings settings, ProgressStage work) {
    ChainComponent component = model.dags().component();
    int[] neighbors = component.neighbors(u);
    List<EdgePlan> edges = new ArrayList<>();
    for (int i = 0; i < neighbors.length; i++) {
      work.advance(1);
      Optional<ComponentModel.Test> known =
          model.moments() == null ? Optional.empty() : Optional.of(model.tests().get(u).get(i));
      Optional<EdgeTest> test = known.map(ComponentModel.Test::test);
      Optional<Chances> chances =
          test.flatMap(
              t ->
                  t.sampleSize(settings.criterion(), settings.assurance(), settings.maxN()).stream()
                      .mapToObj(t::chances)
                      .findAny());
      edges.add(
          new EdgePlan(
              component.name(u),
              component.name(neighbors[i]),
              model.dags().share(neighbors[i], u),
              test,
              chances,
              known.map(ComponentModel.Test::sampled).orElse(false)));
    }
    return edges;
  }

  private PlannedTest testAt(EdgePlan edge, int n) {
    EdgeTest test = edge.test().orElseThrow();
    Chances chances = edge.chances().filter(c -> c.n() == n).orElseGet(() -> test.chances(n));
    return new PlannedTest(
        edge, chances, test.meets(settings.criterion(), settings.assurance(), chances), true);
  }

  private Experiment experiment(String name, List<PlannedTest> tests) {
    Moments moments = requireNonNull(model.moments());
    int u = component().indexOf(name);
    int n = tests.get(0).chances().n();
    return new Experiment(
        name,
        n,
        settings.interventionSd() * moments.sd(u),
        moments.mean(u),
        settings.costs().of(name).of(n),
        tests);
  }

  private OpenEdge.Reason whyOpen(Link link, boolean tested) {
    if (model.moments() == null) {
      return OpenEdge.Reason.NOT_PLANNED;
    }
    if (settings.cannotIntervene().containsAll(List.of(link.a(), link.b()))) {
      return OpenEdge.Reason.CANNOT_INTERVENE;
    }
    if (!choice.canTest(link)) {
      return OpenEdge.Reason.OUT_OF_REACH;
    }
    return tested ? OpenEdge.Reason.TOO_FEW_SAMPLES : OpenEdge.Reason.NO_TARGET;
  }
}
