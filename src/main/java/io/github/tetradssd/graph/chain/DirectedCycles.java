package io.github.tetradssd.graph.chain;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * The directed cycles among a graph's arrows, in linear time. Sources are peeled off as in Kahn's
 * (1962) topological sort, which leaves nothing of the usual, acyclic graph. The rest is split into
 * strongly connected parts by Kosaraju's algorithm (Sharir 1981).
 */
@Internal
public final class DirectedCycles {
  private final CausalGraph graph;
  private final Map<String, Integer> tangleOf = new HashMap<>();
  private final List<String> peeled = new ArrayList<>();

  /** Finds the cycles of a graph. */
  public DirectedCycles(CausalGraph graph) {
    this.graph = graph;
    Set<String> left = unpeeled();
    if (!left.isEmpty()) {
      for (Set<String> tangle :
          new KosarajuStrongConnectivityInspector<>(arrowsAmong(left, a -> left.contains(a.from())))
              .stronglyConnectedSets()) {
        int number = tangleOf.size();
        tangle.forEach(variable -> tangleOf.put(variable, number));
      }
    }
  }

  /** Returns whether an arrow of the graph lies on a directed cycle. */
  public boolean contains(Arrow arrow) {
    Integer tangle = tangleOf.get(arrow.from());
    return tangle != null && tangle.equals(tangleOf.get(arrow.to()));
  }

  boolean isEmpty() {
    return peeled.size() == graph.variables().size();
  }

  /** Returns the variables that no cycle leads to, each after its parents. */
  List<String> sourcesFirst() {
    return peeled;
  }

  /** Returns one short cycle from each tangle of cycles. */
  List<List<String>> examples() {
    if (tangleOf.isEmpty()) {
      return List.of();
    }
    var paths = new BFSShortestPath<>(arrowsAmong(tangleOf.keySet(), this::contains));
    Set<Integer> shown = new HashSet<>();
    List<List<String>> cycles = new ArrayList<>();
    for (Arrow arrow : graph.arrows()) {
      if (contains(arrow) && shown.add(tangleOf.get(arrow.from()))) {
        List<String> cycle =
            new ArrayList<>(paths.getPath(arrow.to(), arrow.from()).getVertexList());
        Collections.rotate(cycle, 1);
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  /** Returns the variables that lie on a cycle or downstream of one. */
  private Set<String> unpeeled() {
    Map<String, Integer> parentsLeft = new HashMap<>();
    Deque<String> sources = new ArrayDeque<>();
    for (String variable : graph.variables()) {
      if (graph.parents(variable).isEmpty()) {
        sources.add(variable);
      } else {
        parentsLeft.put(variable, graph.parents(variable).size());
      }
    }
    while (!sources.isEmpty()) {
      String source = sources.remove();
      peeled.add(source);
      for (String child : graph.children(source)) {
        if (parentsLeft.merge(child, -1, Integer::sum) == 0) {
          parentsLeft.remove(child);
          sources.add(child);
        }
      }
    }
    return parentsLeft.keySet();
  }

  private Graph<String, Arrow> arrowsAmong(Set<String> variables, Predicate<Arrow> wanted) {
    Graph<String, Arrow> arrows = new SimpleDirectedGraph<>(Arrow.class);
    variables.forEach(arrows::addVertex);
    graph.arrows().stream().filter(wanted).forEach(a -> arrows.addEdge(a.from(), a.to(), a));
    return arrows;
  }
}
