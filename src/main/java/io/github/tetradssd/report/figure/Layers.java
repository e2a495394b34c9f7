package io.github.tetradssd.report.figure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jungrapht.visualization.layout.algorithms.SugiyamaLayoutAlgorithm;
import org.jungrapht.visualization.layout.algorithms.sugiyama.Layering;
import org.jungrapht.visualization.layout.model.LayoutModel;
import org.jungrapht.visualization.layout.model.Point;

/**
 * A connected graph in columns, with its arrows pointing to the right where they can, and in an
 * order that makes few edges cross.
 *
 * @param columns each vertex's column
 * @param places where each vertex stands in its column; only their order counts
 * @param passes for each edge, its place in each column that it passes, from left to right
 */
record Layers(int[] columns, double[] places, List<double[]> passes) {
  /** With more edges than this, swapping neighbours to uncross them takes too long. */
  private static final int MOST_SWAPPED = 100;

  /** Arranges some vertices by Sugiyama's method. An edge is its tail and its head. */
  static Layers of(int size, List<int[]> edges) {
    return IntStream.range(0, size)
        .filter(hub -> edges.stream().allMatch(edge -> edge[0] == hub || edge[1] == hub))
        .mapToObj(hub -> star(size, edges, hub))
        .findFirst()
        .orElseGet(() -> layered(size, edges));
  }

  /**
   * The library's network simplex gives the shortest edges, but fails on about one graph in ten.
   */
  private static Layers layered(int size, List<int[]> edges) {
    try {
      return layered(size, edges, Layering.NETWORK_SIMPLEX);
    } catch (IndexOutOfBoundsException e) {
      return layered(size, edges, Layering.TOP_DOWN);
    }
  }

  /** No edges of a star cross, so it needs no search. */
  private static Layers star(int size, List<int[]> edges, int hub) {
    int[] columns = new int[size];
    columns[hub] = edges.stream().anyMatch(edge -> edge[1] == hub) ? 1 : 0;
    edges.stream()
        .filter(edge -> edge[0] == hub)
        .forEach(edge -> columns[edge[1]] = columns[hub] + 1);
    return new Layers(
        columns,
        IntStream.range(0, size).asDoubleStream().toArray(),
        Collections.nCopies(edges.size(), new double[0]));
  }

  private static Layers layered(int size, List<int[]> edges, Layering layering) {
    var graph = new SimpleDirectedGraph<Integer, Integer>(null, null, false);
    IntStream.range(0, size).forEach(graph::addVertex);
    IntStream.range(0, edges.size())
        .forEach(i -> graph.addEdge(edges.get(i)[0], edges.get(i)[1], i));

    LayoutModel<Integer> model =
        LayoutModel.<Integer>builder().graph(graph).size(1000, 1000).build();
    SugiyamaLayoutAlgorithm<Integer, Integer> layout =
        SugiyamaLayoutAlgorithm.<Integer, Integer>edgeAwareBuilder()
            .layering(layering)
            .transpose(edges.size() <= MOST_SWAPPED)
            .threaded(false)
            .build();
    layout.visit(model);
    // The library draws from top to bottom, in cells of one size. Only its order is kept.
    double[] levels =
        IntStream.range(0, size)
            .mapToDouble(vertex -> model.apply(vertex).y)
            .distinct()
            .sorted()
            .toArray();
    int[] columns =
        IntStream.range(0, size)
            .map(vertex -> Arrays.binarySearch(levels, model.apply(vertex).y))
            .toArray();
    List<double[]> passes =
        IntStream.range(0, edges.size())
            .mapToObj(
                i -> {
                  int a = columns[edges.get(i)[0]];
                  int b = columns[edges.get(i)[1]];
                  List<Point> route =
                      Stream.concat(
                              layout.getEdgeArticulationFunction().apply(i).stream(),
                              Arrays.stream(edges.get(i)).mapToObj(model::apply))
                          .toList();
                  return IntStream.range(Math.min(a, b) + 1, Math.max(a, b))
                      .mapToDouble(
                          column ->
                              Collections.min(
                                      route,
                                      Comparator.comparingDouble(
                                          point -> Math.abs(point.y - levels[column])))
                                  .x)
                      .toArray();
                })
            .toList();
    return new Layers(
        columns,
        IntStream.range(0, size).mapToDouble(vertex -> model.apply(vertex).x).toArray(),
        passes);
  }
}
