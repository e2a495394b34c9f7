package io.github.tetradssd.study.reading;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.Words;
import java.util.List;

/** Some data, and what the user said that their rows are. */
@Internal
public sealed interface Source {
  /** Returns the data. */
  Observations data();

  /** Returns how messages speak of the data. */
  String description();

  /** Returns this source with other rows in place of its own. */
  Source with(DataTable rows);

  /** The study's separate observations. */
  record Observed(Observations data) implements Source {
    @Override
    public Source with(DataTable rows) {
      return new Observed(rows);
    }

    @Override
    public String description() {
      return "the data";
    }
  }

  /**
   * The rows of one experiment, whose target may be any label that a column of targets may hold.
   */
  record OneExperiment(String target, Observations data) implements Source {
    @Override
    public Source with(DataTable rows) {
      return new OneExperiment(target, rows);
    }

    @Override
    public String description() {
      return "the data of the experiment on " + Words.oneLine(target);
    }
  }

  /**
   * The controls of one target, or with the empty name of every target that has none of its own.
   */
  record ControlRows(String target, Observations data) implements Source {
    @Override
    public Source with(DataTable rows) {
      return new ControlRows(target, rows);
    }

    @Override
    public String description() {
      return "the controls";
    }
  }

  /** A table that says itself what was done to each row. */
  record Labelled(DataTable data, String targetColumn, List<String> controlLabels)
      implements Source {
    @Override
    public Source with(DataTable rows) {
      return new Labelled(rows, targetColumn, controlLabels);
    }

    /** Returns whether a column that may name the targets has some label. */
    public boolean mentions(String label) {
      return data.variables().stream()
          .filter(
              name ->
                  name.equalsIgnoreCase(targetColumn)
                      || ColumnNames.TREATMENT.fits(name)
                      || ColumnNames.ARM.fits(name))
          .flatMap(name -> data.readable(name).stream())
          .anyMatch(
              column ->
                  column.texts().stream()
                      .distinct()
                      .anyMatch(text -> TargetLabels.mentions(text, label)));
    }

    @Override
    public String description() {
      return "the experiments' data";
    }
  }
}
