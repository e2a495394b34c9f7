package io.github.tetradssd.study.reading;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.RoleFinder;
import io.github.tetradssd.study.visits.VisitTables;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a study's sources, has their columns' roles decided, and arranges each table by those
 * roles.
 */
final class StudyReader {
  private final TableOptions options;
  private final List<Warning> notes;
  private final List<StudyTable.Matrix> matrices = new ArrayList<>();
  private final List<StudyPart> whole = new ArrayList<>();
  private final RoleFinder finder;
  private List<ColumnRoles.Entry> visitRoles = List.of();

  /**
   * Reads the sources.
   *
   * @param graph the graph's variables, if there is one
   * @param leading the source whose columns are otherwise the variables
   * @param notes receives what was assumed or left out
   */
  StudyReader(
      List<Source> sources,
      Optional<List<String>> graph,
      Source leading,
      TableOptions options,
      List<Warning> notes) {
    this.options = options;
    this.notes = notes;
    List<String> names = graph.orElseGet(leading.data()::variables);
    NameMatcher known =
        new NameMatcher(
            graph.isPresent() || leading instanceof Source.Observed
                ? names
                : options.named(Role.VARIABLE),
            "");
    Predicate<String> isVariable = column -> known.find(column).isPresent();
    List<SourceTable> tables = new ArrayList<>();
    for (Source source : sources) {
      Origin origin =
          new Origin(
              tables.size(),
              source.description(),
              source instanceof Source.Observed,
              !(source.data() instanceof DataTable));
      tables.add(new SourceTable(source, origin, names, isVariable, options.targetMap(), notes));
    }
    Handlings handlings = new Handlings(tables, options.treatments().spelledAs(names));
    Map<String, String> spellings = new HashMap<>();
    for (SourceTable table : tables) {
      if (table.hasRows()) {
        whole.add(
            table.toPart(
                label -> handlings.of(table, label),
                column -> spellings.computeIfAbsent(NameMatcher.simplify(column), first -> column),
                name ->
                    options.holdsLabels(name)
                        || (ColumnNames.namesGroups(name)
                            && !graph.orElse(List.of()).contains(name))));
      } else {
        matrices.add(table.toMatrix(handlings.of(table, table.labels().get(0))));
      }
    }
    if (!matrices.isEmpty() && options.transform() == Transform.LOG) {
      throw new InputException("--transform needs the rows themselves, not a covariance matrix.");
    }
    finder =
        new RoleFinder(
            whole,
            tables.stream().flatMap(table -> table.targets().stream()).toList(),
            names,
            graph.isPresent(),
            options,
            notes);
  }

  /**
   * Reads the sources of a study that has no graph. Any table of visits is first given one row for
   * each unit.
   */
  static StudyReader toLearn(List<Source> given, TableOptions options, List<Warning> notes) {
    Optional<VisitTables> visits =
        VisitTables.in(
            given.stream()
                .map(Source::data)
                .filter(DataTable.class::isInstance)
                .map(DataTable.class::cast)
                .toList(),
            given.stream()
                .filter(Source.Labelled.class::isInstance)
                .map(source -> ((Source.Labelled) source).targetColumn())
                .toList(),
            options);
    List<Source> sources =
        given.stream()
            .map(
                source ->
                    visits.isPresent() && source.data() instanceof DataTable table
                        ? source.with(visits.get().widened(table))
                        : source)
            .toList();
    Source leading =
        sources.stream()
            .filter(Source.Observed.class::isInstance)
            .findFirst()
            .orElse(sources.get(0));
    StudyReader reader =
        new StudyReader(
            sources,
            Optional.empty(),
            leading,
            visits.map(VisitTables::optionsLeft).orElse(options),
            notes);
    reader.visitRoles = visits.map(VisitTables::roles).orElse(List.of());
    return reader;
  }

  /** Returns the roles of the columns that a table of visits lost when it was made wide. */
  List<ColumnRoles.Entry> visitRoles() {
    return visitRoles;
  }

  RoleFinder finder() {
    return finder;
  }

  /** Returns the sources that were given as covariance matrices. */
  List<StudyTable.Matrix> matrices() {
    return matrices;
  }

