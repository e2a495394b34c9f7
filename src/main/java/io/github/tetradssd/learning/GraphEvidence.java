package io.github.tetradssd.learning;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * Each pair's probabilities and what they rest on, whether from the posterior or from the
 * responses.
 *
 * @param pairs the pairs that are probable enough to list
 */
record GraphEvidence(SortedMap<Link, Finding> pairs) {
  /** One pair. */
  record Finding(LearnedEdge edge, EdgeKind kind) {}

  static GraphEvidence of(Stream<Finding> findings) {
    return new GraphEvidence(
        findings.collect(
            Collectors.toMap(
                finding -> finding.edge.link(),
                finding -> finding,
                (earlier, later) -> later,
                TreeMap::new)));
  }

  /** Returns this evidence with some pairs added or replaced. */
  GraphEvidence with(Stream<Finding> others) {
    return of(Stream.concat(pairs.values().stream(), others));
  }

  /** Returns the graph, with the probabilities on its edges. */
  CausalGraph.Builder graph(List<String> variables) {
    CausalGraph.Builder builder = CausalGraph.builder();
    variables.forEach(builder::variable);
    for (Finding finding : pairs.values()) {
      LearnedEdge edge = finding.edge;
      String tail = edge.likelier().from();
      String head = edge.likelier().to();
      if (finding.kind == EdgeKind.CONFOUNDED) {
        builder.edge(tail, "<->", head);
      } else if (edge.isPresent()) {
        builder
            .edge(tail, edge.isArrow() ? "-->" : "---", head)
            .probability(tail, "-->", head, edge.forward())
            .probability(tail, "<--", head, edge.backward())
            .probability(tail, "...", head, 1 - edge.probability());
      }
    }
    return builder;
  }

  /** Warns of each set of variables that cause each other, directly or around a cycle. */
  void warnOfLoops(List<Warning> notes) {
    var graph = new SimpleDirectedGraph<String, DefaultEdge>(DefaultEdge.class);
    for (Finding finding : pairs.values()) {
      Arrow arrow = finding.edge.likelier();
      if (finding.edge.isArrow() || finding.kind == EdgeKind.LOOP) {
        Graphs.addEdgeWithVertices(graph, arrow.from(), arrow.to());
      }
      if (finding.kind == EdgeKind.LOOP) {
        graph.addEdge(arrow.to(), arrow.from());
      }
    }
    new KosarajuStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets().stream()
            .filter(part -> part.size() > 1)
            .map(part -> part.stream().sorted().toList())
            .sorted(Comparator.comparing(part -> part.get(0)))
            .forEach(
                members ->
                    notes.add(
                        WarningCode.FEEDBACK_LOOP.about(
                            members,
                            Words.list(members)
                                + " form a loop: moving any of them moved the others. They all move"
                                + " the same variables, so an arrow out of one may belong to any of"
                                + " them.")));
  }

  /** Returns whether the graph has an edge of any kind between a pair. */
  boolean has(Link pair) {
    return pairs.containsKey(pair) && requireNonNull(pairs.get(pair)).kind != EdgeKind.ABSENT;
  }
}
