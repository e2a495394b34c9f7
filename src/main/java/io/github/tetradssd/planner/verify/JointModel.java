package io.github.tetradssd.planner.verify;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.graph.dags.ParentSets;
import io.github.tetradssd.model.LocalModel;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.model.Scale;
import io.github.tetradssd.model.World;
import io.github.tetradssd.plan.ComponentModel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Chain components and the arrows to verify between them, as one model. Each edge keeps the prior
 * and the prediction of the part that it comes from.
 */
final class JointModel implements DagDistribution, LocalModel {
  /** An edge as an experiment on one of its ends sees it. */
  record Sight(double priorH0, Prediction prediction, Scale target, int rows) {}

  private final ChainComponent group;
  private final List<DagDistribution> parts;

  /** For each target, its edges in the order of its neighbours. */
  private final List<List<Sight>> sights;

  private final List<Scale> scales;

  /** Takes each edge's sight by the arrow that points away from its target. */
  JointModel(ChainComponent group, List<DagDistribution> parts, Map<Arrow, Sight> byEnd) {
    this.group = group;
    this.parts = parts;
    sights =
        group.vertices().stream()
            .map(
                u ->
                    Arrays.stream(group.neighbors(u))
                        .mapToObj(
                            v -> requireNonNull(byEnd.get(new Arrow(group.name(u), group.name(v)))))
                        .toList())
            .toList();
    scales = sights.stream().map(JointModel::common).toList();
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
    return sights.get(to).get(Arrays.binarySearch(group.neighbors(to), from)).priorH0();
  }

  @Override
  public List<ParentSets> parentSets(int target) {
    throw new IllegalStateException("each part has made its own predictions");
  }

  /** The arrows are at even odds whatever the rest is, which no set of DAGs would give. */
  @Override
  public BigInteger count() {
    return BigInteger.ZERO;
  }

  @Override
  public boolean isExact() {
    return parts.stream().allMatch(DagDistribution::isExact);
  }

  @Override
  public int[] draw(RandomGenerator random) {
    throw new IllegalStateException("only the parts have DAGs");
  }

  @Override
  public List<Warning> warnings() {
    return parts.stream().flatMap(part -> part.warnings().stream()).toList();
  }

  @Override
  public int rows() {
    return sights.stream().flatMap(List::stream).mapToInt(Sight::rows).min().orElseThrow();
  }

  @Override
  public Scale scale(int vertex) {
    return scales.get(vertex);
  }

  @Override
  public List<Prediction> predict(int target) {
    return sights.get(target).stream().map(Sight::prediction).toList();
  }

  @Override
  public Function<RandomGenerator, World> worlds() {
    throw new UnusableData("only its parts can be simulated");
  }

  /**
   * With missing values each edge has rows of its own. The scale is that of the most rows, and a
   * level counts only as often as every edge has seen it.
   */
  private static Scale common(List<Sight> edges) {
    Scale widest = Collections.max(edges, Comparator.comparingInt(Sight::rows)).target();
    SortedMap<String, Integer> levels = new TreeMap<>(widest.levels());
    edges.forEach(
        edge ->
            levels.replaceAll(
                (level, rows) -> Math.min(rows, edge.target().levels().getOrDefault(level, 0))));
    return new Scale(widest.mean(), widest.sd(), widest.rows(), levels);
  }
}
