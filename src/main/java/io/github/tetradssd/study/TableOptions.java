package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user has said about a study's tables.
 *
 * @param columns the columns that the user gave for each role; just "none" if no column has the
 *     role, and nothing if it is to be detected
 * @param targetMap the target of each label that does not name it
 * @param transform which variables are replaced by their logarithms
 * @param limits the detection limit of each variable that has one; the empty name stands for every
 *     variable
 * @param treatments which experiments are treatments
 * @param matrixRows the number of rows behind a matrix that came as a table
 */
@Internal
public record TableOptions(
    Map<Role, List<String>> columns,
    Map<String, String> targetMap,
    Transform transform,
    Map<String, DetectionLimit> limits,
    TreatmentRule treatments,
    OptionalInt matrixRows) {
  /** Returns the option that gives columns a role. */
  public static String option(Role role) {
    return switch (role) {
      case VARIABLE -> "--keep";
      case IGNORED -> "--leave-out";
      case COVARIATE -> "--covariates";
      default -> "--" + Words.id(role) + "-column";
    };
  }

  /** Returns these options with other columns for the roles. */
  public TableOptions with(Map<Role, List<String>> others) {
    return new TableOptions(others, targetMap, transform, limits, treatments, matrixRows);
  }

  /** Returns whether variables may be taken for measurements at several visits. */
  public boolean allowsVisits() {
    return isDetected(Role.TIME) || !named(Role.TIME).isEmpty();
  }

  /** Returns whether the user left a role to be detected. */
  public boolean isDetected(Role role) {
    return columns.getOrDefault(role, List.of()).isEmpty();
  }

  /** Returns the columns that the user named for a role. */
  public List<String> named(Role role) {
    List<String> given = columns.getOrDefault(role, List.of());
    return given.size() == 1 && given.get(0).equalsIgnoreCase("none") ? List.of() : given;
  }

  /**
   * Returns whether the user named a column as batches or units, so that it holds labels whatever
   * they look like.
   */
  public boolean holdsLabels(String column) {
    return Stream.of(Role.BATCH, Role.UNIT)
        .anyMatch(
            role ->
                !named(role).isEmpty()
                    && new NameMatcher(named(role), "").find(column).isPresent());
  }

  /**
   * What the settings say about which experiments are treatments.
   *
   * @param shifted the targets whose shift is stated; the empty name stands for every target
   * @param observedAsControls whether the observations serve a treatment that has no other controls
   */
  public record TreatmentRule(Set<String> shifted, boolean observedAsControls) {
    /** Returns the rule with its targets as a study spells them. */
    public TreatmentRule spelledAs(List<String> variables) {
      NameMatcher names = new NameMatcher(variables, "the graph");
      return new TreatmentRule(
          shifted.stream().map(name -> names.find(name).orElse(name)).collect(Collectors.toSet()),
          observedAsControls);
    }

    /**
     * An experiment with controls is a treatment. The exception is one that only shares everyone's
     * controls, when the settings name other targets as the treated ones.
     */
    public boolean isTreatment(String target, boolean hasOwnControls, boolean hasSharedControls) {
      return shifted.contains(target)
          || shifted.contains("")
          || hasOwnControls
          || ((hasSharedControls || observedAsControls) && shifted.isEmpty());
    }
  }
}
