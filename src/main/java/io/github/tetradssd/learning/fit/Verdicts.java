package io.github.tetradssd.learning.fit;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.posterior.ArrowShares;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** Reads a graph from the arrows' probabilities. */
@Internal
public final class Verdicts {
  /** An edge is in the graph when its two directions together are more probable than this. */
  public static final double PRESENT = 0.5;

  /** A pair is listed from this probability up. */
  public static final double LISTED = 0.05;

  private Verdicts() {}

  /**
   * Two variables and the probability of each arrow between them.
   *
   * @param tail the tail of the likelier arrow
   * @param head its head
   * @param forward its probability
   * @param backward that of the other arrow
   */
  public record Pair(int tail, int head, double forward, double backward) {
    /**
     * Returns two variables with the likelier arrow first, given the probability of one from the
     * first and of one from the second.
     */
    public static Pair of(int a, int b, double fromA, double fromB) {
      return fromA > fromB || (fromA == fromB && a < b)
          ? new Pair(a, b, fromA, fromB)
          : new Pair(b, a, fromB, fromA);
    }

    /** Returns the probability of an edge in either direction. */
    public double edge() {
      return Math.min(1, forward + backward);
    }

    /** Returns its two variables, in no order. */
    public Set<Integer> ends() {
      return Set.of(tail, head);
    }

    /** Returns the pair by its variables' names. */
    public Link link(StudyLayout study) {
      return new Link(study.name(tail), study.name(head));
    }
  }

  /** Returns each pair of measured variables whose edge has at least some probability. */
  public static List<Pair> pairs(ArrowShares arrows, StudyLayout study, double least) {
    int variables = study.measured().size();
    List<Pair> pairs = new ArrayList<>();
    for (int head = 0; head < variables; head++) {
      for (int tail : arrows.possibleParents(head)) {
        double forward = arrows.of(tail, head);
        double backward = tail < variables ? arrows.of(head, tail) : 1;
        if (tail < variables
            && forward + backward >= least
            && (forward > backward || (forward == backward && tail < head))) {
          pairs.add(new Pair(tail, head, forward, backward));
        }
      }
    }
    return pairs;
  }

  /**
   * Returns the pairs that are arrows: present, with the share gamma for one direction, and on no
   * cycle of such arrows.
   */
  public static Set<Pair> arrows(List<Pair> pairs, double gamma) {
    List<Pair> decided =
        pairs.stream()
            .filter(pair -> pair.edge() > PRESENT && pair.forward() >= gamma * pair.edge())
            .toList();
    var graph = new SimpleDirectedGraph<Integer, DefaultEdge>(DefaultEdge.class);
    decided.forEach(pair -> Graphs.addEdgeWithVertices(graph, pair.tail(), pair.head()));
    Map<Integer, Set<Integer>> parts = new HashMap<>();
    new KosarajuStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets()
        .forEach(part -> part.forEach(variable -> parts.put(variable, part)));
    return decided.stream()
        .filter(pair -> !requireNonNull(parts.get(pair.tail())).contains(pair.head()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
