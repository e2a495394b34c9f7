package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.model.EdgeModel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The immutable plan for one chain component: a connected set of undirected edges. */
public final class ComponentPlan {
  private final ComponentModel model;
  private final Settings settings;
  private final List<SizedTarget> targets;
  private final TargetOptions options;
  private final ComponentTests tests;

  /**
   * Works out what some experiments will show.
   *
   * @param targets every variable, in order
   * @param sizes the size of each experiment by its target, which may name other components' too
   */
  @Internal
  public ComponentPlan(
      ComponentModel model,
      Settings settings,
      List<SizedTarget> targets,
      TargetOptions options,
      Map<String, Integer> sizes) {
    this.model = model;
    this.settings = settings;
    this.targets = targets;
    this.options = options;
    tests = new ComponentTests(model, settings, targets, sizes);
  }

  /** Returns the variables, sorted. */
  public List<String> variables() {
    return component().variables();
  }

  /** Returns the variables on which an experiment would test some of its edges. */
  @Internal
  public List<String> possibleTargets() {
    return variables().stream().filter(component()::isTarget).toList();
  }

  /** Returns why the component could not be planned, if it could not. */
  public Optional<String> notPlanned() {
    return Optional.of(model.obstacle()).filter(reason -> !reason.isEmpty());
  }

  /** Returns N, the number of complete observational rows used; 0 if not planned. */
  public int observations() {
    return model.edgeModel().map(EdgeModel::rows).orElse(0);
  }

  /** Returns the number of DAGs that fit the component; 0 for a group with arrows to verify. */
  public BigInteger dagCount() {
    return model.dags().map(DagDistribution::count).orElse(BigInteger.ZERO);
  }

  /** Returns false if the DAG count and the priors are estimates from a seeded sample. */
  public boolean hasExactPriors() {
    return model.priors().isExact();
  }

  /** Returns the assurance that each edge was sized for. */
  public double assurance() {
    return settings.assurance();
  }

  /** Returns every undirected edge from both of its ends, sorted. */
  public List<EdgePlan> edges() {
    List<EdgePlan> edges = new ArrayList<>();
    for (SizedTarget target : targets) {
      edges.addAll(target.edges());
    }
    return Collections.unmodifiableList(edges);
  }

  /**
   * Returns one edge as seen from a target.
   *
   * @throws NoSuchElementException if the component has no such edge
   */
  public EdgePlan edge(String target, String neighbor) {
    int place = component().indexOf(target) < 0 ? -1 : target(target).placeOf(neighbor);
    if (place < 0) {
      throw new NoSuchElementException(new Link(target, neighbor).toString());
    }
    return target(target).edges().get(place);
  }

  /** Returns the experiments to run, sorted by target. */
  public List<Experiment> experiments() {
    return tests.experiments();
  }

  /**
   * Returns an experiment's arms, which a dose does not have. Shared controls are not among them.
   */
  public List<Arm> arms(Experiment experiment) {
    return target(experiment.variable()).intervention().arms(experiment.n());
  }

  /**
   * Returns the levels of a discrete neighbour that an edge's test counts; none for a continuous
   * one.
   */
  public List<String> counted(EdgePlan edge) {
    return target(edge.target()).intervention().counted(question(edge));
  }

  /**
   * Returns the two levels of a discrete target that an edge's test compares; none for a continuous
   * one.
   */
  public List<String> compared(EdgePlan edge) {
    return target(edge.target()).intervention().compared(question(edge));
  }

  /** Returns what is asked of an edge. */
  @Internal
  public EdgeQuestion question(EdgePlan edge) {
    SizedTarget target = target(edge.target());
    return target.questions().get(target.placeOf(edge.neighbor()));
  }

  /** Returns whether it was planned with any discrete variable. */
  @Internal
  public boolean isMixed() {
    return component().vertices().stream().anyMatch(v -> !model.scale(v).levels().isEmpty());
  }

  /** Returns the number of shared controls that its experiments rely on. */
  @Internal
  public int sharedControls() {
    int shared = 0;
    for (Experiment experiment : experiments()) {
      shared = Math.max(shared, target(experiment.variable()).intervention().sharedControls());
    }
    return shared;
  }

  /** Returns the edges that no experiment tests with the wanted assurance. */
  public List<OpenEdge> openEdges() {
    return tests.openEdges();
  }

  /** Returns the total number of samples. */
  public long totalSamples() {
    long total = 0;
    for (Experiment experiment : experiments()) {
      total += experiment.n();
    }
    return total;
  }

  /** Returns the total cost, which is the number of samples unless costs are given. */
  public double totalCost() {
    return experiments().stream().mapToDouble(Experiment::cost).sum();
  }

  /** Returns the expected number of edges whose best test is decisive and correct. */
  public double expectedEdges() {
    return tests.expectedEdges();
  }

  /** Returns the number of smallest target sets; 0 if not planned or too tangled to count. */
  public BigInteger optimalSetCount() {
    return notPlanned().isPresent() ? BigInteger.ZERO : options.optimalSetCount();
  }

  /** Returns the cheapest few of the smallest target sets; the first is the paper's BOS. */
  public List<TargetSet> optimalSets() {
    return options.optimalSets().stream().filter(set -> !set.sizes().isEmpty()).toList();
  }

  /** Returns the cheapest way found to test each edge from one end. */
  public TargetSet leastCost() {
    return options.leastCost();
  }

  /** Returns a cost that no plan can beat. */
  public double leastCostLowerBound() {
    return options.lowerBound();
  }

  /** Returns a number of targets that no plan can beat. */
  public int fewestTargetsLowerBound() {
    return options.fewestTargets();
  }

  /** Returns whether {@link #leastCost} is proved to be the cheapest. */
  public boolean isLeastCostProved() {
    return options.leastCostProved();
  }

  /** Returns what was known before the experiments were chosen. */
  @Internal
  public ComponentModel model() {
    return model;
  }

  /** Returns the settings that the component was planned with. */
  @Internal
  public Settings settings() {
    return settings;
  }

  /** Returns one of the variables as a possible target. */
  @Internal
  public SizedTarget target(String variable) {
    return targets.get(component().indexOf(variable));
  }

  /**
   * Returns the number of terms in all its design priors, to which the work of sizing it is
   * proportional.
   */
  @Internal
  public long terms() {
    long terms = 0;
    for (SizedTarget target : targets) {
      for (PowerCurve curve : target.curves()) {
        terms += curve.terms();
      }
    }
    return terms;
  }

  /** Returns an edge's chances at any size. The component must be planned. */
  @Internal
  public PowerCurve curve(EdgePlan edge) {
    SizedTarget target = target(edge.target());
    return target.curves().get(target.placeOf(edge.neighbor()));
  }

  /** Returns the component with other experiments, given as sizes by target. */
  @Internal
  public ComponentPlan withSizes(Map<String, Integer> sizes) {
    return new ComponentPlan(model, settings, targets, options, sizes);
  }

  private ChainComponent component() {
    return model.component();
  }
}
