package io.github.tetradssd.graph.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A good cover by local search, in a fixed number of steps, and a lower bound on the cheapest by
 * dual ascent (as in Bar-Yehuda and Even 1981), in time linear in the edges times the largest
 * degree.
 */
final class CoverHeuristic {
  /** The search looks at an edge at most this often, which takes about a second. */
  private static final long MOST_VISITS = 30_000_000;

  private final List<List<PricedEdge>> incident;
  private long visits;

  CoverHeuristic(List<List<PricedEdge>> incident) {
    this.incident = incident;
  }

  static double total(double[] levels) {
    double total = 0;
    for (double level : levels) {
      total += Math.max(0, level);
    }
    return total;
  }

  CheapestCover.Result improve(BitSet known, List<PricedEdge> edges) {
    double[] levels = new double[incident.size()];
    Arrays.setAll(levels, v -> known.get(v) ? Double.MAX_VALUE : CheapestCover.UNUSED);
    known.stream().forEach(v -> tighten(levels, v));
    boolean improved = true;
    while (improved && visits < MOST_VISITS) {
      improved = false;
      for (int v = 0; v < levels.length && visits < MOST_VISITS; v++) {
        for (double level : choices(v)) {
          double[] moved = level == levels[v] ? levels : move(levels, v, level);
          if (total(moved) < total(levels)) {
            System.arraycopy(moved, 0, levels, 0, levels.length);
            improved = true;
          }
        }
      }
    }
    return new CheapestCover.Result(levels, Math.min(total(levels), lowerBound(edges)));
  }

  /** Sets one level, lets the neighbours take up what it drops, and then lowers what can be. */
  private double[] move(double[] levels, int vertex, double level) {
    double[] moved = levels.clone();
    moved[vertex] = level;
    BitSet eased = new BitSet();
    for (PricedEdge edge : incident.get(vertex)) {
      int other = edge.other(vertex);
      eased.set(other);
      if (edge.priceAt(vertex) > level && edge.priceAt(other) > moved[other]) {
        moved[other] = edge.priceAt(other);
        incident.get(other).forEach(d -> eased.set(d.other(other)));
      }
    }
    eased.clear(vertex);
    if (Double.isFinite(total(moved))) {
      eased.stream().forEach(v -> tighten(moved, v));
      tighten(moved, vertex);
    }
    visits += levels.length;
    return moved;
  }

  private void tighten(double[] levels, int vertex) {
    levels[vertex] = CheapestCover.UNUSED;
    for (PricedEdge edge : incident.get(vertex)) {
      int other = edge.other(vertex);
      if (levels[other] < edge.priceAt(other)) {
        levels[vertex] = Math.max(levels[vertex], edge.priceAt(vertex));
      }
    }
    visits += incident.get(vertex).size();
  }

  private double[] choices(int vertex) {
    return DoubleStream.concat(
            DoubleStream.of(CheapestCover.UNUSED),
            incident.get(vertex).stream().mapToDouble(d -> d.priceAt(vertex)))
        .filter(Double::isFinite)
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Charges each edge as much as both its ends can bear, where no level may be charged more than it
   * costs by the edges that it covers. Any cover then pays for all the charges.
   */
  private double lowerBound(List<PricedEdge> edges) {
    double[][] levels =
        IntStream.range(0, incident.size()).mapToObj(this::choices).toArray(double[][]::new);
    double[][] slack = Arrays.stream(levels).map(double[]::clone).toArray(double[][]::new);
    List<PricedEdge> byDegree = new ArrayList<>(edges);
    byDegree.sort(
        Comparator.comparingDouble(
            d ->
                -Math.min(d.priceAtA(), d.priceAtB())
                    / (incident.get(d.a()).size() + incident.get(d.b()).size())));
    double bound = 0;
    for (PricedEdge edge : byDegree) {
      double charge = Double.POSITIVE_INFINITY;
      int[] ends = {edge.a(), edge.b()};
      for (int end : ends) {
        for (int i = 0; i < levels[end].length; i++) {
          charge = levels[end][i] >= edge.priceAt(end) ? Math.min(charge, slack[end][i]) : charge;
        }
      }
      for (int end : ends) {
        for (int i = 0; i < levels[end].length; i++) {
          slack[end][i] -= levels[end][i] >= edge.priceAt(end) ? charge : 0;
        }
      }
      bound += charge;
    }
    return bound;
  }
}
