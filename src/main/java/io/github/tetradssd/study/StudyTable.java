package io.github.tetradssd.study;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study's rows, from every file, Data box, data frame or simulation. Each has its values, what
 * was done to it, its batch and its unit. Immutable; a selection of its rows is a table too.
 *
 * <p>A column is read when first asked for, and only from the origins of the rows at hand. So one
 * that no result needs may hold anything.
 */
@Internal
public final class StudyTable {
  /** Rows that were given only as a covariance matrix. */
  public record Matrix(Origin origin, Handling handling, MatchedData data) {}

  /** Some consecutive rows of this table, which all come from one part. */
  private record Run(StudyPart part, int[] rows) {}

  private final List<Run> runs;
  private final List<Matrix> matrices;
  private final int[] starts;
  private final Map<String, Summary> summaries = new ConcurrentHashMap<>();
  private final Map<String, SortedMap<?, StudyTable>> splits = new ConcurrentHashMap<>();
  private @Nullable Map<Handling, int[]> rowsByHandling;
  private volatile @Nullable Grouping arms;

  private StudyTable(List<Run> runs, List<Matrix> matrices) {
    this.runs = runs.stream().filter(run -> run.rows().length > 0).toList();
    this.matrices = matrices;
    starts = new int[this.runs.size() + 1];
    for (int i = 0; i < this.runs.size(); i++) {
      starts[i + 1] = starts[i] + this.runs.get(i).rows().length;
    }
  }

  /** Returns the table of some parts and matrices. */
  public static StudyTable of(List<StudyPart> parts, List<Matrix> matrices) {
    return new StudyTable(
        parts.stream()
            .map(part -> new Run(part, IntStream.range(0, part.records().size()).toArray()))
            .toList(),
        List.copyOf(matrices));
  }

  /** Puts tables end to end. */
  public static StudyTable concat(List<StudyTable> tables) {
    return tables.size() == 1
        ? tables.get(0)
        : new StudyTable(
            tables.stream().flatMap(table -> table.runs.stream()).toList(),
            tables.stream().flatMap(table -> table.matrices.stream()).toList());
  }

  /** Returns the number of rows, without those behind a matrix. */
  public int rows() {
    return starts[runs.size()];
  }

  /** Returns whether there are neither rows nor matrices. */
  public boolean isEmpty() {
    return runs.isEmpty() && matrices.isEmpty();
  }

  /** Returns the sets of rows that were given only as covariance matrices. */
  public List<Matrix> matrices() {
    return matrices;
  }

  /** Returns the rows alone. */
  public StudyTable withoutMatrices() {
    return matrices.isEmpty() ? this : new StudyTable(runs, List.of());
  }

  /** Returns what was done to a row, and its batch and unit. */
  public RowRecord record(int row) {
    int run = runOf(row);
    return runs.get(run).part().records().get(runs.get(run).rows()[row - starts[run]]);
  }

  /** Says where a row is in what the user gave. */
  public String place(int row) {
    int run = runOf(row);
    return runs.get(run).part().place(runs.get(run).rows()[row - starts[run]]);
  }

  /** Says where the first few of some rows are. */
  public String places(int[] rows) {
    return Words.list(
        new AbstractList<String>() {
          @Override
          public String get(int index) {
            return place(rows[index]);
          }

          @Override
          public int size() {
            return rows.length;
          }
        });
  }

  /** Returns where a row came from. */
  public Origin origin(int row) {
    return runs.get(runOf(row)).part().origin();
  }

  /** Returns whether every row and matrix has a column for a variable. */
  public boolean has(String variable) {
    return runs.stream().allMatch(run -> run.part().values().has(variable))
        && matrices.stream().allMatch(matrix -> matrix.data().has(variable));
  }

  /** Fails, with suggestions, unless every row and matrix has a column for a variable. */
  public void require(String variable) {
    matrices.forEach(matrix -> matrix.data().require(variable));
    for (Run run : runs) {
      StudyPart part = run.part();
      if (!part.values().has(variable)) {
        List<String> columns =
            Stream.concat(part.values().variables().stream(), part.others().variables().stream())
                .toList();
        throw new NameMatcher(columns, part.origin().description())
            .missing(variable, "The graph's variable");
      }
    }
  }

  /**
   * Returns a variable's values.
   *
   * @throws UnusableData if some rows have no column for it
   */
  public Column column(String variable) {
    for (Run run : runs) {
      if (!run.part().values().has(variable)) {
        throw new UnusableData(
            run.part().origin().description() + " have no column for " + variable);
      }
    }
    return Column.concat(
        runs.stream().map(run -> run.part().values().column(variable).select(run.rows())).toList());
  }

