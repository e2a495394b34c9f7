package io.github.tetradssd.response;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * One column, split into its arms' means and what is left.
 *
 * @param rows each row's distance from its arm's mean
 * @param means each arm's mean
 */
record Centred(double[] rows, double[] means) {
  /** Splits a column in place. */
  static Centred of(double[] column, ArmTable arms) {
    return new Centred(column, arms.centre(column));
  }

  /**
   * Takes out, in place, what a covariate explains by its slope within arms. The covariate's rows
   * have length 1.
   */
  void adjustFor(Centred covariate) {
    double slope = LeastSquares.dot(rows, covariate.rows, rows.length);
    for (int row = 0; row < rows.length; row++) {
      rows[row] -= slope * covariate.rows[row];
    }
    for (int arm = 0; arm < means.length; arm++) {
      means[arm] -= slope * covariate.means[arm];
    }
  }

  /**
   * Returns the covariates of a study, each adjusted for those before it and with rows of length 1.
   * One that hardly varies within arms is left out.
   */
  static List<Centred> covariatesOf(StudyLayout study, ArmTable arms) {
    List<Centred> all = new ArrayList<>();
    for (Reading reading :
        Arrays.stream(study.all(StudyLayout.Role.COVARIATE))
            .boxed()
            .flatMap(variable -> Reading.of(study, variable).stream())
            .toList()) {
      double[] values = reading.values(study);
      double whole = Summary.of(values).squares();
      Centred own = of(values, arms);
      all.forEach(own::adjustFor);
      double squares = LeastSquares.dot(own.rows, own.rows, values.length);
      if (squares > LeastSquares.COLLINEAR * whole
          && 2 * (all.size() + 1) < values.length - arms.size()) {
        all.add(
            new Centred(
                MathArrays.scale(1 / Math.sqrt(squares), own.rows),
                MathArrays.scale(1 / Math.sqrt(squares), own.means)));
      }
    }
    return all;
  }
}
