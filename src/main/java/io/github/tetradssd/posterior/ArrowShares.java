package io.github.tetradssd.posterior;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The probability of each arrow, kept only for the arrows that have any. */
@Internal
public final class ArrowShares {
  private final int[][] parents;
  private final double[][] shares;

  private ArrowShares(int variables) {
    parents = new int[variables][];
    shares = new double[variables][];
  }

  /** Takes, for each variable, the probability that each node is its parent. */
  public static ArrowShares of(int variables, IntFunction<double[]> into) {
    ArrowShares all = new ArrowShares(variables);
    for (int variable = 0; variable < variables; variable++) {
      double[] dense = into.apply(variable);
      all.parents[variable] =
          IntStream.range(0, dense.length).filter(node -> dense[node] > 0).toArray();
      all.shares[variable] =
          Arrays.stream(all.parents[variable])
              .mapToDouble(node -> Math.min(1, dense[node]))
              .toArray();
    }
    return all;
  }

  /** Counts the arrows of some drawn DAGs. */
  public static ArrowShares among(List<Dag> draws, int nodes) {
    return of(
        draws.get(0).size(),
        variable -> {
          double[] counts = new double[nodes];
          for (Dag dag : draws) {
            for (int parent : dag.parents(variable)) {
              counts[parent]++;
            }
          }
          Arrays.setAll(counts, node -> counts[node] / draws.size());
          return counts;
        });
  }

  /** Returns the probability that a node is a variable's parent. */
  public double of(int from, int to) {
    int place = Arrays.binarySearch(parents[to], from);
    return place < 0 ? 0 : shares[to][place];
  }

  /** Returns the nodes that may be a variable's parents, in increasing order. */
  public int[] possibleParents(int variable) {
    return parents[variable];
  }
}
