package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LaggedColumns;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.support.WarningCode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads a table of data, 10x's matrix of counts, or a covariance matrix in Tetrad's format. */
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
    if (TenXFiles.areAt(file)) {
      return TenXFiles.read(file, notes);
    }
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
          Function<CellTable, DataTable> parsed =
              cells -> table(file, cells, format, names, discrete);
          return TableLayout.read(text, format, names, parsed, note);
        },
        data -> fits(data, names, needed));
  }

  /**
   * A sheet fits if it has the names, with numbers or short, repeated levels under them: a sheet of
   * notes may list them too.
   */
  private static boolean fits(Observations data, Set<String> wanted, int needed) {
    List<String> found =
        wanted.isEmpty()
            ? data.variables()
            : TableLayout.matched(data.variables(), wanted).toList();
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
          new Lazy<>(
              () -> {
                try {
                  if (repeated) {
                    throw DataTable.repeated(name).at(cells.places().ofName(column));
                  }
                  return parser.parse(column);
                } catch (InputException e) {
                  throw e.at(file.toString());
                }
              }));
    }
    columns.remove("");
    return DataTable.lazy(columns, cells.rows().size())
        .placedBy(
            row ->
                cells
                    .places()
                    .ofUnit(cells.rows().get(row), row + 1, String.valueOf(file.getFileName())))
        .namedBy(() -> cells.places().namesOf(cells));
  }

  /** Reads a sample sheet or a table of guides, whose columns hold names and labels. */
  public static DataTable readSampleSheet(Path file, List<Warning> notes) {
    if (read(file, DataFormat.DETECT, List.of(), 1, ColumnNames.ID::fits, notes)
        instanceof DataTable table) {
      return table;
    }
    throw new InputException(
        file + ": a sample sheet needs a row for each sample, and this is a covariance matrix.");
  }
}
