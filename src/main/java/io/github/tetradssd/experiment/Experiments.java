package io.github.tetradssd.experiment;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import java.util.List;
import java.util.stream.Stream;

/**
 * The data of the experiments that were run. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Experiments.none().with("A", treated).withControls(untreated)
 * }</pre>
 *
 * <p>Several sets of rows for one target are batches. If it has as many sets of controls, each
 * batch is compared with its own, in the order given.
 */
public final class Experiments {
  /** Some rows, and their target; controls that all experiments share have the empty one. */
  @Internal
  public record Rows(String target, boolean control, Observations data) {}

  /** A table that names each row's target. */
  @Internal
  public record Pooled(DataTable table, String targetColumn, List<String> controlLabels) {}

  private final List<Rows> rows;
  private final List<Pooled> tables;

  private Experiments(List<Rows> rows, List<Pooled> tables) {
    this.rows = rows;
    this.tables = tables;
  }

  /** Returns no experiments. */
  public static Experiments none() {
    return new Experiments(List.of(), List.of());
  }

  /** Adds a batch of rows in which a target was set or treated. */
  public Experiments with(String target, Observations data) {
    return plus(new Rows(target, false, data));
  }

  /** Adds untreated rows for every experiment that has none of its own. */
  public Experiments withControls(Observations data) {
    return withControls("", data);
  }

  /** Adds untreated rows for the experiment on one target. */
  public Experiments withControls(String target, Observations data) {
    return plus(new Rows(target, true, data));
  }

  /**
   * Adds a table of several experiments, such as a screen or a filled-in run sheet.
   *
   * @param targetColumn the column that names each row's target
   * @param controlLabels what that column holds for untreated rows
   */
  public Experiments withTable(DataTable table, String targetColumn, List<String> controlLabels) {
    return new Experiments(
        rows,
        Stream.concat(
                tables.stream(),
                Stream.of(new Pooled(table, targetColumn, List.copyOf(controlLabels))))
            .toList());
  }

  /** Returns the sets of rows, in the order given. */
  @Internal
  public List<Rows> rows() {
    return rows;
  }

  /** Returns the tables. */
  @Internal
  public List<Pooled> tables() {
    return tables;
  }

  private Experiments plus(Rows more) {
    return new Experiments(Stream.concat(rows.stream(), Stream.of(more)).toList(), tables);
  }
}
