package io.github.tetradssd.model.mixed;

import io.github.tetradssd.evidence.rates.Rate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Adjusts for discrete parents by averaging over their observed combinations. Each cell is pulled
 * by one row toward its stratum, and each stratum toward the whole, so that an empty cell shows no
 * effect.
 */
final class Strata implements OutcomeModel {
  private final int rows;
  private final int levels;

  /**
   * For each stratum, the rows at each level of the neighbour: for each level of the target that
   * occurs, and in all.
   */
  private final List<int[][]> cells = new ArrayList<>();

  private final List<int[]> totals = new ArrayList<>();
  private final int[] overall;

  Strata(Frame frame, int[] causes, int neighbor) {
    rows = frame.rows();
    levels = frame.levels(neighbor).size();
    overall = new int[levels];
    int[] parents = Arrays.copyOfRange(causes, 1, causes.length);
    double[] unit = new double[frame.width()];
    Map<Long, Integer> numbers = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      int stratum =
          parents.length == 0
              ? 0
              : numbers.computeIfAbsent(
                  Frame.combination(frame.fill(unit, parents, row), parents), key -> cells.size());
      if (stratum == cells.size()) {
        cells.add(new int[frame.levels(causes[0]).size()][]);
        totals.add(new int[levels]);
      }
      int level = (int) frame.value(neighbor, row);
      int[][] byTarget = cells.get(stratum);
      int target = (int) frame.value(causes[0], row);
      if (byTarget[target] == null) {
        byTarget[target] = new int[levels];
      }
      byTarget[target][level]++;
      totals.get(stratum)[level]++;
      overall[level]++;
    }
  }

  @Override
  public double[] chances(Action action) {
    return IntStream.range(0, levels)
        .mapToDouble(
            level -> {
              BitSet outcome = new BitSet();
              outcome.set(level);
              return estimate(action, outcome)[0];
            })
        .toArray();
  }

  @Override
  public Rate rate(Action action, BitSet outcome) {
    double[] estimate = estimate(action, outcome);
    return Rate.matching(estimate[0], estimate[1], rows);
  }

  /**
   * Returns the chance and its variance. A discrete target is either set to one level or left
   * alone.
   */
  private double[] estimate(Action action, BitSet outcome) {
    double whole = hits(overall, outcome) / (double) rows;
    if (action.added()) {
      return new double[] {whole, whole * (1 - whole) / (rows + 2)};
    }
    double mean = 0;
    double variance = 0;
    int[] empty = new int[0];
    for (int stratum = 0; stratum < cells.size(); stratum++) {
      int[] cell =
          Objects.requireNonNullElse(cells.get(stratum)[action.values().get(0).intValue()], empty);
      double size = size(totals.get(stratum));
      double q =
          (hits(cell, outcome) + (hits(totals.get(stratum), outcome) + whole) / (size + 1))
              / (size(cell) + 1);
      mean += size / rows * q;
      variance += size / rows * size / rows * q * (1 - q) / (size(cell) + 2);
    }
    return new double[] {mean, variance};
  }

  private static int hits(int[] counts, BitSet outcome) {
    int hits = 0;
    for (int level = 0; level < counts.length; level++) {
      hits += outcome.get(level) ? counts[level] : 0;
    }
    return hits;
  }

  private static int size(int[] counts) {
    int size = 0;
    for (int count : counts) {
      size += count;
    }
    return size;
  }
}
