package io.github.tetradssd.experiment;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.study.reading.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The data of the experiments that were run. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Experiments.none().with("A", treated).withControls(untreated)
 * }</pre>
 *
 * <p>Several sets of rows for one target are batches. If it has as many sets of controls, each
 * batch is compared with its own, in the order given. A column of batches counts too, whichever way
 * the rows are given.
 */
public final class Experiments {
  private final List<Source> sources;

  private final Optional<DataTable> sampleSheet;

  private Experiments(List<Source> sources, Optional<DataTable> sampleSheet) {
    this.sources = sources;
    this.sampleSheet = sampleSheet;
  }

  /** Returns no experiments. */
  public static Experiments none() {
    return new Experiments(List.of(), Optional.empty());
  }

  /** Adds a batch of rows in which a target was set or treated. {@code A+B} names two targets. */
  public Experiments with(String target, Observations data) {
    return plus(new Source.OneExperiment(target, data));
  }

  /** Adds untreated rows for every experiment that has none of its own. */
  public Experiments withControls(Observations data) {
    return withControls("", data);
  }

  /** Adds untreated rows for the experiment on one target. */
  public Experiments withControls(String target, Observations data) {
    return plus(new Source.ControlRows(target, data));
  }

  /**
   * Adds a table of several experiments, such as a screen or a filled-in run sheet.
   *
   * @param targetColumn the column that names each row's target
   * @param controlLabels what that column holds for untreated rows
   */
  public Experiments withTable(DataTable table, String targetColumn, List<String> controlLabels) {
    return plus(new Source.Labelled(table, targetColumn, List.copyOf(controlLabels)));
  }

  /**
   * Adds a sample sheet or a table of guides, in place of any other. Its columns, such as the
   * target and the batch, are joined to the tables by the samples' names.
   */
  public Experiments withSampleSheet(DataTable sheet) {
    return new Experiments(sources, Optional.of(sheet));
  }

  /** Returns that sheet. */
  @Internal
  public Optional<DataTable> sampleSheet() {
    return sampleSheet;
  }

  /**
   * Returns whether what was given as the data can only be the table of experiments: its labels are
   * described, and no other experiments are given.
   *
   * @param targetColumn the column of targets, or empty if none was named
   */
  @Internal
  public static boolean areInTheData(
      boolean othersGiven, String targetColumn, List<String> controlLabels) {
    return !othersGiven && !(targetColumn.isEmpty() && controlLabels.isEmpty());
  }

  /** Adds further observations, which only learning from all the rows uses. */
  @Internal
  public Experiments withObservations(Observations data) {
    return plus(new Source.Observed(data));
  }

  /**
   * Returns the data in the order given. A control label need be in only one table, since a later
   * round may have no such rows.
   */
  @Internal
  public List<Source> sources() {
    return sources.stream()
        .map(source -> source instanceof Source.Labelled table ? withOwnLabels(table) : source)
        .toList();
  }

  /** Returns the number of rounds: one for each table, and one for all the separate experiments. */
  @Internal
  public int rounds() {
    return (int)
        (sources.stream().filter(Source.Labelled.class::isInstance).count()
            + sources.stream().filter(Source.OneExperiment.class::isInstance).limit(1).count());
  }

  private Source withOwnLabels(Source.Labelled table) {
    List<String> labels =
        table.controlLabels().stream()
            .filter(
                label ->
                    sources.stream().filter(Source.Labelled.class::isInstance).count() == 1
                        || table.mentions(label)
                        || sources.stream()
                            .noneMatch(
                                source ->
                                    source instanceof Source.Labelled other
                                        && other.mentions(label)))
            .toList();
    return new Source.Labelled(table.data(), table.targetColumn(), labels);
  }

  private Experiments plus(Source more) {
    return new Experiments(Stream.concat(sources.stream(), Stream.of(more)).toList(), sampleSheet);
  }

  /** Returns these without their last table, if they have one. */
  @Internal
  public Optional<Experiments> withoutLastTable() {
    return IntStream.range(0, sources.size())
        .filter(i -> sources.get(i) instanceof Source.Labelled)
        .boxed()
        .max(Comparator.naturalOrder())
        .map(
            last ->
                new Experiments(
                    IntStream.range(0, sources.size())
                        .filter(i -> i != last)
                        .mapToObj(sources::get)
                        .toList(),
                    sampleSheet));
  }
}
