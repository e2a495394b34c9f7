package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import java.util.List;

/** Every kind of warning. Scripts match a constant's name in lower case, so none is renamed. */
@Internal
public enum WarningCode {
  ALL_CORRECT_NOT_REACHED,
  ALWAYS_DOSED,
  APPROXIMATE_CHANCES,
  ARROW_IN_DOUBT,
  BATCHES,
  BIDIRECTED_EDGE,
  BUDGET_TOO_SMALL,
  CANNOT_CONFIRM_H0,
  CANNOT_INTERVENE,
  CHAINS_DISAGREE,
  COLUMN_LEFT_OUT,
  CONFLICT,
  COMPOSITION,
  ZEROS,
  CONSTANT_CONTROLS,
  CONSTANT_TARGET,
  CONTRADICTED_ARROW,
  CONTRADICTED_EFFECT,
  DEFAULT_COST,
  DETECTION_LIMIT,
  DIRECTED_CYCLE,
  DOSE_OUT_OF_RANGE,
  EMPTY_CELLS,
  EXACT_RELATION,
  FEEDBACK_LOOP,
  FEW_ROWS,
  FEW_VALUES,
  FILE_NOTE,
  GUIDES_DISAGREE,
  HIDDEN_CAUSE,
  IDLE_TARGET,
  IMPLIED_ARROWS,
  KNOWLEDGE_CONFLICT,
  LEFT_OUT_OF_SEARCH,
  MATCHED_NAME,
  MISSING_CODE,
  MODEL_CONTRADICTED,
  MODEL_UNCHECKED,
  MOVED_COVARIATE,
  NO_CONSISTENT_DAG,
  NO_CONTROLS,
  NO_EFFECT_EITHER_WAY,
  NO_RESPONSE,
  NOT_A_CPDAG,
  NOT_A_PAG,
  NOT_OBSERVATIONAL,
  NOT_PLANNED,
  NOT_PROVED_OPTIMAL,
  NOT_RANDOMISED,
  NOT_SIMULATED,
  NOT_TESTED,
  OBSERVATIONAL_CONTROLS,
  OPEN_EDGES,
  OUT_OF_REACH,

  OUTLIER,
  RARE_LEVEL,
  REPEATED_ROWS,
  REPLICATES,
  ROW_NUMBER,
  ROW_ORDER,
  ROWS_LEFT_OUT,
  SAMPLED_PARENT_SETS,
  SAMPLED_PRIORS,
  SCALED_BY_ARM,
  SEARCH_METHOD,
  SELECTION_BIAS,
  STANDARD_UNITS,
  TRANSFORM,
  UNEQUAL_MISSING,
  UNEXPECTED_RESPONSE,
  UNKNOWN_LEVEL,
  UNLIKELY_EDGE,
  UNMEASURED_TARGET,
  UNUSED_COLUMN,
  UNUSED_SETTING,
  VISITS,
  WEAK_INTERVENTION;

  /** Returns a warning of this kind about some variables. */
  public Warning about(List<String> variables, String message) {
    return new Warning(Words.id(this), variables, message);
  }

  /** Returns a warning of this kind that concerns no variable in particular. */
  public Warning saying(String message) {
    return about(List.of(), message);
  }

  /** Returns whether a warning is of this kind. */
  public boolean marks(Warning warning) {
    return warning.code().equals(Words.id(this));
  }
}
