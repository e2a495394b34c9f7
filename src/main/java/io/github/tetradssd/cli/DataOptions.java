package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read data files. The names and values are causal-cmd's; all are detected if left out. */
final class DataOptions {
  @Option(
      names = "--data-type",
      paramLabel = "NAME",
      order = 60,
      description = "continuous, discrete, mixed or covariance.")
  @Nullable String type;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      order = 61,
      description = "tab, comma, semicolon, space, whitespace, pipe or colon.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "NAME",
      order = 62,
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--missing-marker",
      paramLabel = "TEXT",
      order = 63,
      description =
          "What marks a missing value, besides *, NA, NaN and an empty cell. Repeat it for"
              + " several.")
  List<String> missingMarkers = new ArrayList<>();

  @Option(
      names = "--comment-marker",
      paramLabel = "TEXT",
      order = 64,
      description = "What starts a comment line, in place of # and //.")
  @Nullable String commentMarker;

  @Option(
      names = "--no-header",
      order = 65,
      description = "The data have no row of names; the columns are X1, X2 and so on.")
  boolean noHeader;

  @Option(
      names = "--numCategories",
      paramLabel = "N",
      order = 66,
      description = "Treat a column with at most this many values as discrete.")
  @Nullable Integer numCategories;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 66,
      description =
          "A workbook's sheet, where several fit. FILE#NAME does the same for any one file.")
  @Nullable String sheet;

  @Option(
      names = "--variables-in-rows",
      order = 66,
      description = "The data have a row for each variable. With a graph this is detected.")
  boolean variablesInRows;

  private boolean sheetFound;

  DataFormat format() {
    if (numCategories != null && numCategories < 0) {
      throw new InputException("--numCategories must be 0 or more, not " + numCategories + ".");
    }
    return new DataFormat(
        EnumOptions.parse(DataFormat.Type.class, "--data-type", type),
        EnumOptions.parse(Delimiter.class, "--delimiter", delimiter),
        EnumOptions.parse(DecimalMark.class, "--decimal", decimal),
        List.copyOf(missingMarkers),
        commentMarker,
        !noHeader,
        numCategories,
        variablesInRows);
  }

  /** Returns a data file with {@code --sheet} applied, if it is a workbook with that sheet. */
  Path withSheet(Path file) {
    if (sheet == null || !TextFile.hasSheet(file, sheet)) {
      return file;
    }
    sheetFound = true;
    return Path.of(file + "#" + sheet);
  }

  /** Fails if {@code --sheet} named no sheet of the files that were read. */
  void checkSheetWasFound() {
    if (sheet != null && !sheetFound) {
      throw new InputException(
          "--sheet: no data file has a sheet "
              + Words.quote(sheet)
              + ". Check its spelling, or leave it out.");
    }
  }
}
