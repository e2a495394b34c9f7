package io.github.tetradssd.planner.verify;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.EdgePriors;
import io.github.tetradssd.model.EdgeModel;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.plan.ComponentModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Chain components and the arrows to verify between them, or the circles at one variable, as one
 * model. Each edge keeps the prior and the prediction of the part that it comes from. The arrows
 * are at even odds whatever the rest is, which no set of DAGs would give, so the whole cannot be
 * counted or simulated.
 */
final class JointModel implements EdgePriors, EdgeModel {
  /** What is known about an edge when one of its ends is the target. */
  record EdgeFromTarget(
      double priorH0, Prediction prediction, Scale target, Scale neighbor, int rows) {}

  private final ChainComponent group;
  private final List<EdgePriors> parts;

  /** For each target, its edges in the order of its neighbours. */
  private final List<List<EdgeFromTarget>> edges;

  private final List<Scale> scales;

  /** Takes each edge by the arrow that points away from its target. */
  JointModel(ChainComponent group, List<EdgePriors> parts, Map<Arrow, EdgeFromTarget> byEnd) {
    this.group = group;
    this.parts = parts;
    edges =
        group.vertices().stream()
            .map(
                u ->
                    Arrays.stream(group.tested(u))
                        .mapToObj(
                            v -> requireNonNull(byEnd.get(new Arrow(group.name(u), group.name(v)))))
                        .toList())
            .toList();
    scales =
        group.vertices().stream()
            .map(
                u ->
                    edges.get(u).isEmpty()
                        ? requireNonNull(
                                byEnd.get(new Arrow(group.centre().orElseThrow(), group.name(u))))
                            .neighbor()
                        : common(edges.get(u)))
            .toList();
  }

  ComponentModel toComponentModel() {
    return new ComponentModel(
        this, Optional.of(this), group.vertices().stream().map(this::predict).toList(), "");
  }

  @Override
  public ChainComponent component() {
    return group;
  }

  @Override
  public double share(int from, int to) {
    return edges.get(to).get(Arrays.binarySearch(group.tested(to), from)).priorH0();
  }

  @Override
  public boolean isExact() {
    return parts.stream().allMatch(EdgePriors::isExact);
  }

  @Override
  public List<Warning> warnings() {
    return parts.stream().flatMap(part -> part.warnings().stream()).toList();
  }

  @Override
  public int rows() {
    return edges.stream().flatMap(List::stream).mapToInt(EdgeFromTarget::rows).min().orElseThrow();
  }

  @Override
  public Scale scale(int vertex) {
    return scales.get(vertex);
  }

  @Override
  public List<Prediction> predict(int target) {
    return edges.get(target).stream().map(EdgeFromTarget::prediction).toList();
  }

  /**
   * With missing values each edge has rows of its own. The scale is that of the most rows, and a
   * level counts only as often as every edge has seen it.
   */
  private static Scale common(List<EdgeFromTarget> edges) {
    Scale widest = Collections.max(edges, Comparator.comparingInt(EdgeFromTarget::rows)).target();
    SortedMap<String, Integer> levels = new TreeMap<>(widest.levels());
    edges.forEach(
        edge ->
            levels.replaceAll(
                (level, rows) -> Math.min(rows, edge.target().levels().getOrDefault(level, 0))));
    return new Scale(widest.mean(), widest.sd(), widest.rows(), levels, widest.logged());
  }
}
