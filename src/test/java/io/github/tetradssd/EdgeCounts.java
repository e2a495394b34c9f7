package io.github.tetradssd;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * How a graph's edges compare with the true ones.
 *
 * @param right arrows that point the true way
 * @param backward arrows that point the other way
 * @param undirected true edges without a direction
 * @param extra edges that the truth lacks
 * @param missing true edges that the graph lacks
 */
public record EdgeCounts(
    double right, double backward, double undirected, double extra, double missing) {
  /** Compares a graph with the truth, among the variables that it has. */
  public static EdgeCounts of(CausalGraph graph, CausalGraph truth) {
    Set<String> seen = Set.copyOf(graph.variables());
    List<Arrow> arrows =
        truth.arrows().stream()
            .filter(arrow -> seen.contains(arrow.from()) && seen.contains(arrow.to()))
            .toList();
    long right =
        arrows.stream()
            .filter(arrow -> graph.arrowOn(arrow.link()).equals(Optional.of(arrow)))
            .count();
    long directed =
        arrows.stream().filter(arrow -> graph.arrowOn(arrow.link()).isPresent()).count();
    long found =
        arrows.stream().filter(arrow -> graph.isAdjacent(arrow.from(), arrow.to())).count();
    return new EdgeCounts(
        right,
        directed - right,
        found - directed,
        graph.arrows().size() + graph.undirected().size() + graph.bidirected().size() - found,
        arrows.size() - found);
  }

  /** Returns the means of some counts. */
  public static EdgeCounts mean(List<EdgeCounts> all) {
    ToDoubleFunction<ToDoubleFunction<EdgeCounts>> mean =
        part -> all.stream().mapToDouble(part).average().orElseThrow();
    return new EdgeCounts(
        mean.applyAsDouble(EdgeCounts::right),
        mean.applyAsDouble(EdgeCounts::backward),
        mean.applyAsDouble(EdgeCounts::undirected),
        mean.applyAsDouble(EdgeCounts::extra),
        mean.applyAsDouble(EdgeCounts::missing));
  }

  /** Returns the backward, false and missing edges together. */
  public double wrong() {
    return backward + extra + missing;
  }

  @Override
  public String toString() {
    return DoubleStream.of(right, backward, undirected, extra, missing)
        .mapToObj(count -> Words.fixed(count, 1))
        .collect(Collectors.joining(" | "));
  }
}
