package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Observations;

/**
 * A study as it was read for a graph.
 *
 * @param table all its rows
 * @param observations what a search and a plan start from: the separate observations, or else the
 *     untreated rows
 * @param roles what each column was taken for
 */
@Internal
public record StudyRows(StudyTable table, Observations observations, ColumnRoles roles) {}
