package io.github.tetradssd.experiment;

import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.study.ColumnRole;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * A graph oriented from experiments, and what to do next.
 *
 * @param graph the graph with the tested and implied arrows
 * @param edges what became of each edge that was undirected in the input, or had a circle
 * @param nextPlan the plan for the edges still open, with the learned arrows as knowledge
 * @param nextExperiment the most useful experiment of that plan, if it has any
 * @param topUps how to finish each inconclusive test
 * @param warnings what the user should know
 */
public record Orientation(
    CausalGraph graph,
    List<OrientedEdge> edges,
    Plan nextPlan,
    Optional<NextExperiment> nextExperiment,
    List<TopUp> topUps,
    List<Warning> warnings) {
  /**
   * The further rows that an inconclusive test needs, pooled with those it has, for the assurance.
   *
   * @param target the variable intervened on
   * @param neighbor the edge's other end
   * @param collected the rows in hand
   * @param moreRows about how many more; empty if that would pass the largest experiment
   */
  public record TopUp(String target, String neighbor, int collected, OptionalInt moreRows) {}

  /** Copies the lists. */
  public Orientation {
    edges = List.copyOf(edges);
    topUps = List.copyOf(topUps);
    warnings = List.copyOf(warnings);
  }

  /** Returns what each column of the study's tables was taken for. */
  public List<ColumnRole> columns() {
    return nextPlan.columns();
  }

  /** Returns what became of each circle of a PAG, sorted. Other graphs have none. */
  public List<OrientedCircle> circles() {
    Map<Link, List<TestOutcome>> tests =
        edges.stream().collect(Collectors.toMap(OrientedEdge::edge, OrientedEdge::tests));
    return nextPlan.chain().pag().stream()
        .flatMap(pag -> pag.circles().stream())
        .map(
            circle ->
                OrientedCircle.of(circle, graph, tests.getOrDefault(circle.link(), List.of())))
        .toList();
  }

  /** Returns how many edges have a basis. */
  public long count(OrientedEdge.Basis basis) {
    return edges.stream().filter(edge -> edge.basis() == basis).count();
  }
}
