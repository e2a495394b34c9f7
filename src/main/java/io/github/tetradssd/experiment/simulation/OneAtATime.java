package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Progress;
import io.github.tetradssd.experiment.inference.ArrowInference;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chain.SearchArrows;
import io.github.tetradssd.intervention.ShiftSize;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.Planner;
import io.github.tetradssd.support.ProgressStage;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Plans afresh after each experiment and runs the most useful one. Like the batch plan, it uses no
 * target twice and stops once every edge is oriented or has been tested. Until then, a fresh plan
 * also covers the inconclusive edges, from their other ends. Under a budget, the component has what
 * the batch plan gave it.
 */
final class OneAtATime implements ComponentSimulator.Policy {
  private record State(Set<String> done, double left, BitSet arrows) {}

  private final Plan plan;
  private final Settings settings;
  private final CausalGraph graph;
  private final ArrowInference inference;
  private final Progress progress;
  private final double share;
  private final Map<State, Optional<Experiment>> chosen = new ConcurrentHashMap<>();

  OneAtATime(Plan plan, ComponentPlan component, ArrowInference inference, Progress progress) {
    this.plan = plan;
    this.inference = inference;
    share = component.totalCost();
    this.progress = ProgressStage.muted(progress);
    graph = component.model().component().toGraph();
    Map<String, Costs.Price> prices = new HashMap<>(plan.settings().costs().prices());
    prices
        .keySet()
        .removeIf(name -> !name.equals(Costs.CONTROLS) && !component.variables().contains(name));
    Map<String, ShiftSize> shifts = new HashMap<>();
    component
        .variables()
        .forEach(
            name -> plan.settings().kinds().shift(name).ifPresent(size -> shifts.put(name, size)));
    settings = component.settings().withCosts(new Costs(prices)).withValue(Setting.SHIFT, shifts);
  }

  @Override
  public Optional<Experiment> next(List<String> done, double spent, BitSet arrows) {
    State state =
        new State(
            Set.copyOf(done),
            settings.budget().isPresent() ? share - spent : Double.POSITIVE_INFINITY,
            arrows);
    Optional<Experiment> next = chosen.get(state);
    if (next == null) { // not computeIfAbsent: planning forks, and a joined task may come back here
      next = choose(state);
      chosen.put(state, next);
    }
    return next;
  }

  private Optional<Experiment> choose(State state) {
    if (state.left() <= 0) {
      return Optional.empty();
    }
    Settings round =
        settings.budget().isPresent()
            ? settings.with(Setting.BUDGET, state.left() + settings.costOfControls())
            : settings;
    List<String> barred =
        Stream.concat(
                state.done().stream(),
                settings.cannotIntervene().stream().filter(graph.variables()::contains))
            .toList();
    Plan rest =
        Planner.nextRound(
            ChainGraph.of(
                graph.with(state.arrows().stream().mapToObj(inference::arrow).toList()),
                BackgroundKnowledge.NONE),
            SearchArrows.NONE,
            plan.data(),
            round.with(Setting.CANNOT_INTERVENE, barred),
            progress);
    return ExperimentRanking.best(
            rest,
            e ->
                !state
                    .done()
                    .containsAll(
                        rest.budget().isPresent()
                            ? e.tests().stream().map(t -> t.edge().neighbor()).toList()
                            : e.settles()),
            Map.of(),
            progress)
        .map(ExperimentRanking.Ranked::experiment);
  }
}
