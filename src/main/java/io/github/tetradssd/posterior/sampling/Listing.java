package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.ArrowShares;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.Families;
import io.github.tetradssd.posterior.ParentRules;
import io.github.tetradssd.posterior.SampledModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The exact posterior of a very small study, from a list of every DAG: five variables have 29,281.
 * The nodes that can only be parents make no cycles, so they are summed out family by family.
 */
@Internal
public final class Listing {
  private static final int MOST_VARIABLES = 5;
  private static final int MOST_OTHER_NODES = 8;

  private final int size;
  private final int nodes;

  /** Each variable's term for every set of nodes, which is written as bits. */
  private final double[][] terms;

  /** Its term for every set of variables, summed over the other nodes. */
  private final double[][] summed;

  private final List<int[]> dags = new ArrayList<>();

  private Listing(Families families) {
    size = families.variables();
    nodes = families.rules().nodes();
    terms = new double[size][1 << nodes];
    summed = new double[size][1 << size];
    for (int i = 0; i < size; i++) {
      int variable = i;
      Arrays.setAll(terms[i], set -> families.of(variable, members(set)));
      Arrays.setAll(summed[i], set -> logSum(completions(variable, set)));
    }
    list(new int[size], 0);
  }

  /** Returns whether a study is small enough, and has nothing that only a chain can draw. */
  public static boolean fits(SampledModel model) {
    ParentRules rules = model.families().rules();
    return model.isComplete()
        && model.curvedParents().isEmpty()
        && rules.variables() <= MOST_VARIABLES
        && rules.nodes() - rules.variables() <= MOST_OTHER_NODES;
  }

  /** Returns the posterior, with so many independent draws from it. */
  public static DagPosterior of(Families families, int draws, RandomGenerator random) {
    return new Listing(families).posterior(draws, random);
  }

  private DagPosterior posterior(int count, RandomGenerator random) {
    double[] logWeights = new double[dags.size()];
    for (int i = 0; i < logWeights.length; i++) {
      for (int variable = 0; variable < size; variable++) {
        logWeights[i] += summed[variable][dags.get(i)[variable]];
      }
    }
    double[] chances = normalised(logWeights);
    double[] running = running(chances);
    List<Dag> draws = new ArrayList<>();
    while (draws.size() < count) {
      int[] sets = dags.get(pick(running, random));
      int[][] parents = new int[size][];
      for (int variable = 0; variable < size; variable++) {
        double[] others = running(normalised(completions(variable, sets[variable])));
        parents[variable] = members(sets[variable] | pick(others, random) << size);
      }
      draws.add(new Dag(parents));
    }
    return new DagPosterior(
        ArrowShares.of(size, variable -> arrowsInto(variable, chances)), draws, List.of(), 0);
  }

  private double[] arrowsInto(int variable, double[] chances) {
    double[] ofSet = new double[1 << size];
    for (int i = 0; i < chances.length; i++) {
      ofSet[dags.get(i)[variable]] += chances[i];
    }
    double[] shares = new double[nodes];
    for (int set = 0; set < 1 << nodes; set++) {
      int variables = set & (ofSet.length - 1);
      for (int parent : ofSet[variables] > 0 ? members(set) : new int[0]) {
        shares[parent] +=
            ofSet[variables] * Math.exp(terms[variable][set] - summed[variable][variables]);
      }
    }
    return shares;
  }

  /** Tries every set of parents for one variable after another, as long as they make no cycle. */
  private void list(int[] sets, int variable) {
    if (variable == size) {
      dags.add(sets.clone());
      return;
    }
    int below = 1 << variable;
    for (int pass = 0; pass < variable; pass++) {
      for (int other = 0; other < variable; other++) {
        below |= (sets[other] & below) == 0 ? 0 : 1 << other;
      }
    }
    for (int set = 0; set < 1 << size; set++) {
      if ((set & below) == 0 && Double.isFinite(summed[variable][set])) {
        sets[variable] = set;
        list(sets, variable + 1);
      }
    }
  }

  private double[] completions(int variable, int set) {
    return IntStream.range(0, 1 << (nodes - size))
        .mapToDouble(others -> terms[variable][set | others << size])
        .toArray();
  }

  private static int[] members(int set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }

  private static double logSum(double[] logs) {
    double most = Arrays.stream(logs).max().orElseThrow();
    return Double.isFinite(most)
        ? most + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - most)).sum())
        : most;
  }

  private static double[] normalised(double[] logs) {
    double total = logSum(logs);
    return Arrays.stream(logs).map(log -> Math.exp(log - total)).toArray();
  }

  private static int pick(double[] running, RandomGenerator random) {
    int found =
        Arrays.binarySearch(running, (1 - random.nextDouble()) * running[running.length - 1]);
    return found >= 0 ? found : -found - 1;
  }

  private static double[] running(double[] chances) {
    double[] sums = chances.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }
}
