package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LaggedColumns;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a table of data, or a covariance matrix in Tetrad's format. */
@Internal
public final class DataFile {
  private DataFile() {}

  /**
   * Reads a file. A column is parsed when first used, so unused ones may hold anything.
   *
   * @param wanted the names that the file should hold, if known; they help to find the sheet, the
   *     header and the layout
   * @param notes receives what the user should know about how the file was read
   */
  public static Observations read(
      Path file, DataFormat format, Collection<String> wanted, List<Warning> notes) {
    return read(
        file,
        format,
        wanted,
        (int) wanted.stream().filter(name -> !LaggedColumns.isLagged(name)).count(),
        name -> false,
        notes);
  }

  /**
   * Reads the data of an experiment, which need hold only some of the wanted names.
   *
   * @param discrete tells the columns that hold levels, whatever those look like
   */
  public static Observations readExperiment(
      Path file,
      DataFormat format,
      Collection<String> wanted,
      Predicate<String> discrete,
      List<Warning> notes) {
    return read(file, format, wanted, 1, discrete, notes);
  }

  private static Observations read(
      Path file,
      DataFormat format,
      Collection<String> wanted,
      int needed,
      Predicate<String> discrete,
      List<Warning> notes) {
    Set<String> names = new LinkedHashSet<>(wanted);
    return TextFile.parse(
        file,
        notes,
        (text, own) -> {
          if (format.type() == DataFormat.Type.COVARIANCE || CovarianceFile.isOne(text, format)) {
            return CovarianceFile.parse(text, format);
          }
          Consumer<String> note =
              clause ->
                  own.add(WarningCode.FILE_NOTE.saying("In " + file.getFileName() + ", " + clause));
          return table(file, cells(text, format, names, note), format, names, discrete);
        },
        data -> fits(data, names, needed));
  }

  /** Takes the layout that finds more of the wanted names. */
  private static CellTable cells(
      String text, DataFormat format, Set<String> wanted, Consumer<String> note) {
    if (format.variablesInRows()) {
      return VariablesInRows.read(text, format, wanted, note)
          .orElseThrow(
              () ->
                  new InputException(
                      "it does not have a name and at least 3 values in each row. Leave out"
                          + " --variables-in-rows."));
    }
    List<String> pending = new ArrayList<>();
    CellTable usual;
    try {
      usual = UnitsInRows.read(text, format, wanted, pending::add);
    } catch (InputException e) {
      return VariablesInRows.read(text, format, wanted, note).orElseThrow(() -> e);
    }
    boolean doubtful =
        wanted.isEmpty()
            ? VariablesInRows.hasCorner(usual.names().get(0)) && hasOwnNames(usual)
            : matched(usual.names(), wanted).limit(2).count() < Math.min(2, wanted.size());
    Optional<CellTable> other =
        doubtful ? VariablesInRows.read(text, format, wanted, note) : Optional.empty();
    if (other.isEmpty()) {
      pending.forEach(note);
    }
    return other.orElse(usual);
  }

  /**
   * A column headed "protein" may be a measurement, and one headed "gene" may be each row's target.
   */
  private static boolean hasOwnNames(CellTable table) {
    List<String> first = table.cells(0);
    return first.stream().noneMatch(DecimalMark::isNumber)
        && 10L * Set.copyOf(first).size() > 9L * first.size()
        && first.stream().noneMatch(table.names()::contains);
  }

  private static Stream<String> matched(List<String> columns, Set<String> wanted) {
    NameMatcher matcher = new NameMatcher(columns, "the data");
    return wanted.stream().flatMap(name -> matcher.find(name).stream());
  }

  /**
   * A sheet fits if it has the names, with numbers or short, repeated levels under them: a sheet of
   * notes may list them too.
   */
  private static boolean fits(Observations data, Set<String> wanted, int needed) {
    List<String> found =
        wanted.isEmpty() ? data.variables() : matched(data.variables(), wanted).toList();
    int measured = wanted.isEmpty() ? 2 : 1;
    return found.size() >= needed
        && (!(data instanceof DataTable table)
            || (table.rows() >= Moments.FEWEST_ROWS
                && found.stream().filter(name -> holdsValues(table, name)).limit(measured).count()
                    == measured));
  }

  /** A column with a typing error counts, or the error would let another sheet stand in. */
  private static boolean holdsValues(DataTable table, String name) {
    try {
      return !(table.column(name) instanceof Column.Categories labels)
          || (table.rows() > 5
              && labels.levels().size() <= table.rows() / 3
              && labels.levels().stream()
                  .allMatch(level -> level.length() < 12 || level.split(" ").length < 3));
    } catch (InputException e) {
      return true;
    }
  }

  private static DataTable table(
      Path file,
      CellTable cells,
      DataFormat format,
      Set<String> wanted,
      Predicate<String> discrete) {
    ColumnParser parser = new ColumnParser(cells, format, wanted, discrete);
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    for (int i = 0; i < cells.names().size(); i++) {
      int column = i;
      String name = cells.names().get(i);
      boolean repeated = columns.containsKey(name);
      columns.put(
          name,
          () -> {
            try {
              if (repeated) {
                throw DataTable.repeated(name).at(cells.places().ofName(column));
              }
              return parser.parse(column);
            } catch (InputException e) {
              throw e.at(file.toString());
            }
          });
    }
    columns.remove("");
    return DataTable.lazy(columns, cells.rows().size());
  }
}
