package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.CovarianceMatrix;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.VerticalDoubleDataBox;
import edu.cmu.tetrad.graph.Node;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.Adjustment;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.data.UnusableData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of some data that Tetrad's continuous searches can take, and notes on the rest. */
final class SearchData {
  private final Observations data;
  private final List<Warning> notes;
  private final List<String> names;

  SearchData(Observations data, List<Warning> notes) {
    this.data = data;
    this.notes = notes;
    names = new ArrayList<>(data.variables());
    leaveOut(
        name -> !varies(name),
        "as discrete or constant. If one is a cause of others, search in Tetrad with a mixed-data"
            + " test and give --graph.");
    if (data instanceof DataTable table) {
      leaveOut(
          name -> 2 * table.completeRows(List.of(name)).length < table.rows(),
          "as missing in most rows.");
    }
    if (names.size() < 2) {
      throw new InputException(
          "--search needs at least two continuous variables that vary, and the data have "
              + names.size()
              + ". Check the data.");
    }
    leaveOutCollinear();
  }

  List<String> names() {
    return names;
  }

  /**
   * Returns the matrix, or the complete rows: one missing cell would void every test of its
   * variable.
   */
  DataModel toTetrad() {
    List<Node> nodes = new ArrayList<>(names.stream().map(ContinuousVariable::new).toList());
    if (data instanceof CovarianceTable matrix) {
      double[][] entries =
          names.stream()
              .map(a -> names.stream().mapToDouble(b -> matrix.covariance(a, b)).toArray())
              .toArray(double[][]::new);
      return new CovarianceMatrix(nodes, entries, matrix.rows());
    }
    DataTable table = (DataTable) data;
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
    double[][] columns =
        names.stream()
            .map(name -> ((Column.Numbers) table.column(name)).select(complete).values())
            .toArray(double[][]::new);
    return new BoxDataSet(new VerticalDoubleDataBox(columns), nodes);
  }

  /** With fewer rows than variables every column is collinear, yet a sparse search works. */
  private void leaveOutCollinear() {
    Moments moments;
    try {
      moments = data.moments(names, List.of());
    } catch (UnusableData e) {
      throw new InputException(
          "--search uses only the complete rows, and then "
              + e.getMessage()
              + ". Remove the columns with most gaps, or search in Tetrad and give --graph.");
    }
    if (names.size() < moments.rows() - 1) {
      Set<String> independent =
          Arrays.stream(
                  new Adjustment(moments, IntStream.range(0, names.size()).toArray()).columns())
              .mapToObj(names::get)
              .collect(Collectors.toSet());
      leaveOut(
          name -> !independent.contains(name),
          "as collinear: a copy of an earlier column, or a weighted sum of several.");
    }
  }

  private void leaveOut(Predicate<String> unfit, String reason) {
    List<String> left = names.stream().filter(unfit).toList();
    if (!left.isEmpty()) {
      names.removeAll(Set.copyOf(left));
      notes.add(
          WarningCode.LEFT_OUT_OF_SEARCH.about(
              left, "The search left out " + Words.list(left) + " " + reason));
    }
  }

  private boolean varies(String name) {
    try {
      data.moments(List.of(name), List.of());
      return true;
    } catch (UnusableData e) {
      return false;
    }
  }
}
