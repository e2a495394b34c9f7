package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tetrad's time-lag names, in which X:2 is X two rows earlier. */
@Internal
public final class LaggedColumns {
  private static final Pattern LAGGED = Pattern.compile("(.+):(\\d{1,4})");

  private LaggedColumns() {}

  /** Returns whether a name has this form. */
  public static boolean isLagged(String name) {
    return name.indexOf(':') > 0 && LAGGED.matcher(name).matches();
  }

  /**
   * Returns the data with a column for each lagged variable that they hold only without its lag.
   */
  public static Observations add(Observations data, List<String> variables, List<Warning> notes) {
    List<String> lagged = variables.stream().filter(LaggedColumns::isLagged).toList();
    if (lagged.isEmpty() || !(data instanceof DataTable table)) {
      return data;
    }
    NameMatcher columns = new NameMatcher(table.variables(), "the data");
    Map<String, Supplier<Column>> made = new LinkedHashMap<>();
    for (String name : lagged) {
      int colon = name.lastIndexOf(':');
      columns
          .find(name.substring(0, colon))
          .filter(base -> columns.find(name).isEmpty())
          .ifPresent(
              base ->
                  made.put(
                      name,
                      () ->
                          shifted(
                              table.column(base), Integer.parseInt(name.substring(colon + 1)))));
    }
    if (!made.isEmpty()) {
      notes.add(
          WarningCode.FILE_NOTE.about(
              List.copyOf(made.keySet()),
              "The data lack "
                  + Words.list(made.keySet())
                  + ". The rows were taken for consecutive times, and X:1 for X one row earlier."));
    }
    return table.with(made);
  }

  private static Column shifted(Column column, int lag) {
    IntStream rows = IntStream.range(0, column.size());
    if (column instanceof Column.Numbers numbers) {
      return new Column.Numbers(
          rows.mapToDouble(row -> row < lag ? Double.NaN : numbers.values()[row - lag]).toArray());
    }
    return new Column.Categories(
        rows.mapToObj(row -> row < lag ? "" : ((Column.Categories) column).labels().get(row - lag))
            .toList());
  }
}
