package io.github.tetradssd.response;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.arms.LineFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * One column, split into the mean of each arm and each row's distance from that mean.
 *
 * @param rows each row's distance from its arm's mean, or NaN for an empty cell
 * @param means each arm's mean, which is 0 if it has no value
 * @param sizes the number of values in each arm
 */
record Centred(double[] rows, double[] means, int[] sizes) {
  /** Splits a column in place. */
  static Centred of(double[] column, ArmTable arms) {
    double[] means = new double[arms.size()];
    int[] sizes = new int[arms.size()];
    for (int arm = 0; arm < means.length; arm++) {
      int end = arms.start(arm + 1);
      double sum = 0;
      for (int row = arms.start(arm); row < end; row++) {
        if (!Double.isNaN(column[row])) {
          sum += column[row];
          sizes[arm]++;
        }
      }
      means[arm] = sum / Math.max(1, sizes[arm]);
      for (int row = arms.start(arm); row < end; row++) {
        column[row] -= means[arm];
      }
    }
    return new Centred(column, means, sizes);
  }

  /** Returns the number of values in some arms. */
  int size(int[] some) {
    int size = 0;
    for (int arm : some) {
      size += sizes[arm];
    }
    return size;
  }

  /** Returns that number less one for each arm that has any. */
  int degrees(int[] some) {
    int degrees = 0;
    for (int arm : some) {
      degrees += Math.max(0, sizes[arm] - 1);
    }
    return degrees;
  }

  /** Returns the mean of the values in some arms. */
  double mean(int[] some) {
    double sum = 0;
    for (int arm : some) {
      sum += sizes[arm] * means[arm];
    }
    return sum / size(some);
  }

  /**
   * Takes out, in place, what a covariate explains by its slope within arms. The covariate's rows
   * have length 1, and it has values in just the same rows.
   */
  void adjustFor(Centred covariate) {
    double slope = ArmTable.products(rows, covariate.rows, 0, rows.length);
    for (int row = 0; row < rows.length; row++) {
      rows[row] -= slope * covariate.rows[row];
    }
    for (int arm = 0; arm < means.length; arm++) {
      means[arm] -= slope * covariate.means[arm];
    }
  }

  /**
   * Returns the covariates of a study, and any baseline, in the rows where a column has values,
   * each adjusted for those before it and with rows of length 1. One that hardly varies within arms
   * is left out. An empty cell of a covariate counts as its arm's mean, which is no bias where the
   * arms were assigned at random.
   */
  static List<Centred> covariatesOf(
      StudyLayout study, OptionalInt baseline, ArmTable arms, double[] column) {
    List<Centred> all = new ArrayList<>();
    for (Reading reading :
        IntStream.concat(Arrays.stream(study.all(StudyLayout.Role.COVARIATE)), baseline.stream())
            .distinct()
            .boxed()
            .flatMap(variable -> Reading.of(study, variable).stream())
            .toList()) {
      double[] values = LineFit.whereBoth(filled(reading.values(study), arms), column);
      Summary whole = Summary.of(values);
      Centred own = of(values, arms);
      all.forEach(own::adjustFor);
      double squares = ArmTable.products(own.rows, own.rows, 0, values.length);
      if (squares > LeastSquares.COLLINEAR * whole.squares()
          && 2 * (all.size() + 1) < whole.n() - arms.size()) {
        all.add(
            new Centred(
                MathArrays.scale(1 / Math.sqrt(squares), own.rows),
                MathArrays.scale(1 / Math.sqrt(squares), own.means),
                own.sizes));
      }
    }
    return all;
  }

  private static double[] filled(double[] values, ArmTable arms) {
    Centred known = of(values.clone(), arms);
    double overall = Summary.of(values).mean();
    for (int arm = 0; arm < arms.size(); arm++) {
      for (int row = arms.start(arm); row < arms.start(arm + 1); row++) {
        if (Double.isNaN(values[row])) {
          values[row] = known.sizes[arm] > 0 ? known.means[arm] : overall;
        }
      }
    }
    return values;
  }
}
