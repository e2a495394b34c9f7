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
import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of some data that Tetrad's searches can take, and notes on the rest. */
final class SearchData {
  /** Tetrad's tests have no power on a variable with more levels than this. */
  private static final int MOST_LEVELS = 30;

  private final Observations data;
  private final List<Warning> notes;
  private final List<String> names;

  SearchData(Observations data, List<Warning> notes) {
    this.data = data;
    this.notes = notes;
    names = new ArrayList<>(data.variables());
    leaveOut(name -> !varies(name), "as constant, or as having too many categories, like an ID.");
    if (data instanceof DataTable table) {
      leaveOut(
          name -> 2 * table.completeRows(List.of(name)).length < table.rows(),
          "as missing in most rows.");
    }
    if (names.size() < 2) {
      throw new InputException(
          "--search needs at least two variables that vary, and the data have "
              + names.size()
              + ". Check the data.");
    }
    leaveOutCollinear();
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

  /** With fewer rows than variables every column is collinear, yet a sparse search works. */
  private void leaveOutCollinear() {
    List<String> measured = names.stream().filter(name -> !isDiscrete(name)).toList();
    if (data instanceof DataTable table && table.completeRows(names).length < Moments.FEWEST_ROWS) {
      throw tooManyGaps("there are too few of them");
    }
    Moments moments;
    try {
      moments = data.moments(measured, List.of());
    } catch (UnusableData e) {
      throw tooManyGaps(String.valueOf(e.getMessage()));
    }
    if (measured.size() < moments.rows() - 1) {
      Set<String> independent =
          Arrays.stream(
                  LeastSquares.on(moments, IntStream.range(0, measured.size()).toArray()).columns())
              .mapToObj(measured::get)
              .collect(Collectors.toSet());
      leaveOut(
          name -> !isDiscrete(name) && !independent.contains(name),
          "as collinear: a copy of an earlier column, or a weighted sum of several.");
    }
  }

  private static InputException tooManyGaps(String cause) {
    return new InputException(
        "--search uses only the complete rows, and then "
            + cause
            + ". Remove the columns with most gaps, or search in Tetrad and give --graph.");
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
    if (data instanceof DataTable table && table.column(name) instanceof Column.Categories column) {
      int levels = column.levels().size();
      return levels > 1 && levels <= Math.min(MOST_LEVELS, Math.max(2, table.rows() / 5));
    }
    try {
      data.moments(List.of(name), List.of());
      return true;
    } catch (UnusableData e) {
      return false;
    }
  }
}
