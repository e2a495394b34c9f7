package io.github.tetradssd.posterior.score;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.study.CodedArm;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The scatter of the arms' means about their batches' means, under a drift D. An arm's weight is
 * rows/(1 + rows D^2), with its own variance in place of 1 if it is noisy.
 */
final class ArmContrasts {
  private final ArmMoments moments;
  private final double drift;
  private final List<int[]> batches;

  ArmContrasts(ArmMoments moments, double drift) {
    this.moments = moments;
    this.drift = drift;
    List<CodedArm> arms = moments.study().arms();
    batches = Grouping.of(arms.size(), arm -> arms.get(arm).batch()).members();
  }

  /** Returns rows, by column, whose products are the whole scatter between arms. */
  double[][] all(double[][] means) {
    BitSet every = new BitSet();
    every.set(0, moments.study().arms().size());
    return of(every, means);
  }

  /**
   * Returns rows, by column, whose products are what some arms add to the scatter between the
   * others. Each is one arm's distance from the mean of the arms that joined its batch before it.
   */
  double[][] of(BitSet added, double[][] means) {
    List<int[]> touched =
        batches.stream()
            .filter(batch -> batch.length > 1 && Arrays.stream(batch).anyMatch(added::get))
            .map(
                batch ->
                    IntStream.concat(
                            Arrays.stream(batch).filter(arm -> !added.get(arm)),
                            Arrays.stream(batch).filter(added::get))
                        .toArray())
            .toList();
    int count =
        (int)
            touched.stream()
                .flatMapToInt(batch -> Arrays.stream(batch).skip(1))
                .filter(added::get)
                .count();
    double[][] rows = new double[means.length][count];
    int next = 0;
    for (int[] batch : touched) {
      double[] mean = new double[means.length];
      double before = 0;
      for (int arm : batch) {
        double weight = weight(arm);
        double share = weight / (before + weight);
        double factor = Math.sqrt(before * share);
        boolean listed = before > 0 && added.get(arm);
        for (int column = 0; column < mean.length; column++) {
          double gap = means[column][arm] - mean[column];
          mean[column] += share * gap;
          if (listed) {
            rows[column][next] = factor * gap;
          }
        }
        next += listed ? 1 : 0;
        before += weight;
      }
    }
    return rows;
  }

  /** Returns the rows outside some arms, less one for each batch that has any of them. */
  int degreesWithout(BitSet leftOut) {
    int degrees = 0;
    for (int[] batch : batches) {
      int rows = 0;
      for (int arm : batch) {
        rows += leftOut.get(arm) ? 0 : rows(arm);
      }
      degrees += Math.max(0, rows - 1);
    }
    return degrees;
  }

  /** Returns what one column's score must gain to be comparable with those at other drifts. */
  double normaliserWithout(BitSet leftOut) {
    double sum = 0;
    for (int[] batch : batches) {
      double weights = 0;
      for (int arm : batch) {
        if (!leftOut.get(arm)) {
          sum += Math.log(rows(arm) / weight(arm));
          weights += weight(arm);
        }
      }
      sum += weights > 0 ? Math.log(weights) : 0;
    }
    return -sum / 2;
  }

  private int rows(int arm) {
    return moments.study().arms().get(arm).rows();
  }

  double weight(int arm) {
    return rows(arm) / (moments.study().arms().get(arm).noise() + rows(arm) * drift * drift);
  }

  /** Returns the arms of each batch. */
  List<int[]> batches() {
    return batches;
  }
}