  /** Returns a variable's values, unless some rows lack the column or hold an unreadable cell. */
  public Optional<Column> readable(String variable) {
    return runs.stream()
            .allMatch(
                run ->
                    run.part().values().has(variable)
                        && run.part().values().readable(variable).isPresent())
        ? Optional.of(column(variable))
        : Optional.empty();
  }

  /**
   * Returns a continuous variable's values, with NaN for a missing one, and 1 and 0 for true and
   * false.
   *
   * @throws UnusableData if there are none
   */
  public double[] numbers(String variable) {
    Column column = column(variable);
    if (column instanceof Column.Numbers numbers) {
      return numbers.values();
    }
    if (column.texts().stream().distinct().allMatch(text -> text.matches("(?i)true|false|"))) {
      return column.texts().stream()
          .mapToDouble(text -> text.isEmpty() ? Double.NaN : Boolean.parseBoolean(text) ? 1 : 0)
          .toArray();
    }
    throw new UnusableData(variable + " is not a column of numbers there");
  }

  /**
   * Returns a continuous variable's count, mean and squares, which are kept for shared controls.
   */
  public Summary summary(String variable) {
    return summaries.computeIfAbsent(variable, name -> Summary.of(numbers(name)));
  }

  /** Returns some variables as a plain table. */
  public DataTable values(List<String> variables) {
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    variables.forEach(name -> columns.put(name, () -> column(name)));
    return DataTable.lazy(columns, rows()).placedBy(this::place);
  }

  /** Returns the names of the columns without a role that every row has. */
  public List<String> otherColumns() {
    return runs.isEmpty()
        ? List.of()
        : runs.get(0).part().others().variables().stream()
            .filter(name -> runs.stream().allMatch(run -> run.part().others().has(name)))
            .toList();
  }

  /** Returns one of those columns, if it can be read and could name groups of rows. */
  public Optional<Column> labels(String column) {
    List<Column> parts = new ArrayList<>();
    for (Run run : runs) {
      Optional<Column> own = run.part().others().readable(column).filter(Column::couldBeLabels);
      if (own.isEmpty()) {
        return Optional.empty();
      }
      parts.add(own.get().select(run.rows()));
    }
    return Optional.of(Column.concat(parts));
  }

  /** Returns some of the rows, which are given in increasing order. */
  public StudyTable select(int[] rows) {
    return select(rows, List.of());
  }

  /** Returns each way in which some rows were handled, in order of appearance. */
  public List<Handling> handlings() {
    return Stream.concat(
            rowsByHandling().entrySet().stream()
                .sorted(Comparator.comparingInt(each -> each.getValue()[0]))
                .map(Map.Entry::getKey),
            matrices.stream().map(Matrix::handling))
        .toList();
  }

  /** Returns the rows and matrices that were handled in some way. */
  public StudyTable where(Predicate<Handling> wanted) {
    int[] rows =
        rowsByHandling().entrySet().stream()
            .filter(each -> wanted.test(each.getKey()))
            .flatMapToInt(each -> Arrays.stream(each.getValue()))
            .sorted()
            .toArray();
    return select(
        rows, matrices.stream().filter(matrix -> wanted.test(matrix.handling())).toList());
  }

  /**
   * Returns the rows and matrices in which just one variable was set or treated, by that variable.
   */
  public SortedMap<String, StudyTable> byOnlyTarget() {
    SortedMap<String, List<Handling>> ways = new TreeMap<>();
    handlings().stream()
        .filter(handling -> handling.targets().size() == 1)
        .forEach(
            handling ->
                ways.computeIfAbsent(handling.targets().get(0), key -> new ArrayList<>())
                    .add(handling));
    SortedMap<String, StudyTable> tables = new TreeMap<>();
    ways.forEach(
        (target, own) ->
            tables.put(
                target,
                select(
                    own.stream()
                        .flatMapToInt(
                            handling ->
                                Arrays.stream(rowsByHandling().getOrDefault(handling, new int[0])))
                        .sorted()
                        .toArray(),
                    matrices.stream()
                        .filter(matrix -> matrix.handling().targets().equals(List.of(target)))
                        .toList())));
    return tables;
  }

  /** Returns the rows of each origin, by its number. */
  public SortedMap<Integer, StudyTable> byOrigin() {
    return split("origin", row -> origin(row).number());
  }

  /** Returns the rows of each batch. Those whose batch is not recorded have the empty name. */
  public SortedMap<String, StudyTable> byBatch() {
    return split("batch", row -> record(row).batch());
  }

