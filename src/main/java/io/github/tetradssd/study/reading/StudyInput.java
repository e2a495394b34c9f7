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
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyRows;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.study.Visits;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.checks.MissingCodes;
import io.github.tetradssd.study.checks.PlateEdges;
import io.github.tetradssd.study.checks.RepeatedRows;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.CountColumns;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.study.visits.VisitNames;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
   * rows. {@code notes} receives the columns that are ignored.
   */
  public Observations toSearch(List<Warning> notes) {
    List<Warning> saidLater = new ArrayList<>();
    List<Source> sources =
        sources(observed, List.of(), saidLater).stream()
            .limit(observed.isPresent() ? 1 : Long.MAX_VALUE)
            .toList();
    StudyRows rows = forGraph(sources, Optional.empty(), saidLater);
    rows.roles().entries().stream()
        .filter(
            entry ->
                entry.column().role() == Role.IGNORED
                    && entry.notice().filter(WarningCode.COLUMN_LEFT_OUT::equals).isPresent())
        .map(ColumnRoles.Entry::column)
        .forEach(
            column ->
                notes.add(
                    WarningCode.LEFT_OUT_OF_SEARCH.about(
                        List.of(column.name()),
                        "The search left out "
                            + Words.quote(column.name())
                            + ", since "
                            + column.reason()
                            + ". To make it a variable, name it with --keep.")));
    List<String> variables = rows.roles().having(Role.VARIABLE);
    return rows.observations() instanceof DataTable table
            && !Set.copyOf(variables).containsAll(table.variables())
        ? table.only(variables)
        : rows.observations();
  }

  /**
   * Reads everything for a graph's variables; {@code notes} receives what was assumed or left out.
   */
  public StudyRows toOrient(List<String> variables, List<Warning> notes) {
    StudyRows rows = forGraph(sources(observed, variables, notes), Optional.of(variables), notes);
    Set<String> known = Set.copyOf(variables);
    Predicate<Handling> isTested = handling -> known.containsAll(handling.targets());
    List<String> unknown =
        rows.table().handlings().stream()
            .filter(isTested.negate())
            .map(Handling::label)
            .distinct()
            .sorted()
            .toList();
    if (unknown.isEmpty()) {
      return rows;
    }
    StudyTable tested = rows.table().where(isTested);
    if (tested.handlings().stream().allMatch(Handling::isUntreated)) {
      throw LabelledRows.unknown(unknown.get(0), new NameMatcher(variables, "the graph"));
    }
    notes.add(LabelledRows.leftOut(unknown, false));
    return new StudyRows(tested, rows.observations(), rows.roles());
  }

  private StudyRows forGraph(
      List<Source> sources, Optional<List<String>> graph, List<Warning> notes) {
    Source leading =
        sources.stream()
            .min(Comparator.comparing(Source.OneExperiment.class::isInstance))
            .orElseThrow(StudyInput::noObservations);
    StudyReader reader = new StudyReader(sources, graph, leading, options, notes);
    ColumnRoles roles = reader.finder().roles();
    List<String> variables = graph.orElseGet(() -> roles.having(Role.VARIABLE));
    List<StudyPart> given = reader.parts(roles, variables);
    List<StudyPart> raw = repaired(given, variables, notes);
    Map<String, Double> logged = Logarithms.choose(raw, variables, transform(reader), notes);
    List<StudyPart> oneRowEach = oneRowEach(raw, logged, roles, notes);
    StudyTable table =
        RepeatedRows.once(StudyTable.of(oneRowEach, reader.matrices()), variables, false, notes);
    boolean separate = sources.get(0) instanceof Source.Observed;
    boolean levelled =
        !separate
            || !options.isDetected(Role.BATCH)
            || ObservedRows.batchesDiffer(table, variables);
    boolean asGiven =
        separate
            && (!(sources.get(0).data() instanceof DataTable)
                || (oneRowEach.get(0) == given.get(0)
                    && !oneRowEach.get(0).origin().summarised()
                    && !(levelled
                        && oneRowEach.get(0).records().stream()
                            .anyMatch(row -> !row.batch().isEmpty()))));
    Observations observations =
        asGiven
            ? sources.get(0).data()
            : ObservedRows.of(table, variables, List.copyOf(logged.keySet()), levelled, notes);
    if (observations.variables().isEmpty()) {
      throw noObservations();
    }
    return new StudyRows(table, observations, roles);
  }

  private static InputException noObservations() {
    return new InputException(
        "There are no observations. Give them with --dataset, or name the untreated rows of the"
            + " experiments with --control-label.");
  }

  /**
   * Reads everything for learning a graph.
   *
   * @param notes receives what was assumed or left out
   */
  public WholeStudy toLearn(List<Warning> notes) {
    StudyReader reader = readerToLearn(notes);
    CountColumns counts = counts(reader);
    ColumnRoles roles = reader.finder().roles(counts);
    Visits visits = visits(reader);
    visits.note().ifPresent(notes::add);
    List<String> covariates =
        Stream.concat(roles.having(Role.COVARIATE).stream(), counts.depth().stream())
            .distinct()
            .toList();
    List<String> all =
        Stream.concat(roles.having(Role.VARIABLE).stream(), covariates.stream()).toList();
    Set<String> scaled =
        Stream.concat(counts.counts().stream(), counts.depth().stream())
            .collect(Collectors.toSet());
    List<String> plain = all.stream().filter(name -> !scaled.contains(name)).toList();
    List<StudyPart> given = reader.parts(roles, all);
    StudyTable asGiven = StudyTable.of(given, reader.matrices());
    warnOfUnmeasured(asGiven, roles, notes);
    if (!Limits.isHuge(asGiven.rows(), all.size())) {
      notes.addAll(
          MissingCodes.in(
              asGiven.withoutMatrices()::readable,
              given.isEmpty() ? List.of() : plain,
              "The data"));
    }
    List<StudyPart> raw = repaired(given, all, notes);
    List<StudyPart> measured = CountScale.applied(raw, counts, notes);
    List<StudyPart> filled =
        options.transform() == Transform.NONE
            ? measured
            : MisleadingScales.withoutFalseZeros(measured, plain, notes);
    boolean composition =
        MisleadingScales.isComposition(
            raw, plain.stream().filter(name -> !covariates.contains(name)).toList(), notes);
    Map<String, Double> logged = Logarithms.choose(filled, plain, transform(reader), notes);
    return new WholeStudy(
        StudyTable.of(oneRowEach(filled, logged, roles, notes), reader.matrices()),
        StudyTable.of(
            Replicates.oneRowEach(
                counts.depth().isPresent() ? measured : raw, roles, options, new ArrayList<>()),
            List.of()),
        roles.following(reader.visitRoles()),
        all,
        Stream.concat(logged.keySet().stream(), counts.counts().stream())
            .collect(Collectors.toSet()),
        counts.depth().isPresent() ? Set.copyOf(counts.counts()) : Set.of(),
        Set.copyOf(covariates),
        counts.depth(),
        visits,
        composition);
  }

  /** Returns the roles for learning a graph, before any column is found to be unusable. */
  public ColumnRoles rolesToLearn() {
    StudyReader reader = readerToLearn(new ArrayList<>());
    return reader.finder().roles(counts(reader)).following(reader.visitRoles());
  }

  /**
   * Returns the columns that learning takes for variables, without looking for the depth of counts.
   */
  public List<String> variablesToLearn() {
    return readerToLearn(new ArrayList<>()).finder().roles().having(Role.VARIABLE);
  }

  private StudyReader readerToLearn(List<Warning> notes) {
    List<Source> sources = sourcesToLearn(notes);
    return StudyReader.toLearn(sources, options, notes);
  }

  /**
   * Finds the raw counts. One score at several visits is never taken for counts, however its values
   * are spread.
   */
  private CountColumns counts(StudyReader reader) {
    CountColumns found = reader.matrices().isEmpty() ? reader.finder().counts() : CountColumns.NONE;
    return found.depth().isEmpty() && !visits(reader).byVariable().isEmpty()
        ? CountColumns.NONE
        : found;
  }

  private Visits visits(StudyReader reader) {
    return options.allowsVisits()
        ? VisitNames.in(reader.finder().roles().having(Role.VARIABLE))
        : Visits.NONE;
  }

  private Transform transform(StudyReader reader) {
    return reader.matrices().isEmpty() ? options.transform() : Transform.NONE;
  }

  private List<StudyPart> repaired(
      List<StudyPart> parts, List<String> variables, List<Warning> notes) {
    return ValuesAtLimit.fill(
        LevelSpellings.merged(parts, variables, notes), variables, options.limits(), notes);
  }

  private List<StudyPart> oneRowEach(
      List<StudyPart> parts, Map<String, Double> logged, ColumnRoles roles, List<Warning> notes) {
    PlateEdges.check(parts, notes);
    return Replicates.oneRowEach(
        parts.stream().map(part -> Logarithms.take(part, logged)).toList(), roles, options, notes);
  }

  private static void warnOfUnmeasured(StudyTable table, ColumnRoles roles, List<Warning> notes) {
    Set<String> columns = roles.list().stream().map(ColumnRole::name).collect(Collectors.toSet());
    List<String> unmeasured =
        table.handlings().stream()
            .flatMap(handling -> handling.targets().stream())
            .filter(target -> !columns.contains(target))
            .distinct()
            .sorted()
            .toList();
    // The arms of a trial are not meant to be variables.
    boolean trial =
        unmeasured.size() <= Limits.TRIAL_ARMS
            && table.handlings().stream()
                .allMatch(handling -> unmeasured.containsAll(handling.targets()));
    if (!trial && !unmeasured.isEmpty()) {
      notes.add(
          WarningCode.UNMEASURED_TARGET.about(
              unmeasured,
              "Some targets are not among the variables: "
                  + Words.quoted(unmeasured)
                  + ". Their effects are given, but nothing can be learned about their causes. If"
                  + " one is a drug or another name for a variable, say so with --target-map, and"
                  + " if it is a control, with --control-label."));
    }
  }

  private List<Source> sourcesToLearn(List<Warning> notes) {
    List<Source> sources =
        sources(
            observed.map(data -> LongTable.widenIfLong(data, List.of(), "the data", notes)),
            List.of(),
            notes);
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
        && TargetColumns.amongObservations(table, table.variables(), options.targetMap()).stream()
            .anyMatch(
                column ->
                    ColumnNames.TREATMENT.fits(column)
                        || table.isMarked(column, ColumnMark.INTERVENTION_STATUS))) {
      notes.add(
          WarningCode.NOT_OBSERVATIONAL.saying(
              "The data record interventions, so they were read as a table of experiments."));
      return new Source.Labelled(table, Words.id(SheetColumn.TARGET), List.of());
    }
    return source;
  }

  private List<Source> sources(
      Optional<Observations> first, List<String> wanted, List<Warning> notes) {
    List<Source> given =
        Stream.<Source>concat(
                first.stream().map(data -> new Source.Observed(withRowCount(data, notes))),
                experiments.stream())
            .toList();
    List<Source> pooled =
        CellTables.pooled(
            given,
            Stream.concat(wanted.stream(), options.named(Role.VARIABLE).stream()).toList(),
            notes);
    return sheet.map(own -> own.joined(pooled, notes)).orElse(pooled);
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
