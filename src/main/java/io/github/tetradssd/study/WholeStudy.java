package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.Set;

/**
 * A study as it was read for a method that takes every row alike.
 *
 * @param table all its rows
 * @param variables the columns that are variables
 * @param logged those whose values are the logarithms of what was measured
 */
@Internal
public record WholeStudy(StudyTable table, List<String> variables, Set<String> logged) {}