  /** Returns the rows of each treatment or dose, by its label. */
  public SortedMap<String, StudyTable> byLabel() {
    return split("label", row -> record(row).handling().label());
  }

  /**
   * Returns a row for each origin's batch, with the mean of its rows, as though that were one unit.
   */
  public StudyTable batchMeans() {
    return of(
        runs.stream()
            .map(run -> run.part().select(run.rows()))
            .map(
                part ->
                    part.averaged(
                            Grouping.ofLabels(
                                part.records().stream().map(RowRecord::batch).toList()))
                        .inBatches(row -> ""))
            .toList(),
        matrices);
  }

  /** Groups the rows by their origin. */
  public Grouping files() {
    return Grouping.of(rows(), row -> origin(row).number());
  }

  /** Groups the rows by their batch. */
  public Grouping batches() {
    return Grouping.of(rows(), row -> record(row).batch());
  }

  /**
   * Groups the rows that were handled alike, in whichever file and batch. Those set to different
   * levels of a discrete target were not.
   */
  public Grouping arms() {
    if (arms == null) {
      Map<List<?>, Integer> numbers = new HashMap<>();
      int[] codes = new int[rows()];
      List<Handling> handlings = withoutMatrices().handlings();
      Iterator<List<Column>> levelsOfEach =
          Parallel.map(handlings, this::levelsOfTargets).iterator();
      for (Handling handling : handlings) {
        List<?> way =
            List.of(
                handling.label(),
                handling.targets(),
                handling.controlFor().size() == 1 ? handling.controlFor() : "");
        int[] own = requireNonNull(rowsByHandling().get(handling));
        List<Column> levels = levelsOfEach.next();
        for (int[] alike :
            Grouping.of(own.length, i -> levels.isEmpty() ? "" : textsAt(levels, i)).members()) {
          int arm =
              numbers.computeIfAbsent(
                  List.of(way, textsAt(levels, alike[0])), unseen -> numbers.size());
          Arrays.stream(alike).forEach(i -> codes[own[i]] = arm);
        }
      }
      arms = Grouping.of(codes.length, row -> codes[row]);
    }
    return arms;
  }

  private List<Column> levelsOfTargets(Handling handling) {
    StudyTable own = select(requireNonNull(rowsByHandling().get(handling)));
    return handling.targets().stream()
        .flatMap(target -> own.readable(target).stream())
        .filter(Column.Categories.class::isInstance)
        .toList();
  }

  private static List<String> textsAt(List<Column> columns, int row) {
    return columns.stream().map(column -> column.text(row)).toList();
  }

  @SuppressWarnings("unchecked") // each name is used with one type of key
  private <K extends Comparable<K>> SortedMap<K, StudyTable> split(
      String name, IntFunction<K> key) {
    return (SortedMap<K, StudyTable>)
        splits.computeIfAbsent(
            name,
            unseen -> {
              SortedMap<K, StudyTable> groups = new TreeMap<>();
              for (int[] rows : Grouping.of(rows(), key).members()) {
                groups.put(
                    key.apply(rows[0]),
                    rows.length == rows() && matrices.isEmpty() ? this : select(rows));
              }
              return Collections.unmodifiableSortedMap(groups);
            });
  }

  /**
   * Rows that were handled alike share one object, which is far quicker to compare than its lists.
   */
  private synchronized Map<Handling, int[]> rowsByHandling() {
    if (rowsByHandling == null) {
      Map<Handling, Integer> numbers = new IdentityHashMap<>();
      Map<Handling, int[]> found = new IdentityHashMap<>();
      Grouping.of(
              rows(),
              row -> numbers.computeIfAbsent(record(row).handling(), unseen -> numbers.size()))
          .members()
          .forEach(rows -> found.put(record(rows[0]).handling(), rows));
      rowsByHandling = found;
    }
    return rowsByHandling;
  }

  private StudyTable select(int[] rows, List<Matrix> kept) {
    List<Run> chosen = new ArrayList<>();
    for (int from = 0; from < rows.length; ) {
      int run = runOf(rows[from]);
      int to = from;
      while (to < rows.length && rows[to] < starts[run + 1]) {
        to++;
      }
      int[] own = Arrays.copyOfRange(rows, from, to);
      Arrays.setAll(own, i -> runs.get(run).rows()[own[i] - starts[run]]);
      chosen.add(new Run(runs.get(run).part(), own));
      from = to;
    }
    return new StudyTable(chosen, kept);
  }

  private int runOf(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }
}
