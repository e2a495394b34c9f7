package io.github.tetradssd.gui;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.roles.StatusColumns;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The roles that an experiment's data set could have, and the one that its name or columns suggest.
 *
 * @param source the data set
 * @param variables the graph's variables
 * @param targets those of them that an experiment may have set
 * @param targetMap the targets of labels
 * @param described the data set that says what was done to its rows: itself, or a sample sheet
 */
record RoleChoices(
    RowsBox.Source source,
    List<String> variables,
    List<String> targets,
    Map<String, String> targetMap,
    RowsBox.Source described) {
  List<RowsBox.Role> all() {
    List<RowsBox.Role> roles = new ArrayList<>(List.of(RowsBox.Role.UNUSED));
    if (described.rows() instanceof DataTable rows) {
      if (!new StatusColumns(rows, labels()).inUse().isEmpty()) {
        roles.add(RowsBox.Role.BY_STATUS);
        roles.add(new RowsBox.Role(RowsBox.Role.BY_STATUS.target(), true, true, TargetLabels.NONE));
      }
      NameMatcher names = new NameMatcher(variables, "the graph");
      Predicate<String> isVariable = column -> names.find(column).isPresent();
      TargetColumns.in(rows, isVariable, labels()).stream()
          .filter(isVariable.negate())
          .forEach(column -> roles.addAll(byColumn(column)));
    }
    targets.forEach(target -> roles.add(new RowsBox.Role(target, false)));
    roles.add(RowsBox.Role.SHARED_CONTROLS);
    targets.forEach(target -> roles.add(new RowsBox.Role(target, false, true, "")));
    return roles;
  }

  /**
   * Returns the roles under which a column names the targets: with each label that could be that of
   * the controls, or with none.
   */
  List<RowsBox.Role> byColumn(String column) {
    TargetLabels labels = labels();
    Stream<String> written =
        described.rows() instanceof DataTable rows && rows.has(column)
            ? rows.column(column).texts().stream()
            : Stream.empty();
    return Stream.concat(
            Stream.of(new RowsBox.Role(column, true)),
            written
                .distinct()
                .filter(
                    label ->
                        !label.isEmpty() && labels.of(label).kind() != TargetLabels.Kind.TARGETS)
                .flatMap(label -> Stream.of(label, TargetLabels.asControl(label)))
                .distinct()
                .sorted()
                .map(label -> new RowsBox.Role(column, true, true, label)))
        .toList();
  }

  private TargetLabels labels() {
    return new TargetLabels(variables, targetMap, List.of());
  }

  /** Returns the only role that fits, if there is one. */
  Optional<RowsBox.Role> suggested() {
    boolean controls = mentions(source.label(), "control") || mentions(source.label(), "controls");
    List<RowsBox.Role> suggested =
        all().stream()
            .filter(
                role ->
                    role.byColumn()
                        ? !role.controls()
                            && (role.target().equalsIgnoreCase("target")
                                || role.equals(RowsBox.Role.BY_STATUS))
                        : !role.target().isEmpty()
                            && role.controls() == controls
                            && mentions(source.label(), role.target()))
            .toList();
    return suggested.size() == 1
        ? Optional.of(suggested.get(0))
        : Optional.of(RowsBox.Role.SHARED_CONTROLS).filter(role -> controls && suggested.isEmpty());
  }

  private static boolean mentions(String label, String variable) {
    return Pattern.compile("(?iu)(?<![\\p{L}\\d])" + Pattern.quote(variable) + "(?![\\p{L}\\d])")
        .matcher(label)
        .find();
  }
}
