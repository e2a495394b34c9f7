package io.github.tetradssd.io.table;

import io.github.tetradssd.Internal;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a data file; whatever is null is detected.
 *
 * @param type the kind of data
 * @param delimiter what separates cells
 * @param decimal the decimal mark
 * @param missingMarker a further marker for missing values
 * @param commentMarker what starts a comment line
 * @param header whether there is a row of names
 * @param numCategories a numeric column with at most this many values is discrete
 */
@Internal
public record DataFormat(
    @Nullable Type type,
    @Nullable Delimiter delimiter,
    @Nullable DecimalMark decimal,
    @Nullable String missingMarker,
    @Nullable String commentMarker,
    boolean header,
    @Nullable Integer numCategories) {
  /** Detects everything. */
  public static final DataFormat DETECT = new DataFormat(null, null, null, null, null, true, null);

  /** causal-cmd's kinds of data. */
  public enum Type {
    CONTINUOUS,
    DISCRETE,
    MIXED,
    COVARIANCE
  }

  /** Returns the format for experiments, in which a target with two levels is still continuous. */
  public DataFormat forExperiments() {
    return new DataFormat(null, delimiter, decimal, missingMarker, commentMarker, header, null);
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
