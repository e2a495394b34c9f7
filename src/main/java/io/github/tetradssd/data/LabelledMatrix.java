package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A correlation or covariance matrix that came as a table, as from pandas or R. Rows of data are
 * never square and symmetric, or triangular, so that is how one is known.
 */
@Internal
public final class LabelledMatrix {
  /** The rows of a matrix may have an index and a column of names. */
  private static final int LABEL_COLUMNS = 2;

  private final List<String> names = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();

  private LabelledMatrix() {}

  /** Returns the matrix that some data are, if they are one. */
  public static Optional<LabelledMatrix> in(Observations data) {
    int width = data.variables().size();
    if (!(data instanceof DataTable table)
        || table.rows() < 2
        || width < table.rows()
        || width > table.rows() + LABEL_COLUMNS) {
      return Optional.empty();
    }
    LabelledMatrix matrix = new LabelledMatrix();
    for (String name : table.variables().subList(width - table.rows(), width)) {
      if (!(table.readable(name).orElse(null) instanceof Column.Numbers numbers)) {
        return Optional.empty();
      }
      matrix.names.add(name);
      matrix.columns.add(numbers.values());
    }
    return Optional.of(matrix).filter(LabelledMatrix::isSymmetric);
  }

  /** Returns the matrix as one of so many rows. */
  public CovarianceTable of(int rows) {
    return CovarianceTable.of(
        names,
        (i, j) -> Double.isNaN(columns.get(j)[i]) ? columns.get(i)[j] : columns.get(j)[i],
        rows);
  }

  private boolean isSymmetric() {
    for (int i = 0; i < columns.size(); i++) {
      if (!(columns.get(i)[i] >= 0)) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        double lower = columns.get(j)[i];
        double upper = columns.get(i)[j];
        if (Math.abs(lower - upper) > 1e-6 * Math.sqrt(columns.get(i)[i] * columns.get(j)[j])
            || (Double.isNaN(lower) && Double.isNaN(upper))) {
          return false;
        }
      }
    }
    return true;
  }
}
