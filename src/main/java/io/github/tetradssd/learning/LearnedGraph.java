package io.github.tetradssd.learning;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.learning.checks.ArrowChecks;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.DagPosterior;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A graph learned from all of a study's rows, with the probabilities behind it. Immutable. */
public final class LearnedGraph {
  /** Edges and side effects are listed from this probability up. */
  public static final double LISTED = 0.05;

  private final Basis basis;
  private final List<LearnedEdge> edges;
  private final List<SideEffect> sideEffects;
  private final CausalGraph graph;
  private final Optional<List<GraphChange>> changes;
  private final List<Warning> warnings;

  /**
   * What the graph was read from.
   *
   * @param model the rows, the score and the drift
   * @param posterior the posterior
   * @param checks what made an edge an arrow
   * @param uncompelled the open edges whose direction is probable only because more DAGs have it
   * @param logged the variables whose logarithms were analysed
   * @param settings the settings, with the defaults of learning filled in
   */
  @Internal
  public record Basis(
      StudyModel model,
      DagPosterior posterior,
      ArrowChecks checks,
      Set<Verdicts.Pair> uncompelled,
      Set<String> logged,
      Settings settings) {}

  LearnedGraph(
      Basis basis,
      List<LearnedEdge> edges,
      List<SideEffect> sideEffects,
      Optional<CausalGraph> start,
      List<Warning> warnings) {
    this.basis = basis;
    this.edges = edges;
    this.sideEffects = sideEffects;
    this.warnings = List.copyOf(warnings);
    CausalGraph.Builder builder = CausalGraph.builder();
    basis.model().study().names().forEach(builder::variable);
    for (LearnedEdge edge : edges.stream().filter(LearnedEdge::isPresent).toList()) {
      String tail = edge.likelier().from();
      String head = edge.likelier().to();
      builder
          .edge(tail, edge.isArrow() ? "-->" : "---", head)
          .probability(tail, "-->", head, edge.forward())
          .probability(tail, "<--", head, edge.backward())
          .probability(tail, "...", head, 1 - edge.probability());
    }
    graph = builder.build();
    changes = start.map(given -> GraphChange.between(given, graph));
  }

  /**
   * Returns the edges that are more likely than not, with their probabilities. One is undirected
   * unless its direction is clear.
   */
  public CausalGraph graph() {
    return graph;
  }

  /**
   * Returns every pair whose edge has a probability of at least {@link #LISTED}, sorted by name.
   */
  public List<LearnedEdge> edges() {
    return edges;
  }

  /** Returns the side effects whose probability is at least {@link #LISTED}. */
  public List<SideEffect> sideEffects() {
    return sideEffects;
  }

  /** Returns the drift that was given or estimated, in residual standard deviations. */
  public double drift() {
    return basis.model().drift();
  }

  /** Returns the number of rows that were used. */
  public int rows() {
    return basis.model().study().rows();
  }

  /** Returns how this graph differs from the one to start from, if one was given. */
  public Optional<List<GraphChange>> changes() {
    return changes;
  }

  /** Returns what to know before relying on the graph. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the settings that were used. */
  public Settings settings() {
    return basis.settings();
  }

  /** Returns what the graph was read from. */
  @Internal
  public Basis basis() {
    return basis;
  }
}
