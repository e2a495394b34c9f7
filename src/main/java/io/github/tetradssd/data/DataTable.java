package io.github.tetradssd.data;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable table of continuous and discrete columns, which may have missing values. */
public final class DataTable implements Observations {
  /** A discrete variable with more categories than this is taken for an identifier. */
  private static final int MOST_LEVELS = 200;

  private final List<String> variables;
  private final Map<String, Supplier<Column>> sources;
  private final Map<String, Column> columns = new ConcurrentHashMap<>();
  private final int rows;
  private final Map<String, ColumnMark> marks;
  private final @Nullable IntFunction<String> places;
  private Supplier<List<String>> rowNames = List::of;
  private Map<String, Integer> detections = Map.of();

  private DataTable(
      Map<String, Supplier<Column>> sources,
      int rows,
      Map<String, ColumnMark> marks,
      @Nullable IntFunction<String> places) {
    this.variables = List.copyOf(sources.keySet());
    this.sources = sources;
    this.rows = rows;
    this.marks = marks;
    this.places = places;
  }

  /**
   * Returns a table whose columns are made when first needed, so that unused ones cost and break
   * nothing.
   */
  @Internal
  public static DataTable lazy(Map<String, Supplier<Column>> columns, int rows) {
    return new DataTable(new LinkedHashMap<>(columns), rows, Map.of(), null);
  }

  /** Returns the error for two columns of one name. */
  @Internal
  public static InputException repeated(String name) {
    return new InputException(
        "the column name " + Words.quote(name) + " is repeated. Give each column its own name.");
  }

  /** Starts an empty table. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  /** Returns a variable's values. */
  @Internal
  public Column column(String variable) {
    Supplier<Column> source = requireNonNull(sources.get(variable), variable);
    if (!isHuge()) {
      return columns.computeIfAbsent(variable, name -> source.get());
    }
    Column column =
        columns.containsKey(variable) ? requireNonNull(columns.get(variable)) : source.get();
    if (column instanceof Column.Categories) {
      columns.put(variable, column);
    }
    return column;
  }

  /** Returns the number of rows. */
  @Internal
  public int rows() {
    return rows;
  }

  /**
   * Returns whether it has so few cells that even the columns which no result needs may be checked.
   */
  @Internal
  public boolean isSmall() {
    return (long) rows * variables.size() <= 1_000_000;
  }

  /** Returns some of the rows. */
  @Internal
  public DataTable select(int[] chosen) {
    Map<String, Supplier<Column>> part = new LinkedHashMap<>();
    variables.forEach(name -> part.put(name, () -> column(name).select(chosen)));
    return new DataTable(
        part, chosen.length, marks, places == null ? null : row -> place(chosen[row], ""));
  }

  /** Returns some of the columns. */
  @Internal
  public DataTable only(List<String> names) {
    Map<String, Supplier<Column>> part = new LinkedHashMap<>();
    names.forEach(name -> part.put(name, () -> column(name)));
    return sameRows(new DataTable(part, rows, marks, places));
  }

  /** Returns whether there is a column of exactly this name. */
  @Internal
  public boolean has(String variable) {
    return sources.containsKey(variable);
  }

  /** Returns this table with a way to say where each row is in its file. */
  @Internal
  public DataTable placedBy(IntFunction<String> inFile) {
    return sameRows(new DataTable(sources, rows, marks, inFile));
  }

  /**
   * Returns this table with names for its rows, such as a file's unheaded first column. A selection
   * of its rows has none.
   */
  @Internal
  public DataTable namedBy(Supplier<List<String>> names) {
    DataTable named = copy();
    named.rowNames = names;
    return named;
  }

  /** Returns the names of the rows, if they have any. */
  @Internal
  public List<String> rowNames() {
    return rowNames.get();
  }

  /** Says where a row is; {@code whole} names a table that did not come from a file. */
  @Internal
  public String place(int row, String whole) {
    return places != null ? places.apply(row) : "row " + Words.whole(row + 1L) + " of " + whole;
  }

