package io.github.tetradssd.report.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Places a graph so that distances in the plane match distances along its edges. */
final class StressLayout {
  private static final int STARTS = 6;
  private static final int ROUNDS = 80;

  private StressLayout() {}

  /** Returns x and y for each vertex, with edges about 1 long and the longest extent horizontal. */
  static double[][] of(int size, List<int[]> edges) {
    double[][] distance = distances(size, edges);
    RandomGenerator random = new SplittableRandom(1);
    double[][] points =
        Stream.generate(() -> settle(distance, random))
            .limit(STARTS)
            .min(Comparator.comparingDouble(p -> stress(p, distance)))
            .orElseThrow();
    double xx = 0;
    double xy = 0;
    for (double[] a : points) {
      for (double[] b : points) {
        xx += (a[0] - b[0]) * (a[0] - b[0]) - (a[1] - b[1]) * (a[1] - b[1]);
        xy += 2 * (a[0] - b[0]) * (a[1] - b[1]);
      }
    }
    double cos = StrictMath.cos(StrictMath.atan2(xy, xx) / 2);
    double sin = StrictMath.sin(StrictMath.atan2(xy, xx) / 2);
    return Arrays.stream(points)
        .map(p -> new double[] {cos * p[0] + sin * p[1], cos * p[1] - sin * p[0]})
        .toArray(double[][]::new);
  }

  /** Moves each vertex in turn to where the others would have it (stress majorisation). */
  private static double[][] settle(double[][] distance, RandomGenerator random) {
    double[][] points = new double[distance.length][];
    Arrays.setAll(points, i -> new double[] {random.nextDouble(3), random.nextDouble(3)});
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < points.length; i++) {
        double[] sum = new double[3];
        for (int j = 0; j < points.length; j++) {
          if (j != i) {
            double weight = 1 / (distance[i][j] * distance[i][j]);
            double stretch = distance[i][j] / Math.max(1e-9, gap(points[i], points[j]));
            sum[0] += weight * (points[j][0] + stretch * (points[i][0] - points[j][0]));
            sum[1] += weight * (points[j][1] + stretch * (points[i][1] - points[j][1]));
            sum[2] += weight;
          }
        }
        points[i] = new double[] {sum[0] / sum[2], sum[1] / sum[2]};
      }
    }
    return points;
  }

  private static double stress(double[][] points, double[][] distance) {
    double stress = 0;
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        double error = gap(points[i], points[j]) / distance[i][j] - 1;
        stress += error * error;
      }
    }
    return stress;
  }

  private static double gap(double[] a, double[] b) {
    return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
  }

  private static double[][] distances(int size, List<int[]> edges) {
    var graph = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    IntStream.range(0, size).forEach(graph::addVertex);
    edges.forEach(edge -> graph.addEdge(edge[0], edge[1]));
    var paths = new FloydWarshallShortestPaths<>(graph);
    double[][] distance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        distance[i][j] = paths.getPathWeight(i, j);
      }
    }
    // Parts that are not connected are kept a little further apart than any connected vertices.
    double apart =
        0.5
            + Arrays.stream(distance)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    Arrays.stream(distance).forEach(row -> Arrays.setAll(row, j -> Math.min(apart, row[j])));
    return distance;
  }
}
