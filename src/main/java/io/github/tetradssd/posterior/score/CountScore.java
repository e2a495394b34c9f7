package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.posterior.FamilyScore;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The BDeu score with an equivalent sample size of 1, for data in which every variable is discrete.
 * It counts the rows in which the variable was not set. If there are several batches, the batch is
 * one more node, after the treatments.
 */
@Internal
public final class CountScore implements FamilyScore {
  /** Up to this many combinations of parents' levels are numbered whether or not they occur. */
  private static final int MOST_NUMBERED = 4096;

  private final int[] levels;
  private final int[][] codes;

  /**
   * For each variable, the first row and the end of each stretch of rows in which it was not set.
   */
  private final int[][] stretches;

  private final Map<Double, Rising> rising = new ConcurrentHashMap<>();

  /** Gives ln Gamma(prior + count) - ln Gamma(prior), from a table for small counts. */
  private record Rising(double prior, double[] table) {
    static Rising of(double prior) {
      double[] table = new double[1024];
      for (int count = 1; count < table.length; count++) {
        table[count] = table[count - 1] + Math.log(prior + (count - 1));
      }
      return new Rising(prior, table);
    }

    double at(int count) {
      return count < table.length
          ? table[count]
          : Gamma.logGamma(prior + count) - Gamma.logGamma(prior);
    }
  }

  /** Reads the rows. */
  public CountScore(CodedStudy study) {
    int nodes = nodes(study);
    levels =
        IntStream.range(0, nodes)
            .map(node -> node < study.nodes() ? study.levels(node) : study.batches())
            .toArray();
    codes = new int[nodes][];
    Arrays.setAll(
        codes,
        node ->
            node < study.nodes()
                ? Arrays.stream(study.completed(node)).mapToInt(value -> (int) value).toArray()
                : study.batchOfRows().codes());
    stretches = new int[study.size()][];
    Arrays.setAll(stretches, variable -> stretches(study, variable));
  }

  /** Returns the number of nodes, with the batch if it is one. */
  public static int nodes(CodedStudy study) {
    return study.nodes() + (study.batches() > 1 ? 1 : 0);
  }

  @Override
  public double of(int variable, int[] parents) {
    return score(variable, combine(parents));
  }

  @Override
  public IntToDoubleFunction withOneMore(int variable, int[] parents) {
    Combinations given = combine(parents);
    return node ->
        score(
            variable,
            and(new Combinations(given.ofRow.clone(), given.numbered, given.possible), node));
  }

  /**
   * Each row's combination of some parents' levels, how many have a number, and how many there
   * could be.
   */
  private record Combinations(int[] ofRow, int numbered, double possible) {}

  private Combinations combine(int[] parents) {
    Combinations all = new Combinations(new int[codes[0].length], 1, 1);
    for (int parent : parents) {
      all = and(all, parent);
    }
    return all;
  }

  /** Adds a parent, in place. */
  private Combinations and(Combinations before, int parent) {
    int[] ofRow = before.ofRow;
    int[] own = codes[parent];
    int count = levels[parent];
    double possible = before.possible * count;
    if ((long) before.numbered * count > MOST_NUMBERED) {
      Grouping seen = new Grouping(ofRow, before.numbered).and(new Grouping(own, count));
      return new Combinations(seen.codes(), seen.count(), possible);
    }
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] = ofRow[row] * count + own[row];
    }
    return new Combinations(ofRow, before.numbered * count, possible);
  }

  private double score(int variable, Combinations parents) {
    int own = levels[variable];
    int[] counts = new int[parents.numbered * own];
    int[] values = codes[variable];
    int[] ofRow = parents.ofRow;
    int[] bounds = stretches[variable];
    for (int i = 0; i < bounds.length; i += 2) {
      for (int row = bounds[i], end = bounds[i + 1]; row < end; row++) {
        counts[ofRow[row] * own + values[row]]++;
      }
    }
    Rising ofCombination = rising.computeIfAbsent(1 / parents.possible, Rising::of);
    Rising ofCell = rising.computeIfAbsent(1 / parents.possible / own, Rising::of);
    double sum = 0;
    for (int first = 0; first < counts.length; first += own) {
      int total = 0;
      for (int cell = first; cell < first + own; cell++) {
        total += counts[cell];
        sum += ofCell.at(counts[cell]);
      }
      sum -= ofCombination.at(total);
    }
    return sum;
  }

  private static int[] stretches(CodedStudy study, int variable) {
    IntStream.Builder bounds = IntStream.builder().add(0);
    int row = 0;
    for (CodedArm arm : study.arms()) {
      if (arm.dosed().get(variable)) {
        bounds.add(row).add(row + arm.rows());
      }
      row += arm.rows();
    }
    return bounds.add(row).build().toArray();
  }
}
