package io.github.tetradssd;

import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.support.Words;
import java.util.List;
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
    return new EdgeCounts(
        EdgeMatch.RIGHT.count(graph, truth),
        EdgeMatch.BACKWARD.count(graph, truth),
        EdgeMatch.UNDIRECTED.count(graph, truth),
        EdgeMatch.FALSE.count(graph, truth),
        EdgeMatch.MISSING.count(graph, truth));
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
