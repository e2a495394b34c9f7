package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import java.util.Collection;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tetrad's record of interventions: a status column such as X_s holds 1 in the rows where X was
 * set, and a value column such as X_v what it was set to.
 */
@Internal
public final class StatusColumns {
  private static final Pattern STATUS = Pattern.compile("(?i)(.+)[_. ](?:s|status)|I_(.+)");

  /** The target of a row in which nothing was set. */
  public static final String NONE = "none";

  private StatusColumns() {}

  /** Returns the status column of each variable that has one, by the variable. */
  public static SortedMap<String, String> of(DataTable table, Collection<String> variables) {
    NameMatcher names = new NameMatcher(variables, "the graph");
    SortedMap<String, String> found = new TreeMap<>();
    for (String column : table.variables()) {
      Matcher status = STATUS.matcher(column);
      if (status.matches()) {
        names
            .find(status.group(status.group(1) == null ? 2 : 1))
            .filter(target -> table.readable(column).filter(StatusColumns::isFlag).isPresent())
            .ifPresent(target -> found.put(target, column));
      }
    }
    return found;
  }

  /** Returns the value column of a variable, if there is one. */
  public static Optional<String> valuesOf(DataTable table, String target) {
    return table.variables().stream()
        .filter(
            Pattern.compile("(?i)" + Pattern.quote(target) + "[_. ](v|value)").asMatchPredicate())
        .findFirst();
  }

  /** Returns whether a status column says that its variable was set in a row. */
  public static boolean isSet(Column status, int row) {
    return status.text(row).matches("(?i)1(\\.0)?|true|yes");
  }

  private static boolean isFlag(Column column) {
    return IntStream.range(0, column.size())
        .allMatch(
            row ->
                column.isMissing(row)
                    || isSet(column, row)
                    || column.text(row).matches("(?i)0(\\.0)?|false|no"));
  }
}
