package io.github.tetradssd.learning;

import io.github.tetradssd.response.Reading;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.StudyLayout;
import java.util.Optional;

/**
 * What one experiment did to one variable, by a comparison of randomised rows.
 *
 * @param treatment the treatment's label, or the names of the variables that were set
 * @param target what it aims at; one that was not measured keeps its label
 * @param variable the variable
 * @param level for a discrete variable, the level whose share of the rows changed most clearly
 * @param change the change in the variable's SDs within arms; for a dose, that for one SD of the
 *     target
 * @param standardError its standard error, with any drift
 * @param probability the probability that the true change is not 0
 */
public record ObservedResponse(
    String treatment,
    String target,
    String variable,
    Optional<String> level,
    double change,
    double standardError,
    double probability) {
  static ObservedResponse of(Responses.Response response, StudyLayout study) {
    Reading reading = response.reading();
    StudyLayout.Variable variable = study.variables().get(reading.variable());
    return new ObservedResponse(
        response.contrast().label(),
        response.contrast().target(),
        variable.name(),
        reading.levelName(study),
        response.change(),
        response.error(),
        response.probability());
  }
}
