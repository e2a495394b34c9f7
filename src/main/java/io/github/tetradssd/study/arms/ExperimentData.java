package io.github.tetradssd.study.arms;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a study that tests the edges at one target.
 *
 * @param target the variable intervened on
 * @param neighbors the variables that its edges are to be tested with
 * @param rows the rows in which it alone was set or treated
 * @param controls the untreated rows to compare them with, of which a dose has none
 * @param observed the observational data
 * @param warnings receives what the user should know
 */
@Internal
public record ExperimentData(
    String target,
    List<String> neighbors,
    StudyTable rows,
    StudyTable controls,
    MatchedData observed,
    List<Warning> warnings) {
  /** Warns with a sentence whose subject is the experiment. */
  public void warn(WarningCode code, List<String> others, String predicate) {
    warnOnce(
        code.about(
            Stream.concat(Stream.of(target), others.stream()).toList(),
            "The experiment on " + target + " " + predicate));
  }

  /** Adds a warning, unless it has been given. */
  public void warnOnce(Warning warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Returns the experiment with other rows. */
  public ExperimentData with(StudyTable otherRows) {
    return new ExperimentData(target, neighbors, otherRows, controls, observed, warnings);
  }

  /** Returns the experiment for a trial reading, whose warnings go nowhere. */
  public ExperimentData quietly() {
    return new ExperimentData(target, neighbors, rows, controls, observed, new ArrayList<>());
  }

  /** Returns whether the controls are the observations, against which nothing was randomised. */
  public boolean hasObservedControls() {
    return controls.rows() > 0
        ? controls.origin(0).observational()
        : controls.matrices().stream().anyMatch(matrix -> matrix.origin().observational());
  }

  /** Warns that some rows take no part in the tests, and why. */
  void leaveOut(StudyTable left, String reason) {
    if (left.rows() > 0) {
      warn(
          WarningCode.ROWS_LEFT_OUT,
          List.of(),
          "leaves out "
              + Words.count(left.rows(), "row")
              + " "
              + reason
              + ": "
              + left.places(IntStream.range(0, left.rows()).toArray())
              + ".");
    }
  }
}
