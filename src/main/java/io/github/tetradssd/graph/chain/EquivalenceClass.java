package io.github.tetradssd.graph.chain;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The arrows of a DAG that observational data cannot decide. They are those that some DAG with the
 * same skeleton and v-structures reverses.
 */
@Internal
public final class EquivalenceClass {
  private EquivalenceClass() {}

  /** Returns whether a graph has only arrows, and no cycle among them. */
  public static boolean isDag(CausalGraph graph) {
    return graph.undirected().isEmpty()
        && graph.bidirected().isEmpty()
        && !graph.hasCircles()
        && new DirectedCycles(graph).isEmpty();
  }

  /**
   * Returns the arrows of a DAG that some equivalent DAG reverses, by Chickering's (1995)
   * labelling.
   */
  public static List<Arrow> reversible(CausalGraph dag) {
    Map<String, Set<String>> compelled = new HashMap<>();
    Map<String, Integer> place = new HashMap<>();
    List<Arrow> reversible = new ArrayList<>();
    for (String head : new DirectedCycles(dag).sourcesFirst()) {
      place.put(head, place.size());
      Set<String> parents = new HashSet<>(dag.parents(head));
      Set<String> fixed = parents;
      if (!parents.isEmpty()) {
        String last = Collections.max(parents, Comparator.comparing(place::get));
        Set<String> inherited = compelled.getOrDefault(last, Set.of());
        if (parents.containsAll(inherited)
            && parents.stream()
                .allMatch(other -> other.equals(last) || dag.isAdjacent(other, last))) {
          fixed = inherited;
        }
      }
      compelled.put(head, fixed);
      for (String parent : parents) {
        if (!fixed.contains(parent)) {
          reversible.add(new Arrow(parent, head));
        }
      }
    }
    Collections.sort(reversible);
    return reversible;
  }

  /**
   * Returns the graph to plan: a DAG's CPDAG if that is asked for, and else the graph itself.
   *
   * @param warnings receives a warning if a DAG is kept though data alone do not decide all its
   *     arrows
   */
  public static CausalGraph resolve(
      CausalGraph graph, BackgroundKnowledge knowledge, boolean toCpdag, List<Warning> warnings) {
    if (!isDag(graph)) {
      if (toCpdag) {
        warnings.add(
            WarningCode.NOT_A_CPDAG.saying(
                "--to-cpdag changes nothing, since the graph is not a DAG: it has a cycle or an"
                    + " edge that is no arrow."));
      }
      return graph;
    }
    List<Link> open = reversible(graph).stream().map(Arrow::link).toList();
    CausalGraph cpdag = open.isEmpty() ? graph : graph.undirecting(open);
    if (toCpdag) {
      return cpdag;
    }
    List<Link> undecided =
        open.isEmpty() || knowledge.equals(BackgroundKnowledge.NONE)
            ? open
            : ChainGraph.of(cpdag, knowledge).graph().undirected();
    if (!undecided.isEmpty()) {
      warnings.add(
          WarningCode.NOT_A_CPDAG.about(
              Link.ends(undecided),
              "The graph is a DAG, not a CPDAG. Data alone do not decide "
                  + Words.whole(undecided.size())
                  + " of its "
                  + Words.count(graph.arrows().size(), "arrow")
                  + " ("
                  + Words.list(undecided)
                  + "). Unless you know those directions, use --to-cpdag to plan experiments for"
                  + " them."));
    }
    return graph;
  }
}
