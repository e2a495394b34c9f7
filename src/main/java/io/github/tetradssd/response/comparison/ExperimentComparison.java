package io.github.tetradssd.response.comparison;

import io.github.tetradssd.Internal;
import java.util.List;

/**
 * One comparison, with what it takes to weigh it as evidence.
 *
 * @param comparison the comparison
 * @param label the experiment's label among the responses
 * @param targets the variables that it aims at
 * @param degrees the degrees of freedom of the comparison's error
 * @param weight the number of rows in two equal arms that would be as precise (W in method.md)
 */
@Internal
public record ExperimentComparison(
    TreatmentComparison comparison,
    String label,
    List<Integer> targets,
    double degrees,
    double weight) {}
