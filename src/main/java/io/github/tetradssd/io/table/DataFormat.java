package io.github.tetradssd.io.table;

import io.github.tetradssd.Internal;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.study.TableOptions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a data file; whatever is null is detected.
 *
 * @param type the kind of data
 * @param delimiter what separates cells
 * @param decimal the decimal mark
 * @param missingMarkers further markers for missing values
 * @param commentMarker what starts a comment line
 * @param header whether there is a row of names
 * @param numCategories a numeric column with at most this many values is discrete
 * @param variablesInRows whether each row is surely a variable, and each column a unit
 */
@Internal
public record DataFormat(
    @Nullable Type type,
    @Nullable Delimiter delimiter,
    @Nullable DecimalMark decimal,
    List<String> missingMarkers,
    @Nullable String commentMarker,
    boolean header,
    @Nullable Integer numCategories,
    boolean variablesInRows) {
  /** Detects everything. */
  public static final DataFormat DETECT =
      new DataFormat(null, null, null, List.of(), null, true, null, false);

  /** causal-cmd's kinds of data. */
  public enum Type {
    CONTINUOUS,
    DISCRETE,
    MIXED,
    COVARIANCE
  }

  /** Returns the format for experiments, in which a target with two levels is still continuous. */
  public DataFormat forExperiments() {
    return new DataFormat(
        null, delimiter, decimal, missingMarkers, commentMarker, header, null, false);
  }

  /**
   * Returns this format for a study with some settings. Under a detection limit, a cell such as
   * "&lt;17" is a missing value.
   */
  public DataFormat under(TableOptions options) {
    return options.limits().isEmpty()
        ? this
        : new DataFormat(
            type,
            delimiter,
            decimal,
            Stream.concat(missingMarkers.stream(), Stream.of(MissingCells.BEYOND_LIMIT)).toList(),
            commentMarker,
            header,
            numCategories,
            variablesInRows);
  }

  /** Returns the most distinct values that make a numeric column discrete. */
  int mostCategories() {
    if (type == Type.DISCRETE) {
      return Integer.MAX_VALUE;
    }
    if (numCategories == null) {
      return type == Type.MIXED ? 4 : 0;
    }
    return type == Type.CONTINUOUS ? 0 : numCategories;
  }

  /** Returns whether a line is surely a comment. "#12" and "#N/A" may be cells. */
  boolean isComment(String line) {
    return commentMarker != null && !commentMarker.isEmpty()
        ? line.startsWith(commentMarker)
        : line.startsWith("# ") || line.startsWith("##") || line.startsWith("//");
  }
}
