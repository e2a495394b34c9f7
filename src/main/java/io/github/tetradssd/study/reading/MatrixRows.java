package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * Makes rows that stand in for a covariance matrix. There are as many as the matrix came from, with
 * exactly its covariances and with means of 0.
 */
final class MatrixRows {
  private MatrixRows() {}

  /**
   * Returns a table with rows in place of its matrices. Each matrix is a batch of its own, since
   * its means are unknown.
   */
  static StudyTable replaced(StudyTable table, List<String> variables) {
    return StudyTable.concat(
        List.of(
            StudyTable.of(
                table.matrices().stream().map(matrix -> part(matrix, variables)).toList(),
                List.of()),
            table.withoutMatrices()));
  }

  /**
   * Mixes cosine waves, which are uncorrelated and have no extreme values, by the Cholesky factor.
   */
  private static StudyPart part(StudyTable.Matrix matrix, List<String> variables) {
    variables.forEach(matrix.data()::require);
    CovarianceTable given = (CovarianceTable) matrix.data().source();
    int rows = given.rows();
    double[][] factor = factor(given, matrix.data().columnsOf(variables), matrix.origin());
    double[][] columns = new double[variables.size()][rows];
    for (int wave = 0; wave < columns.length; wave++) {
      for (int row = 0; row < rows; row++) {
        double value =
            Math.sqrt(2.0 * (rows - 1) / rows)
                * StrictMath.cos(Math.PI * (wave + 1) * (row + 0.5) / rows);
        for (int variable = wave; variable < columns.length; variable++) {
          columns[variable][row] += factor[variable][wave] * value;
        }
      }
    }
    DataTable.Builder values = DataTable.builder();
    IntStream.range(0, columns.length)
        .forEach(i -> values.continuous(variables.get(i), columns[i]));
    return new StudyPart(
        matrix.origin(),
        values.build(),
        DataTable.lazy(Map.of(), rows),
        Collections.nCopies(
            rows, new RowRecord(matrix.handling(), "Matrix " + matrix.origin().number(), "", "")));
  }

  private static double[][] factor(CovarianceTable given, List<String> names, Origin origin) {
    double[][] covariances =
        names.stream()
            .map(a -> names.stream().mapToDouble(b -> given.covariance(a, b)).toArray())
            .toArray(double[][]::new);
    InputException unusable =
        new InputException(
            Words.capitalised(origin.description())
                + " are a covariance matrix that is singular, or that comes from more than "
                + Words.count(Limits.ROWS, "row")
                + ". Give the rows themselves.");
    if (given.rows() <= names.size() || given.rows() > Limits.ROWS) {
      throw unusable;
    }
    try {
      return new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariances), 1e-12, 0)
          .getL()
          .getData();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw unusable;
    }
  }
}
