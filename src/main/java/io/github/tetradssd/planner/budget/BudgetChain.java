package io.github.tetradssd.planner.budget;

import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.EdgePlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The variables of all components in one line, for the dynamic programme of {@link BudgetSearch}.
 *
 * <p>Each edge counts for one of its ends. While the line has passed one end but not the other, the
 * edge holds a slot: a bit of the state that says whether the first end took it. An edge for which
 * there is no free slot is fixed to the end that tests it in the least-cost plan.
 */
final class BudgetChain {
  /** In place of a slot: the edge always counts for this end, or never does. */
  static final int ALWAYS = -1;

  static final int NEVER = -2;

  /**
   * One variable.
   *
   * @param slots for each of its edges, a slot, {@link #ALWAYS} or {@link #NEVER}
   * @param opening the slots of edges whose other end comes later
   * @param transitions the number of states before it times its choices
   */
  record Stage(ComponentPlan component, int vertex, int[] slots, int opening, long transitions) {
    String variable() {
      return component.variables().get(vertex);
    }

    int step() {
      return component.target(variable()).intervention().step();
    }

    List<EdgePlan> edges() {
      return component.target(variable()).edges();
    }

    List<PowerCurve> curves() {
      return component.target(variable()).curves();
    }
  }

  private final List<Stage> stages = new ArrayList<>();
  private final Predicate<String> allowed;
  private final int slotCount;
  private boolean complete = true;

  BudgetChain(List<ComponentPlan> components, Predicate<String> allowed, int slotCount) {
    this.allowed = allowed;
    this.slotCount = slotCount;
    components.stream().filter(c -> c.notPlanned().isEmpty()).forEach(this::append);
  }

  List<Stage> stages() {
    return stages;
  }

  /** Returns whether every edge is free to count for either of its allowed ends. */
  boolean isComplete() {
    return complete;
  }

  private void append(ComponentPlan plan) {
    Map<String, Integer> cheapest = plan.leastCost().sizes();
    Map<Link, Integer> waiting = new HashMap<>();
    int held = 0;
    for (int vertex : depthFirst(plan.model().component())) {
      List<EdgePlan> edges = plan.target(plan.variables().get(vertex)).edges();
      if (edges.isEmpty() || !allowed.test(edges.get(0).target())) {
        continue;
      }
      int[] slots = new int[edges.size()];
      int opening = 0;
      int closing = 0;
      for (int e = 0; e < slots.length; e++) {
        EdgePlan edge = edges.get(e);
        Integer earlier = waiting.remove(edge.link());
        if (earlier != null) {
          slots[e] = earlier >= 0 ? earlier : earlier == ALWAYS ? NEVER : ALWAYS;
          closing |= earlier >= 0 ? 1 << earlier : 0;
          continue;
        }
        if (!allowed.test(edge.neighbor()) || !plan.model().component().isTarget(edge.neighbor())) {
          slots[e] = ALWAYS;
        } else if (Integer.bitCount(held) < slotCount) {
          slots[e] = Integer.numberOfTrailingZeros(~held);
          held |= 1 << slots[e];
          opening |= 1 << slots[e];
        } else {
          complete = false;
          slots[e] =
              edge.n().orElse(Integer.MAX_VALUE) <= cheapest.getOrDefault(edge.target(), 0)
                  ? ALWAYS
                  : NEVER;
        }
        waiting.put(edge.link(), slots[e]);
      }
      stages.add(new Stage(plan, vertex, slots, opening, 1L << Integer.bitCount(held)));
      held &= ~closing;
    }
  }

  /** Starts at a vertex of least degree and takes small branches first, to hold few slots. */
  private static Set<Integer> depthFirst(ChainComponent component) {
    Comparator<Integer> byDegree = Comparator.comparingInt(v -> component.neighbors(v).length);
    Set<Integer> order = new LinkedHashSet<>();
    Deque<Integer> open =
        new ArrayDeque<>(List.of(Collections.min(component.vertices(), byDegree)));
    while (!open.isEmpty()) {
      int vertex = open.pop();
      if (order.add(vertex)) {
        Arrays.stream(component.neighbors(vertex))
            .boxed()
            .sorted(byDegree.reversed())
            .forEach(open::push);
      }
    }
    return order;
  }
}
