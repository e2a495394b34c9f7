package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.io.text.TextFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a table of rows, or a covariance matrix in Tetrad's format. */
@Internal
public final class DataFile {
  private DataFile() {}

  /**
   * Reads a file. A column is parsed when first used, so unused ones may hold anything.
   *
   * @param wanted the names that the file should hold, if known; they help to find the header
   * @param notes receives what the user should know about how the file was read
   */
  public static Observations read(
      Path file, DataFormat format, Collection<String> wanted, List<Warning> notes) {
    return TextFile.parse(
        file,
        notes,
        text ->
            format.type() == DataFormat.Type.COVARIANCE || CovarianceFile.isOne(text, format)
                ? CovarianceFile.parse(text, format)
                : table(file, new CellTable(text, format, wanted, notes), format));
  }

  private static DataTable table(Path file, CellTable cells, DataFormat format) {
    ColumnParser parser = new ColumnParser(cells, format);
    DataTable.Builder builder = DataTable.builder();
    IntStream.range(0, cells.names().size())
        .filter(column -> !cells.names().get(column).isEmpty())
        .forEach(
            column ->
                TextFile.atLine(
                    cells.headerLine(),
                    () ->
                        builder.lazy(
                            cells.names().get(column),
                            () -> {
                              try {
                                return parser.parse(column);
                              } catch (InputException e) {
                                throw e.at(file.toString());
                              }
                            })));
    return builder.build();
  }
}
