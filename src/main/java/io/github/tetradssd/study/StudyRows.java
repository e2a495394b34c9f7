package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Observations;

/**
 * A study as it was read.
 *
 * @param table all its rows
 * @param observations what a search and a plan start from: the separate observations, or else the
 *     untreated rows
 */
@Internal
public record StudyRows(StudyTable table, Observations observations) {}