  /** Returns this table with some columns marked. */
  @Internal
  public DataTable marking(Collection<String> names, ColumnMark mark) {
    Map<String, ColumnMark> all = new HashMap<>(marks);
    names.forEach(name -> all.put(name, mark));
    return sameRows(new DataTable(sources, rows, all, places));
  }

  /** Returns this table as one of counts, given the number of rows in which each gene is not 0. */
  @Internal
  public DataTable detectedIn(Map<String, Integer> cells) {
    DataTable counts = copy();
    counts.detections = cells;
    return counts;
  }

  /** Returns those numbers, which only a whole matrix of counts has. */
  @Internal
  public Map<String, Integer> detections() {
    return detections;
  }

  private DataTable copy() {
    return sameRows(new DataTable(sources, rows, marks, places));
  }

  private DataTable sameRows(DataTable derived) {
    derived.rowNames = rowNames;
    derived.detections = detections;
    return derived;
  }

  /** Returns this table with some columns added or replaced. */
  @Internal
  public DataTable with(Map<String, Supplier<Column>> more) {
    Map<String, Supplier<Column>> all = new LinkedHashMap<>();
    variables.forEach(name -> all.put(name, () -> column(name)));
    all.putAll(more);
    return sameRows(new DataTable(all, rows, marks, places));
  }

  /** Returns whether a column has a mark. */
  @Internal
  public boolean isMarked(String variable, ColumnMark mark) {
    return marks.get(variable) == mark;
  }

