package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.data.MatchedData;
import java.util.List;
import java.util.stream.Stream;

/**
 * The data of one real experiment.
 *
 * @param target the variable intervened on
 * @param rows the experiment's rows
 * @param observed the observational data
 * @param warnings receives what the user should know
 */
@Internal
public record ExperimentData(
    String target, MatchedData rows, MatchedData observed, List<Warning> warnings) {
  /** Warns with a sentence whose subject is the experiment. */
  public void warn(WarningCode code, List<String> others, String predicate) {
    warnings.add(
        code.about(
            Stream.concat(Stream.of(target), others.stream()).toList(),
            "The experiment on " + target + " " + predicate));
  }
}
