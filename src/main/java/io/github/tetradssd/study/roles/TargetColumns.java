package io.github.tetradssd.study.roles;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the columns of a table that say what was done to each row. */
@Internal
public final class TargetColumns {
  private TargetColumns() {}

  /** Returns the columns whose labels name targets. Those that are called so come first. */
  public static List<String> in(
      DataTable table, Collection<String> variables, TargetLabels labels) {
    Set<String> own = new HashSet<>(variables);
    boolean small = table.isSmall();
    List<String> called = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (String name : table.variables()) {
      boolean telling =
          (!own.contains(name) || name.equalsIgnoreCase("target")) && ColumnNames.isTreatment(name);
      // Groups called A and B are common, so a short name counts only under a telling heading.
      if ((telling || small)
          && table.readable(name).orElse(null) instanceof Column.Categories column
          && column.levels().stream()
              .limit(5_000)
              .map(labels::of)
              .anyMatch(
                  meaning ->
                      meaning.kind() == TargetLabels.Kind.TARGETS
                          && meaning.targets().stream()
                              .anyMatch(
                                  target ->
                                      (telling || target.length() > 2) && !target.equals(name)))) {
        (telling ? called : others).add(name);
      }
    }
    called.addAll(others);
    return called;
  }

  /** Warns if data that should be observational record interventions. */
  public static Optional<Warning> checkObservational(
      DataTable table, Collection<String> variables, Map<String, String> targetMap) {
    TargetLabels labels = new TargetLabels(variables, targetMap, List.of());
    SortedSet<String> records = new TreeSet<>(new StatusColumns(table, labels).inUse());
    records.addAll(in(table, variables, labels));
    return records.isEmpty()
        ? Optional.empty()
        : Optional.of(
            WarningCode.NOT_OBSERVATIONAL.about(
                List.copyOf(records),
                "The data should be observational, but they seem to record interventions in "
                    + Words.list(records.stream().map(Words::quote).toList())
                    + ". Rows from experiments distort the graph and the sample sizes; keep only"
                    + " the rows without any."));
  }
}
