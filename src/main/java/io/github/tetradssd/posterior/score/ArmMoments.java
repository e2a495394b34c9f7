package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.CodedStudy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * All that a linear score needs of a study's rows: each arm's means, and the scatter about them. A
 * discrete node has a column for each level but its first. Every column is scaled to variance 1.
 */
@Internal
public final class ArmMoments {
  private final CodedStudy study;
  private final int[] firstColumn;
  private final int[] firstRow;
  private final double[] scales;
  private final double[][] means;
  private final double[][] centred;
  private final CrossProducts within;

  /** Reads the rows once. */
  public ArmMoments(CodedStudy study) {
    this.study = study;
    firstColumn = new int[study.nodes() + 1];
    for (int node = 0; node < study.nodes(); node++) {
      firstColumn[node + 1] = firstColumn[node] + Math.max(1, study.levels(node) - 1);
    }
    firstRow = new int[study.arms().size() + 1];
    for (int arm = 0; arm < study.arms().size(); arm++) {
      firstRow[arm + 1] = firstRow[arm] + study.arms().get(arm).rows();
    }
    scales = new double[columns()];
    means = new double[columns()][study.arms().size()];
    centred = new double[columns()][];
    for (int node = 0; node < study.nodes(); node++) {
      double[] values = study.values(node);
      for (int column = firstColumn[node]; column < firstColumn[node + 1]; column++) {
        int level = column - firstColumn[node] + 1;
        read(
            column,
            study.levels(node) == 0
                ? values
                : Arrays.stream(values).map(x -> x == level ? 1 : 0).toArray());
      }
    }
    within = CrossProducts.of(centred);
  }

  /** Returns the study. */
  public CodedStudy study() {
    return study;
  }

  int columns() {
    return firstColumn[study.nodes()];
  }

  int firstColumn(int node) {
    return firstColumn[node];
  }

  int width(int node) {
    return firstColumn[node + 1] - firstColumn[node];
  }

  /** Returns what one unit of a scaled column is in the column's own units. */
  double scale(int column) {
    return scales[column];
  }

  double mean(int column, int arm) {
    return means[column][arm];
  }

  /** Returns the scatter of every row about its arm's mean. */
  CrossProducts within() {
    return within;
  }

  /** Returns the rows of some arms, less their arms' means, by column. */
  double[][] rowsOf(BitSet arms) {
    int[] rows =
        arms.stream().flatMap(arm -> IntStream.range(firstRow[arm], firstRow[arm + 1])).toArray();
    double[][] chosen = new double[columns()][rows.length];
    for (int column = 0; column < chosen.length; column++) {
      for (int i = 0; i < rows.length; i++) {
        chosen[column][i] = centred[column][rows[i]];
      }
    }
    return chosen;
  }

  private void read(int column, double[] values) {
    Summary all = Summary.of(values);
    scales[column] = all.squares() > 0 ? Math.sqrt(all.squares() / values.length) : 1;
    for (int arm = 0; arm + 1 < firstRow.length; arm++) {
      double sum = 0;
      for (int row = firstRow[arm]; row < firstRow[arm + 1]; row++) {
        values[row] = (values[row] - all.mean()) / scales[column];
        sum += values[row];
      }
      means[column][arm] = sum / (firstRow[arm + 1] - firstRow[arm]);
      for (int row = firstRow[arm]; row < firstRow[arm + 1]; row++) {
        values[row] -= means[column][arm];
      }
    }
    centred[column] = values;
  }
}
