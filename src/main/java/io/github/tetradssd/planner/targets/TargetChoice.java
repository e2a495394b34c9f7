package io.github.tetradssd.planner.targets;

import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.cover.CheapestCover;
import io.github.tetradssd.graph.cover.MinimumCovers;
import io.github.tetradssd.graph.cover.PricedEdge;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.plan.SizedTarget;
import io.github.tetradssd.plan.TargetOptions;
import io.github.tetradssd.plan.TargetSet;
import io.github.tetradssd.settings.value.ByVariableType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The ways to choose a component's targets, given each edge's n* from either end. */
final class TargetChoice {
  private static final int LISTED_SETS = 5;

  /** States of the least-cost search when it is asked for, and when it is only a comparison. */
  private static final int MOST_STATES = 2_000_000;

  private static final int MOST_STATES_FOR_A_HINT = 50_000;

  private final ChainComponent component;
  private final Settings settings;

  /** For each target, the n* of every neighbour's edge that it may and can test. */
  private final List<Map<Integer, Integer>> usable = new ArrayList<>();

  private final MinimumCovers.Result fewest;
  private final CheapestCover.Result cheapest;

  TargetChoice(ChainComponent component, List<SizedTarget> targets, Settings settings) {
    this.component = component;
    this.settings = settings;
    for (int u = 0; u < component.size(); u++) {
      Map<Integer, Integer> sizes = new TreeMap<>();
      if (Collections.binarySearch(settings.cannotIntervene(), component.name(u)) < 0) {
        for (EdgePlan edge : targets.get(u).edges()) {
          if (edge.n().isPresent()) {
            sizes.put(component.indexOf(edge.neighbor()), edge.n().getAsInt());
          }
        }
      }
      usable.add(sizes);
    }
    List<PricedEdge> priced = new ArrayList<>();
    for (int u = 0; u < component.size(); u++) {
      for (int v : component.neighbors(u)) {
        if (u < v && Math.min(price(u, v), price(v, u)) < Double.POSITIVE_INFINITY) {
          priced.add(new PricedEdge(u, v, price(u, v), price(v, u)));
        }
      }
    }
    fewest = MinimumCovers.of(component.size(), priced, LISTED_SETS);
    cheapest =
        CheapestCover.of(
            component.size(),
            priced,
            fewest.cheapest().get(0).vertices(),
            settings.objective() == Objective.LEAST_COST ? MOST_STATES : MOST_STATES_FOR_A_HINT);
  }

  /** Returns the experiments that the settings ask for, a budget aside. */
  TargetSet chosen(TargetOptions options) {
    Map<String, Integer> given = settings.sizes();
    Integer uniform = given.get(ByVariableType.EVERY_TARGET);
    if (uniform == null && !given.isEmpty()) {
      return sized(u -> given.getOrDefault(component.name(u), 0));
    }
    TargetSet set;
    if (settings.isGiven(Setting.TARGETS)) {
      set =
          sized(
              u ->
                  !settings.targets().contains(component.name(u))
                      ? 0
                      : uniform != null ? uniform : largest(u));
    } else {
      set =
          settings.objective() == Objective.LEAST_COST
              ? options.leastCost()
              : options.optimalSets().get(0);
    }
    return uniform == null
        ? set
        : sized(u -> set.sizes().containsKey(component.name(u)) ? uniform : 0);
  }

  TargetOptions options() {
    List<TargetSet> optimal = new ArrayList<>();
    for (var cover : fewest.cheapest()) {
      optimal.add(sized(u -> cover.vertices().get(u) ? largest(u) : 0));
    }
    return new TargetOptions(
        fewest.count(),
        optimal,
        fewest.lowerBound(),
        leastCost(),
        cheapest.lowerBound(),
        cheapest.lowerBound() >= cheapest.price());
  }

  private TargetSet leastCost() {
    int[] sizes = new int[component.size()];
    Arrays.setAll(sizes, u -> largest(u, v -> price(u, v) <= cheapest.levels()[u]));
    // Where samples are free, a level covers more edges than it must.
    Arrays.setAll(
        sizes, u -> largest(u, v -> sizes[v] < usable.get(v).getOrDefault(u, Integer.MAX_VALUE)));
    return sized(u -> sizes[u]);
  }

  /** Returns the experiments with a size for each vertex, where 0 means none. */
  private TargetSet sized(IntUnaryOperator size) {
    Map<String, Integer> sizes = new HashMap<>();
    double cost = 0;
    for (int u = 0; u < component.size(); u++) {
      int n = size.applyAsInt(u);
      if (n > 0 && component.isTarget(component.name(u))) {
        sizes.put(component.name(u), n);
        cost += settings.costs().of(component.name(u)).of(n);
      }
    }
    return new TargetSet(sizes, cost);
  }

  /** The paper's Algorithm 2, over the edges that are within reach. */
  private int largest(int u) {
    return largest(u, v -> true);
  }

  private int largest(int u, IntPredicate neighbors) {
    int largest = 0;
    for (Map.Entry<Integer, Integer> edge : usable.get(u).entrySet()) {
      largest = neighbors.test(edge.getKey()) ? Math.max(largest, edge.getValue()) : largest;
    }
    return largest;
  }

  private double price(int u, int v) {
    Integer n = usable.get(u).get(v);
    return n == null ? Double.POSITIVE_INFINITY : settings.costs().of(component.name(u)).of(n);
  }
}
