package io.github.tetradssd.experiment;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.LongTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.StudyRows;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.reading.Source;
import io.github.tetradssd.study.reading.StudyReader;
import io.github.tetradssd.study.reading.TreatmentRule;
import io.github.tetradssd.study.reading.VariableColumns;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a study's observations and experiments as its settings say. */
@Internal
public final class StudyInput {
  private StudyInput() {}

  /**
   * Returns what to search for a graph in: the observations, or else the experiments' untreated
   * rows.
   */
  public static Observations toSearch(
      Optional<Observations> observed, Experiments experiments, Settings settings) {
    List<Warning> saidLater = new ArrayList<>();
    List<Source> sources =
        sources(
            observed, observed.isPresent() ? Experiments.none() : experiments, settings, saidLater);
    List<String> variables = VariableColumns.toSearch(sources, settings.tableOptions());
    Observations rows = read(sources, variables, settings, saidLater).observations();
    return rows instanceof DataTable table && !variables.containsAll(table.variables())
        ? table.only(variables)
        : rows;
  }

  /**
   * Reads everything for learning a graph. A variable that is to be left out may still be named as
   * a target.
   *
   * @param notes receives what was assumed or left out
   */
  public static WholeStudy toLearn(
      Optional<Observations> observed,
      Experiments experiments,
      Settings settings,
      List<Warning> notes) {
    List<Source> sources = sourcesToLearn(observed, experiments, settings, notes);
    List<String> variables = VariableColumns.toLearn(sources, settings.tableOptions());
    if (variables.size() - settings.leaveOut().size() > Limits.LEARNED_VARIABLES) {
      throw tooMany(variables.size() - settings.leaveOut().size());
    }
    return new StudyReader(variables, settings.tableOptions(), notes)
        .readWhole(sources, rule(variables, settings));
  }

  /** Returns the columns that learning takes for variables. */
  public static List<String> variablesToLearn(
      Optional<Observations> observed, Experiments experiments, Settings settings) {
    return VariableColumns.toLearn(
        sourcesToLearn(observed, experiments, settings, new ArrayList<>()),
        settings.tableOptions());
  }

  private static List<Source> sourcesToLearn(
      Optional<Observations> observed,
      Experiments experiments,
      Settings settings,
      List<Warning> notes) {
    List<Source> sources =
        sources(
            observed.map(data -> LongTable.widenIfLong(data, List.of(), "the data", notes)),
            experiments,
            settings,
            notes);
    if (sources.isEmpty()) {
      throw new InputException(
          "There are no rows to learn from. Give observations with --dataset, or experiments, or"
              + " both.");
    }
    return sources.stream()
        .map(source -> asExperimentsIfLabelled(source, settings, notes))
        .toList();
  }

  /** Returns the error for a study that is too large to learn from. */
  public static InputException tooMany(int nodes) {
    return new InputException(
        "The study has "
            + Words.whole(nodes)
            + " variables and treatments, and a graph can be learned over at most "
            + Words.whole(Limits.LEARNED_VARIABLES)
            + ". Keep the variables of interest, or search in Tetrad and use plan and orient.");
  }

  /**
   * Observations that name each row's target are experiments, and would be misread as anything
   * else.
   */
  private static Source asExperimentsIfLabelled(
      Source source, Settings settings, List<Warning> notes) {
    if (source instanceof Source.Observed
        && source.data() instanceof DataTable table
        && TargetColumns.checkObservational(
                table, table.variables(), settings.tableOptions().targetMap())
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

  private static TreatmentRule rule(List<String> variables, Settings settings) {
    NameMatcher names = new NameMatcher(variables, "the graph");
    return new TreatmentRule(
        settings.kinds().shifts().keySet().stream()
            .map(name -> names.find(name).orElse(name))
            .collect(Collectors.toSet()),
        settings.controls() == Controls.OBSERVATIONAL);
  }

  /** Reads everything into one table; {@code notes} receives what was assumed or left out. */
  static StudyRows read(
      Optional<Observations> observed,
      Experiments experiments,
      List<String> variables,
      Settings settings,
      List<Warning> notes) {
    return read(sources(observed, experiments, settings, notes), variables, settings, notes);
  }

  private static StudyRows read(
      List<Source> sources, List<String> variables, Settings settings, List<Warning> notes) {
    StudyRows rows =
        new StudyReader(variables, settings.tableOptions(), notes)
            .read(sources, rule(variables, settings));
    if (rows.observations().variables().isEmpty()) {
      throw new InputException(
          "There are no observations. Give them with --dataset, or name the untreated rows of the"
              + " experiments with --control-label.");
    }
    return rows;
  }

  private static List<Source> sources(
      Optional<Observations> observed,
      Experiments experiments,
      Settings settings,
      List<Warning> notes) {
    return Stream.<Source>concat(
            observed.stream().map(data -> new Source.Observed(withRowCount(data, settings, notes))),
            experiments.sources().stream())
        .toList();
  }

  /**
   * Turns a labelled matrix into one of as many rows as the settings say.
   *
   * @param notes receives a note if that number is given for data that need none
   */
  private static Observations withRowCount(
      Observations data, Settings settings, List<Warning> notes) {
    Optional<LabelledMatrix> matrix = LabelledMatrix.in(data);
    if (matrix.isPresent()) {
      return matrix
          .get()
          .of(
              settings
                  .observations()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "The data are a correlation or covariance matrix, which does not say"
                                  + " how many rows it came from. Give that N with"
                                  + " --observations.")));
    }
    if (settings.observations().isPresent() && data instanceof DataTable) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "The data are rows and not a matrix, so --observations is not used."));
    }
    return data;
  }
}
