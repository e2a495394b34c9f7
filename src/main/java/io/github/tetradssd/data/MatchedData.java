package io.github.tetradssd.data;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Data reached by the graph's names for its variables. */
@Internal
public final class MatchedData {
  private final Observations data;
  private final Map<String, String> columnOf = new HashMap<>();
  private final List<String> inexact = new ArrayList<>();
  private final NameMatcher matcher;
  private final String place;

  /** Matches as many of the graph's variables as it can, each to a column of its own. */
  public MatchedData(Observations data, List<String> variables, String place) {
    this.data = data;
    this.place = place;
    matcher = new NameMatcher(data.variables(), place);
    Map<String, List<String>> claims = new LinkedHashMap<>();
    for (String variable : variables) {
      matcher
          .find(variable)
          .ifPresent(
              column -> claims.computeIfAbsent(column, c -> new ArrayList<>()).add(variable));
    }
    claims.forEach(
        (column, claimants) -> {
          if (claimants.contains(column)) {
            columnOf.put(column, column);
          } else if (claimants.size() == 1) {
            columnOf.put(claimants.get(0), column);
            inexact.add(claimants.get(0));
          }
        });
  }

  /** Returns whether a variable has a column. */
  public boolean has(String variable) {
    return columnOf.containsKey(variable);
  }

  /** Returns whether the data are correlations, which measure everything in SDs. */
  public boolean isStandardised() {
    return data instanceof CovarianceTable matrix && matrix.holdsCorrelations();
  }

  /** Returns the data under their own names. */
  public Observations source() {
    return data;
  }

  /** Returns the data's names for those of some variables that have a column. */
  public List<String> columnsOf(List<String> variables) {
    return columns(variables.stream().filter(this::has).toList());
  }

  /** Fails, with suggestions, unless a variable has a column. */
  public void require(String variable) {
    if (!has(variable)) {
      throw matcher.missing(variable, "The graph's variable");
    }
  }

  /** Returns a note of the names that were not matched exactly, if any. */
  public List<Warning> warnings() {
    return inexact.isEmpty()
        ? List.of()
        : List.of(
            WarningCode.MATCHED_NAME.about(
                inexact,
                "Names that differ only in case or punctuation were matched from the graph to the"
                    + " data: "
                    + Words.list(
                        inexact.stream()
                            .map(name -> Words.quote(name) + " to " + Words.quote(column(name)))
                            .toList())
                    + "."));
  }

  /** Returns the moments of variables by their names in the graph. */
  public Moments moments(List<String> measured, List<String> covariates) {
    return data.moments(columns(measured), columns(covariates));
  }

  /**
   * Returns a continuous variable's values, with NaN for a missing one.
   *
   * @throws UnusableData if there are none
   */
  public double[] numbers(String variable) {
    if (values(variable) instanceof Column.Numbers numbers) {
      return numbers.values();
    }
    throw new UnusableData(variable + " is not a column of numbers there");
  }

  /**
   * Returns a variable's column.
   *
   * @throws UnusableData if there is none
   */
  public Column values(String variable) {
    if (!has(variable)) {
      throw new UnusableData(place + " have no column for " + variable);
    }
    if (data instanceof DataTable table) {
      return table.column(column(variable));
    }
    throw new UnusableData(place + " are a covariance matrix, which lacks the means");
  }

  /** Returns whether a variable has a column of categories. */
  public boolean isDiscrete(String variable) {
    return has(variable)
        && data instanceof DataTable
        && values(variable) instanceof Column.Categories;
  }

  /** Tells which columns of another file hold the levels of one of these variables. */
  public Predicate<String> holdsLevels() {
    NameMatcher names = new NameMatcher(columnOf.keySet(), place);
    return column -> names.find(column).filter(this::isDiscrete).isPresent();
  }

  /** Returns the rows of a table in which some variables are all present. */
  public int[] completeRows(List<String> variables) {
    return ((DataTable) data).completeRows(columns(variables));
  }

  /** Returns whether a variable's values are the logarithms of those that were measured. */
  public boolean isLogged(String variable) {
    return has(variable)
        && data instanceof DataTable table
        && table.isMarked(column(variable), ColumnMark.LOGGED);
  }

  /** Returns the data's name for a variable that has a column. */
  public String column(String variable) {
    return requireNonNull(columnOf.get(variable), variable);
  }

  private List<String> columns(List<String> variables) {
    List<String> columns = new ArrayList<>(variables);
    columns.replaceAll(this::column);
    return columns;
  }

  /** Returns the variable that each matched column holds. */
  public Map<String, String> variablesByColumn() {
    Map<String, String> variables = new HashMap<>();
    columnOf.forEach((variable, column) -> variables.put(column, variable));
    return variables;
  }
}
