package io.github.tetradssd.study;

/**
 * What one column of a study's tables was taken for.
 *
 * @param name the column's name
 * @param role what it was taken for
 * @param reason why, as a clause such as "its name is a usual one for batches"
 */
public record ColumnRole(String name, Role role, String reason) {
  /** What a column can be. */
  public enum Role {
    /** A variable of the graph. */
    VARIABLE,
    /** It says which experiment each row belongs to. */
    TARGET,
    /** It holds the value to which each row's target was set. */
    DOSE,
    /** It says which rows were run together. Rows are compared only within their batch. */
    BATCH,
    /** Rows that share its value count as one: replicates of a sample, or the cells of a well. */
    UNIT,
    /** It says at which visit a unit was measured. */
    TIME,
    /** It is adjusted for, and left out of the graph. */
    COVARIATE,
    /** It holds each row's total count. */
    DEPTH,
    /** It holds the number of rows that each row stands for. */
    FREQUENCY,
    /** It has no part in the result. */
    IGNORED
  }
}
