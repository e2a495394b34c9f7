package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A study as it was read for a method that takes every row alike.
 *
 * @param table all its rows
 * @param asMeasured the same rows with no logarithm taken but that of counts with a depth, and with
 *     all their zeros
 * @param roles what each column was taken for
 * @param variables the columns that are variables, and then the covariates
 * @param logged those whose values are the logarithms of what was measured
 * @param counts those of them that were raw counts with a depth
 * @param covariates those that are only adjusted for
 * @param depth the one of these that holds the depth of counts
 * @param visits the variables that were measured at several visits
 * @param isComposition whether the variables are shares of a whole, among which no arrow can be
 *     trusted
 */
@Internal
public record WholeStudy(
    StudyTable table,
    StudyTable asMeasured,
    ColumnRoles roles,
    List<String> variables,
    Set<String> logged,
    Set<String> counts,
    Set<String> covariates,
    Optional<String> depth,
    Visits visits,
    boolean isComposition) {}
