package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.CovarianceMatrix;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.data.MixedDataBox;
import edu.cmu.tetrad.data.VerticalDoubleDataBox;
import edu.cmu.tetrad.data.VerticalIntDataBox;
import edu.cmu.tetrad.graph.Node;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.study.checks.UsableColumns;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;

/** The part of some data that Tetrad's searches can take, and notes on the rest. */
final class SearchData {

  private final Observations data;
  private final List<Warning> notes;
  private final List<String> names;

  SearchData(Observations data, List<Warning> notes) {
    this.data = data;
    this.notes = notes;
    names = UsableColumns.toSearch(data, notes);
  }

  /** Returns whether the variables are continuous, discrete or mixed. */
  DataType type() {
    long discrete = names.stream().filter(this::isDiscrete).count();
    return discrete == 0
        ? DataType.Continuous
        : discrete == names.size() ? DataType.Discrete : DataType.Mixed;
  }

  List<String> names() {
    return names;
  }

  /**
   * Returns the matrix, or the complete rows: one missing cell would void every test of its
   * variable.
   */
  Observations complete() {
    if (!(data instanceof DataTable table)) {
      return data;
    }
    int[] complete = table.completeRows(names);
    if (complete.length < table.rows()) {
      notes.add(
          WarningCode.ROWS_LEFT_OUT.saying(
              "The search used the "
                  + Words.whole(complete.length)
                  + " complete rows of the "
                  + Words.whole(table.rows())
                  + "."));
    }
    return table.select(complete);
  }

  /** Converts some complete rows of these variables, or their matrix. */
  DataModel toTetrad(Observations rows, PlaceholderNames placeholders) {
    List<Node> nodes =
        new ArrayList<>(names.stream().map(placeholders::of).map(ContinuousVariable::new).toList());
    if (rows instanceof CovarianceTable matrix) {
      double[][] entries =
          names.stream()
              .map(a -> names.stream().mapToDouble(b -> matrix.covariance(a, b)).toArray())
              .toArray(double[][]::new);
      return new CovarianceMatrix(nodes, entries, matrix.rows());
    }
    DataTable table = (DataTable) rows;
    double[][] numbers = new double[names.size()][];
    int[][] codes = new int[names.size()][];
    for (int i = 0; i < names.size(); i++) {
      if (table.column(names.get(i)) instanceof Column.Categories column) {
        List<String> levels = column.levels();
        nodes.set(i, new DiscreteVariable(nodes.get(i).getName(), new ArrayList<>(levels)));
        codes[i] = column.labels().stream().mapToInt(levels::indexOf).toArray();
      } else {
        numbers[i] = ((Column.Numbers) table.column(names.get(i))).values().clone();
      }
    }
    return new BoxDataSet(
        switch (type()) {
          case Continuous -> new VerticalDoubleDataBox(numbers);
          case Discrete -> new VerticalIntDataBox(codes);
          default -> new MixedDataBox(nodes, table.rows(), numbers, codes);
        },
        nodes);
  }

  private boolean isDiscrete(String name) {
    return data instanceof DataTable table && table.column(name) instanceof Column.Categories;
  }
}
