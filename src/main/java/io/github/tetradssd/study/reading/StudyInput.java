package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.LongTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.study.StudyRows;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A study's observations and experiments as they were given. Every route reads its rows from here.
 */
@Internal
public final class StudyInput {
  private final Optional<Observations> observed;
  private final List<Source> experiments;
  private final TableOptions options;
  private final Optional<SampleSheet> sheet;

  /** Takes the data, and what the user has said about them. */
  public StudyInput(
      Optional<Observations> observed, Experiments experiments, TableOptions options) {
    this.observed = observed;
    this.experiments = experiments.sources();
    this.options = options;
    sheet = experiments.sampleSheet().map(SampleSheet::new);
  }

  /**
   * Returns what to search for a graph in: the observations, or else the experiments' untreated
   * rows.
   */
  public Observations toSearch() {
    List<Warning> saidLater = new ArrayList<>();
    List<Source> sources =
        sources(observed, saidLater).stream()
            .limit(observed.isPresent() ? 1 : Long.MAX_VALUE)
            .toList();
    List<String> variables = notOfSheet(VariableColumns.toSearch(sources, options));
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
    Set<String> variables =
        new LinkedHashSet<>(notOfSheet(VariableColumns.toLearn(sources, options)));
    NameMatcher columns =
        new NameMatcher(sources.get(0).data().variables(), sources.get(0).description());
    options
        .covariates()
        .forEach(name -> variables.add(columns.require(name, "--covariates: the column")));
    options
        .depthColumn()
        .names()
        .forEach(name -> variables.add(columns.require(name, "--depth-column: the column")));
    List<String> depths =
        sheet.stream()
            .flatMap(own -> own.columns().stream())
            .filter(
                name ->
                    options.depthColumn().isDetected()
                        && ColumnNames.isDepth(name)
                        && columns.find(name).isPresent()
                        && !variables.contains(name))
            .sorted()
            .toList();
    variables.addAll(depths);
    WholeStudy study = new StudyReader(List.copyOf(variables), options, notes).readWhole(sources);
    return new WholeStudy(
        study.table(),
        study.variables().stream()
            .filter(name -> !depths.contains(name) || study.covariates().contains(name))
            .toList(),
        study.logged(),
        study.covariates(),
        study.depth(),
        study.isComposition());
  }

  /** Returns the columns that learning takes for variables. */
  public List<String> variablesToLearn() {
    return notOfSheet(VariableColumns.toLearn(sourcesToLearn(new ArrayList<>()), options));
  }

  /** A sample sheet describes the samples, and holds no variables. */
  private List<String> notOfSheet(List<String> columns) {
    Set<String> own = sheet.map(SampleSheet::columns).orElse(Set.of());
    return columns.stream().filter(name -> !own.contains(name)).toList();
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
    List<Source> given =
        Stream.<Source>concat(
                first.stream().map(data -> new Source.Observed(withRowCount(data, notes))),
                experiments.stream())
            .toList();
    return sheet.map(own -> own.joined(given, notes)).orElse(given);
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