  /** Returns a column, unless one of its cells cannot be read. */
  @Internal
  public Optional<Column> readable(String variable) {
    try {
      return Optional.of(column(variable));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Returns the column that names each row's target. */
  @Internal
  public Column.Categories targets(String variable) {
    String name =
        new NameMatcher(variables, "the experiments' data").require(variable, "The target column");
    if (column(name) instanceof Column.Categories labels) {
      return labels;
    }
    throw new InputException(
        "The target column "
            + Words.quote(name)
            + (IntStream.range(0, rows()).allMatch(column(name)::isMissing)
                ? " is empty"
                : " holds numbers")
            + ". It must hold, for each row, the name of the variable intervened on.");
  }

  /** Returns the rows for each value of a text column, leaving out those where it is missing. */
  public SortedMap<String, DataTable> splitBy(String variable) {
    SortedMap<String, DataTable> parts = new TreeMap<>();
    targets(variable).rowsByLabel().forEach((label, members) -> parts.put(label, select(members)));
    return parts;
  }

  @Override
  @Internal
  public Moments moments(List<String> measured, List<String> covariates) {
    List<String> all = new ArrayList<>(measured);
    all.addAll(covariates);
    List<Column> used = Parallel.map(all, this::column);
    for (int i = 0; i < measured.size(); i++) {
      if (used.get(i) instanceof Column.Categories categories) {
        throw discrete(measured.get(i), categories.levels());
      }
    }
    int[] complete = completeRows(all);
    if (complete.length < Moments.FEWEST_ROWS) {
      throw new UnusableData(
          "there are too few complete rows (" + complete.length + ") for " + Words.list(all));
    }
    List<List<double[]>> values = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      values.add(varyingColumns(all.get(i), used.get(i).select(complete)));
      if (i < measured.size() && values.get(i).isEmpty()) {
        throw UnusableData.constant(all.get(i));
      }
    }
    return Moments.ofColumns(values, complete.length);
  }

  /** Returns the rows in which some variables are all present. */
  @Internal
  public int[] completeRows(List<String> names) {
    int[] complete = new int[rows];
    int count = 0;
    boolean[] incomplete = new boolean[rows];
    for (String name : names) {
      Column column = column(name);
      for (int row = 0; row < rows; row++) {
        incomplete[row] |= column.isMissing(row);
      }
    }
    for (int row = 0; row < rows; row++) {
      if (!incomplete[row]) {
        complete[count++] = row;
      }
    }
    return Arrays.copyOf(complete, count);
  }

  private static List<double[]> varyingColumns(String name, Column column) {
    if (column instanceof Column.Numbers numbers) {
      double[] values = numbers.values();
      for (double value : values) {
        if (value != values[0]) {
          return List.of(values);
        }
      }
      return List.of();
    }
    Column.Categories categories = (Column.Categories) column;
    List<String> levels = categories.levels();
    checkLevels(name, levels.size(), Integer.MAX_VALUE);
    return levels.stream()
        .skip(1)
        .map(
            level ->
                categories.labels().stream()
                    .mapToDouble(label -> label.equals(level) ? 1 : 0)
                    .toArray())
        .toList();
  }

  /**
   * Checks that a discrete variable is no identifier.
   *
   * @throws UnusableData if it has too many levels, or dozens that hardly repeat
   */
  @Internal
  public static void checkLevels(String name, int levels, int rows) {
    if (levels > MOST_LEVELS || (levels > MOST_LEVELS / 10 && levels > rows / 3)) {
      throw new UnusableData(
          "the discrete variable "
              + name
              + " has "
              + Words.whole(levels)
              + " categories, like an ID. Merge them, load it as continuous, or leave it out and"
              + " search again");
    }
  }

  private static UnusableData discrete(String name, List<String> levels) {
    String reason =
        name
            + " is discrete ("
            + Words.list(levels.stream().map(Words::quote).toList())
            + "), where a measurement is needed";
    return new UnusableData(
        levels.stream().allMatch(level -> level.matches("[-+]?[0-9.]+"))
            ? reason + ". If these are measurements, load them as continuous"
            : reason);
  }

  /** Collects columns of equal length. */
  public static final class Builder {
    private final Map<String, Supplier<Column>> sources = new LinkedHashMap<>();
    private final Map<String, ColumnMark> marks = new HashMap<>();
    private int rows = -1;

    private Builder() {}

    /** Adds a copy of a continuous variable, with NaN for a missing value. */
    public Builder continuous(String name, double... values) {
      Column column = sized(name, new Column.Numbers(values.clone()));
      int infinite =
          IntStream.range(0, values.length)
              .filter(row -> Double.isInfinite(values[row]))
              .findFirst()
              .orElse(-1);
      return lazy(
          name,
          () -> {
            if (infinite >= 0) {
              throw new InputException(
                  "The data: row "
                      + (infinite + 1)
                      + " of "
                      + Words.quote(name)
                      + " is infinite. Correct it, or mark it as missing.");
            }
            return column;
          });
    }

    /** Adds a discrete variable, with an empty string for a missing value. */
    public Builder discrete(String name, String... labels) {
      Column column = sized(name, new Column.Categories(List.of(labels)));
      return lazy(name, () -> column);
    }

    /** Marks a column. */
    @Internal
    public Builder mark(String name, ColumnMark mark) {
      marks.put(name, mark);
      return this;
    }

    private Builder lazy(String name, Supplier<Column> source) {
      if (sources.putIfAbsent(name, source) != null) {
        throw repeated(name);
      }
      return this;
    }

    /** Returns the table. */
    public DataTable build() {
      return new DataTable(
          new LinkedHashMap<>(sources), Math.max(0, rows), Map.copyOf(marks), null);
    }

    private Column sized(String name, Column column) {
      if (rows >= 0 && column.size() != rows) {
        throw new InputException(
            "the column "
                + Words.quote(name)
                + " has "
                + Words.count(column.size(), "row")
                + " and those before it have "
                + rows
                + ". Mark missing values instead of leaving them out.");
      }
      rows = column.size();
      return column;
    }
  }

  /**
   * Returns whether its numbers are too many to keep, so that each such column is made afresh
   * whenever it is asked for.
   */
  private boolean isHuge() {
    return Limits.isHuge(rows, variables.size());
  }

  /** Returns this table with names for its rows. */
  @Internal
  public DataTable named(List<String> names) {
    List<String> own = List.copyOf(names);
    return namedBy(() -> own);
  }
}
