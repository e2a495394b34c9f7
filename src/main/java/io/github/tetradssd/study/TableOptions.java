package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the user has said about a study's tables.
 *
 * @param batchColumns the columns that say which rows were run together
 * @param unitColumns the columns that say which rows measure the same sample
 * @param targetMap the target of each label that does not name it
 * @param transform which variables are replaced by their logarithms
 * @param limits the detection limit of each variable that has one; the empty name stands for every
 *     variable
 * @param treatments which experiments are treatments
 * @param matrixRows the number of rows behind a matrix that came as a table
 * @param leftOut the variables that a learned graph is not to have
 * @param covariates the columns to adjust for
 * @param depthColumn the column of each row's total count
 */
@Internal
public record TableOptions(
    ColumnChoice batchColumns,
    ColumnChoice unitColumns,
    Map<String, String> targetMap,
    Transform transform,
    Map<String, DetectionLimit> limits,
    TreatmentRule treatments,
    OptionalInt matrixRows,
    List<String> leftOut,
    List<String> covariates,
    ColumnChoice depthColumn) {
  /**
   * The columns that the user gave for a role.
   *
   * @param given their names; just "none" if no column has the role, and nothing if it is to be
   *     detected
   */
  public record ColumnChoice(List<String> given) {
    /** Returns whether the user left the role to be detected. */
    public boolean isDetected() {
      return given.isEmpty();
    }

    /** Returns the columns that the user named. */
    public List<String> names() {
      return given.size() == 1 && given.get(0).equalsIgnoreCase("none") ? List.of() : given;
    }

    /** Returns those of some columns that the user named. */
    public List<String> among(List<String> columns) {
      NameMatcher present = new NameMatcher(names().isEmpty() ? List.of() : columns, "the data");
      return names().stream().flatMap(name -> present.find(name).stream()).distinct().toList();
    }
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
     * Controls make an experiment a treatment, unless they are everyone's and the settings shift
     * only others.
     */
    public boolean isTreatment(String target, boolean hasOwnControls, boolean hasSharedControls) {
      return shifted.contains(target)
          || shifted.contains("")
          || hasOwnControls
          || ((hasSharedControls || observedAsControls) && shifted.isEmpty());
    }
  }
}
