package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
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
      description = "What marks a missing value, besides *, NA, NaN and an empty cell.")
  @Nullable String missingMarker;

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

  DataFormat format() {
    if (numCategories != null && numCategories < 0) {
      throw new InputException("--numCategories must be 0 or more, not " + numCategories + ".");
    }
    return new DataFormat(
        EnumOptions.parse(DataFormat.Type.class, "--data-type", type),
        EnumOptions.parse(Delimiter.class, "--delimiter", delimiter),
        EnumOptions.parse(DecimalMark.class, "--decimal", decimal),
        missingMarker,
        commentMarker,
        !noHeader,
        numCategories);
  }
}
