package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.graph.Node;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.roles.StatusColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.tetrad.Adapters;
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
 * @param labelColumns the columns, here or in a sample sheet, that say what was done even if no
 *     target was measured
 */
record RoleChoices(
    RowsBox.Source source,
    List<String> variables,
    List<String> targets,
    Map<String, String> targetMap,
    List<Node> labelColumns) {
  RoleChoices(
      RowsBox.Source source,
      List<String> variables,
      List<String> targets,
      Map<String, String> targetMap) {
    this(source, variables, targets, targetMap, List.of());
  }

  List<RowsBox.Role> all() {
    NameMatcher names = new NameMatcher(variables, "the graph");
    TargetLabels labels = new TargetLabels(variables, targetMap, List.of());
    Predicate<String> namesTarget = label -> labels.of(label).kind() == TargetLabels.Kind.TARGETS;
    List<RowsBox.Role> roles = new ArrayList<>(List.of(RowsBox.Role.UNUSED));
    if (Adapters.data(source.data()) instanceof DataTable rows
        && !new StatusColumns(rows, labels).inUse().isEmpty()) {
      roles.addAll(
          List.of(
              RowsBox.Role.BY_STATUS,
              new RowsBox.Role(RowsBox.Role.BY_STATUS.target(), true, true, TargetLabels.NONE)));
    }
    for (Node variable :
        Stream.concat(source.data().getVariables().stream(), labelColumns.stream())
            .distinct()
            .toList()) {
      if (variable instanceof DiscreteVariable column
          && names.find(column.getName()).isEmpty()
          && column.getCategories().stream()
              .anyMatch(
                  namesTarget.or(
                      label ->
                          labelColumns.contains(column) && TargetLabels.suggestsControls(label)))) {
        roles.add(new RowsBox.Role(column.getName(), true));
        column.getCategories().stream()
            .filter(namesTarget.negate())
            .flatMap(label -> Stream.of(label, TargetLabels.asControl(label)))
            .distinct()
            .sorted()
            .forEach(label -> roles.add(new RowsBox.Role(column.getName(), true, true, label)));
      }
    }
    targets.forEach(target -> roles.add(new RowsBox.Role(target, false)));
    roles.add(RowsBox.Role.SHARED_CONTROLS);
    targets.forEach(target -> roles.add(new RowsBox.Role(target, false, true, "")));
    return roles;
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
