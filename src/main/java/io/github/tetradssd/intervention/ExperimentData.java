package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.Layout;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The data of one real experiment.
 *
 * @param target the variable intervened on
 * @param neighbors the variables that its edges are to be tested with
 * @param batches the rows in which it was intervened on, batch by batch
 * @param controls the untreated rows; if there are as many sets as batches, each belongs to one
 * @param observed the observational data
 * @param shiftIsStated whether the user said how far a treatment moves it
 * @param warnings receives what the user should know
 */
@Internal
public record ExperimentData(
    String target,
    List<String> neighbors,
    List<MatchedData> batches,
    List<MatchedData> controls,
    MatchedData observed,
    boolean shiftIsStated,
    List<Warning> warnings) {
  /** Warns with a sentence whose subject is the experiment. */
  public void warn(WarningCode code, List<String> others, String predicate) {
    warnings.add(
        code.about(
            Stream.concat(Stream.of(target), others.stream()).toList(),
            "The experiment on " + target + " " + predicate));
  }

  /** Returns whether every batch has a column for a variable. */
  boolean has(String variable) {
    return batches.stream().allMatch(rows -> rows.has(variable));
  }

  /**
   * Returns something about each set of rows, as treated against controls.
   *
   * @throws UnusableData if an arm is too small
   */
  List<Readings.Batch> arms(String variable, Function<MatchedData, Summary> summary) {
    List<Summary> treated = batches.stream().map(summary).toList();
    List<Summary> untreated = controls.stream().map(summary).toList();
    return paired(variable, treated, untreated, treated.size() == untreated.size());
  }

  /** Pairs two arms batch by batch, or else pools each. It fails if an arm is too small in all. */
  static List<Readings.Batch> paired(
      String variable, List<Summary> first, List<Summary> second, boolean within) {
    List<Readings.Batch> all =
        within
            ? IntStream.range(0, first.size())
                .mapToObj(i -> new Readings.Batch(first.get(i), second.get(i)))
                .toList()
            : List.of(
                new Readings.Batch(
                    first.stream().reduce(Summary.EMPTY, Summary::plus),
                    second.stream().reduce(Summary.EMPTY, Summary::plus)));
    List<Readings.Batch> both =
        all.stream().filter(batch -> batch.treated().n() > 0 && batch.control().n() > 0).toList();
    List<Readings.Batch> counted = both.isEmpty() ? all : both;
    int treated = counted.stream().mapToInt(batch -> batch.treated().n()).sum();
    int control = counted.stream().mapToInt(batch -> batch.control().n()).sum();
    if (Math.min(treated, control) < Layout.SMALLEST_ARM
        || both.isEmpty()
        || treated + control < 2 * both.size() + 2) {
      throw new UnusableData(
          "its arms have "
              + treated
              + " and "
              + control
              + " units with a value of "
              + variable
              + ", and each needs at least "
              + Layout.SMALLEST_ARM
              + " that were run side by side");
    }
    return both;
  }
}
