package io.github.tetradssd.study.roles;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tetrad's record of interventions. A status column such as X_s or X_v_s holds 1 in the rows where
 * X was set, and a value column such as X_v what it was set to. X may also be the name of a
 * treatment.
 */
@Internal
public final class StatusColumns {
  private static final Pattern STATUS =
      Pattern.compile("(?i)(.+?)(?:[_. ](?:v|value))?[_. ](?:s|status)|I_(.+)");
  private static final Pattern VALUE = Pattern.compile("(?i)(.+)[_. ](?:v|value)");

  private final DataTable table;

  /** The column that says where each intervention was made, by the intervention's label. */
  private final SortedMap<String, String> statuses = new TreeMap<>();

  private final SortedMap<String, String> values = new TreeMap<>();

  /**
   * Finds the columns. They count only if Tetrad marks one, or one is named for a target. Any
   * others then count too, since a row with an unknown treatment is no control.
   */
  public StatusColumns(DataTable table, TargetLabels labels) {
    this.table = table;
    Predicate<String> known = label -> labels.of(label).kind() == TargetLabels.Kind.TARGETS;
    for (String column : table.variables()) {
      Matcher status = STATUS.matcher(column);
      Matcher value = VALUE.matcher(column);
      if (table.isMarked(column, ColumnMark.INTERVENTION_STATUS)
          || (status.matches()
              && table.readable(column).filter(StatusColumns::isFlag).isPresent())) {
        statuses.put(
            status.matches() ? status.group(status.group(1) == null ? 2 : 1) : column, column);
      } else if (table.isMarked(column, ColumnMark.INTERVENTION_VALUE)
          || (value.matches() && known.test(value.group(1)))) {
        values.put(value.matches() ? value.group(1) : column, column);
      }
    }
    if (statuses.entrySet().stream()
        .noneMatch(
            each ->
                known.test(each.getKey())
                    || table.isMarked(each.getValue(), ColumnMark.INTERVENTION_STATUS))) {
      statuses.clear();
    }
  }

  /** Returns the status and value columns. */
  public List<String> columns() {
    return Stream.concat(statuses.values().stream(), values.values().stream()).toList();
  }

  /** Returns the columns that say of some row that an intervention was made in it. */
  public List<String> inUse() {
    return interventions().entrySet().stream()
        .filter(each -> IntStream.range(0, table.rows()).anyMatch(each.getValue()))
        .map(each -> statuses.getOrDefault(each.getKey(), values.get(each.getKey())))
        .toList();
  }

  /** Returns the value column of each intervention that has one, by the intervention's label. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /**
   * Returns each row's interventions as one label, such as A+B. One that every row had is
   * background, unless it is the only one.
   */
  public List<String> labels() {
    SortedMap<String, IntPredicate> made = interventions();
    if (!made.values().stream().allMatch(this::isEverywhere)) {
      made.entrySet().removeIf(each -> isEverywhere(each.getValue()) && !table.has(each.getKey()));
    }
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                made.entrySet().stream()
                    .filter(each -> each.getValue().test(row))
                    .map(Map.Entry::getKey)
                    .reduce((a, b) -> a + "+" + b)
                    .orElse(TargetLabels.NONE))
        .toList();
  }

  /**
   * Without a status, an intervention was made where its value is not missing, as Tetrad's loader
   * has it.
   */
  private SortedMap<String, IntPredicate> interventions() {
    SortedMap<String, IntPredicate> made = new TreeMap<>();
    values.forEach(
        (label, name) ->
            table
                .readable(name)
                .filter(
                    column ->
                        !table.isMarked(name, ColumnMark.INTERVENTION_VALUE)
                            && IntStream.range(0, column.size()).anyMatch(column::isMissing))
                .ifPresent(column -> made.put(label, row -> !column.isMissing(row))));
    statuses.forEach((label, name) -> made.put(label, row -> isSet(table.column(name), row)));
    return made;
  }

  private boolean isEverywhere(IntPredicate made) {
    return IntStream.range(0, table.rows()).allMatch(made);
  }

  private static boolean isSet(Column status, int row) {
    return !status.isMissing(row)
        && !Set.of("0", "0.0", "false", "no").contains(status.text(row).toLowerCase(Locale.ROOT));
  }

  private static boolean isFlag(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(column::text)
        .distinct()
        .allMatch(text -> text.matches("(?i)|[01](\\.0)?|true|false|yes|no"));
  }
}
