package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.LongTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.study.StudyRows;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A study's observations and experiments as they were given. Every route reads its rows from here.
 */
@Internal
public final class StudyInput {
  private final Optional<Observations> observed;
  private final List<Source> experiments;
  private final TableOptions options;

  /** Takes the data, and what the user has said about them. */
  public StudyInput(
      Optional<Observations> observed, Experiments experiments, TableOptions options) {
    this.observed = observed;
    this.experiments = experiments.sources();
    this.options = options;
  }

  /**
   * Returns what to search for a graph in: the observations, or else the experiments' untreated
   * rows.
   */
  public Observations toSearch() {
    List<Warning> saidLater = new ArrayList<>();
    List<Source> sources =
        observed.isPresent() ? sources(observed, saidLater).subList(0, 1) : experiments;
    List<String> variables = VariableColumns.toSearch(sources, options);
    Observations rows = new StudyReader(variables, options, saidLater).read(sources).observations();
    return rows instanceof DataTable table && !variables.containsAll(table.variables())
        ? table.only(variables)
        : rows;
  }

  /**
   * Reads everything for a graph's variables; {@code notes} receives what was assumed or left out.
   */
  public StudyRows toOrient(List<String> variables, List<Warning> notes) {
    return new StudyReader(variables, options, notes).read(sources(observed, notes));
  }

  /**
   * Reads everything for learning a graph. A variable that is to be left out may still be named as
   * a target.
   *
   * @param notes receives what was assumed or left out
   */
  public WholeStudy toLearn(List<Warning> notes) {
    List<Source> sources = sourcesToLearn(notes);
    List<String> variables = VariableColumns.toLearn(sources, options);
    Limits.checkLearned(variables.size() - options.leftOut().size());
    return new StudyReader(variables, options, notes).readWhole(sources);
  }

  /** Returns the columns that learning takes for variables. */
  public List<String> variablesToLearn() {
    return VariableColumns.toLearn(sourcesToLearn(new ArrayList<>()), options);
  }

  private List<Source> sourcesToLearn(List<Warning> notes) {
    List<Source> sources =
        sources(
            observed.map(data -> LongTable.widenIfLong(data, List.of(), "the data", notes)), notes);
    if (sources.isEmpty()) {
      throw new InputException(
          "There are no rows to learn from. Give observations with --dataset, or experiments, or"
              + " both.");
    }
    return sources.stream().map(source -> asExperimentsIfLabelled(source, notes)).toList();
  }

  /**
   * Observations that name each row's target are experiments, and would be misread as anything
   * else.
   */
  private Source asExperimentsIfLabelled(Source source, List<Warning> notes) {
    if (source instanceof Source.Observed
        && source.data() instanceof DataTable table
        && TargetColumns.checkObservational(table, table.variables(), options.targetMap())
            .filter(
                found ->
                    found.variables().stream()
                        .anyMatch(
                            column ->
                                ColumnNames.isTreatment(column)
                                    || table.isMarked(column, ColumnMark.INTERVENTION_STATUS)))
            .isPresent()) {
      notes.add(
          WarningCode.NOT_OBSERVATIONAL.saying(
              "The data record interventions, so they were read as a table of experiments."));
      return new Source.Labelled(table, Words.id(SheetColumn.TARGET), List.of());
    }
    return source;
  }

  private List<Source> sources(Optional<Observations> first, List<Warning> notes) {
    return Stream.<Source>concat(
            first.stream().map(data -> new Source.Observed(withRowCount(data, notes))),
            experiments.stream())
        .toList();
  }

  /** Turns a labelled matrix into one of as many rows as the settings say. */
  private Observations withRowCount(Observations data, List<Warning> notes) {
    Optional<LabelledMatrix> matrix = LabelledMatrix.in(data);
    if (matrix.isPresent() && options.matrixRows().isEmpty()) {
      throw new InputException(
          "The data are a correlation or covariance matrix, which does not say how many rows it"
              + " came from. Give that N with --observations.");
    }
    if (matrix.isEmpty() && options.matrixRows().isPresent() && data instanceof DataTable) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "The data are rows and not a matrix, so --observations is not used."));
    }
    return matrix.isPresent() ? matrix.get().of(options.matrixRows().getAsInt()) : data;
  }
}