  /**
   * Returns each table's rows, with their batches and units, and with the values of some columns.
   */
  List<StudyPart> parts(ColumnRoles roles, List<String> kept) {
    List<StudyPart> parts = new ArrayList<>();
    Set<String> leftOut =
        options.named(Role.IGNORED).stream().map(NameMatcher::simplify).collect(Collectors.toSet());
    List<String> unused =
        roles.having(Role.IGNORED).stream()
            .filter(name -> !leftOut.contains(NameMatcher.simplify(name)))
            .toList();
    List<String> batches =
        roles.having(Role.BATCH).stream()
            .sorted(Comparator.comparing(NameMatcher::simplify))
            .toList();
    for (StudyPart given : whole) {
      StudyPart part = repeated(given, roles.having(Role.FREQUENCY));
      DataTable table = part.values();
      List<String> batch = labels(table, sharedWithControls(batches, table));
      List<String> unit = labels(table, roles.having(Role.UNIT));
      List<String> modality = labels(table, finder.modalities());
      Map<Handling, Map<String, Handling>> split = new IdentityHashMap<>();
      List<RowRecord> records = new ArrayList<>(table.rows());
      for (int row = 0; row < table.rows(); row++) {
        RowRecord own = part.records().get(row);
        Handling handling = own.handling();
        records.add(
            new RowRecord(
                modality.get(row).isEmpty() || handling.isUntreated()
                    ? handling
                    : split
                        .computeIfAbsent(handling, key -> new HashMap<>())
                        .computeIfAbsent(modality.get(row), handling::qualified),
                batch.get(row).toLowerCase(Locale.ROOT),
                unit.get(row),
                own.guide()));
      }
      parts.add(
          new StudyPart(
              part.origin(),
              table.only(kept.stream().filter(table::has).toList()),
              table.only(unused.stream().filter(table::has).toList()),
              records));
    }
    return parts;
  }

  /**
   * Separate files of controls can be compared batch by batch only on the columns that all files
   * have.
   */
  private List<String> sharedWithControls(List<String> batches, DataTable table) {
    List<StudyPart> experiments =
        whole.stream()
            .filter(
                part ->
                    !part.origin().observational() && batches.stream().anyMatch(part.values()::has))
            .toList();
    List<String> shared =
        batches.stream()
            .filter(
                name ->
                    table.has(name)
                        && experiments.stream().allMatch(part -> part.values().has(name)))
            .toList();
    boolean separateControls =
        experiments.stream()
            .anyMatch(
                part -> part.records().stream().allMatch(row -> row.handling().isUntreated()));
    return separateControls && !shared.isEmpty() ? shared : batches;
  }

  /**
   * Returns each row's labels in those of some columns that a table has, as one name. It is empty
   * if any of them is.
   */
  private static List<String> labels(DataTable table, List<String> columns) {
    return columns.stream()
        .filter(table::has)
        .map(column -> table.column(column).texts())
        .reduce(
            (a, b) ->
                IntStream.range(0, a.size())
                    .mapToObj(
                        row ->
                            a.get(row).isEmpty() || b.get(row).isEmpty()
                                ? ""
                                : a.get(row) + "/" + b.get(row))
                    .toList())
        .orElse(Collections.nCopies(table.rows(), ""));
  }

  /** Repeats each row of a table of frequencies as often as it says. */
  private static StudyPart repeated(StudyPart part, List<String> frequencies) {
    Optional<String> name = frequencies.stream().filter(part.values()::has).findFirst();
    if (name.isEmpty()) {
      return part;
    }
    List<String> counts = part.values().column(name.get()).texts();
    for (int row = 0; row < counts.size(); row++) {
      if (!counts.get(row).matches("\\d{1,15}(\\.0)?")) {
        throw new InputException(
            "The frequency under "
                + Words.quote(name.get())
                + " must be a whole number of at least 0, but in "
                + part.place(row)
                + " it is "
                + Words.quote(counts.get(row))
                + ". Correct it, or name another column with --frequency-column.");
      }
    }
    if (counts.stream().mapToDouble(Double::parseDouble).sum() > Limits.ROWS) {
      throw new InputException(
          "The frequencies under "
              + Words.quote(name.get())
              + " add up to more than "
              + Words.count(Limits.ROWS, "row")
              + ", which is the limit. If the column is a measurement, name it with --keep.");
    }
    StudyPart rows =
        part.select(
            IntStream.range(0, counts.size())
                .flatMap(
                    row ->
                        IntStream.generate(() -> row)
                            .limit((long) Double.parseDouble(counts.get(row))))
                .toArray());
    Origin origin = part.origin();
    return new StudyPart(
        new Origin(origin.number(), origin.description(), origin.observational(), true),
        rows.values(),
        rows.others(),
        rows.records());
  }
}
