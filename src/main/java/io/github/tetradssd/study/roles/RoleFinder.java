package io.github.tetradssd.study.roles;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.ColumnRoles.Entry;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides each column's role, for every command and interface. The first of these that applies
 * decides: the user's settings, the columns that say what was done, the graph or the targets, a
 * name whose values agree with it, and the values alone. Any other column of the first table is a
 * variable.
 */
@Internal
public final class RoleFinder {
  /** The reason for a role that the user gave. */
  static final String CHOSEN = "you named it";

  /** The reason why the columns of a sample sheet are no variables. */
  static final String DESCRIBES = "it describes the samples";

  /**
   * Labels stand at the sides of a table, so in a large one only so many columns at each side are
   * examined.
   */
  private static final int SIDE = 20;

  private final List<StudyPart> parts;
  private final List<String> candidates;
  private final boolean graphIsGiven;
  private final TableOptions options;
  private final List<String> columns;
  private final Map<String, List<Entry>> roles = new HashMap<>();
  private final Map<String, Set<ColumnNames>> kinds = new HashMap<>();
  private final List<String> modalities = new ArrayList<>();
  private final Map<List<Origin>, StudyTable> tables = new HashMap<>();

  /**
   * Decides the roles.
   *
   * @param parts each table's rows, with all its columns as values
   * @param targets the columns of those tables that say what was done
   * @param candidates the graph's variables if it is given, and else the first table's columns
   * @param notes receives the settings that had no effect
   */
  public RoleFinder(
      List<StudyPart> parts,
      List<TargetColumns> targets,
      List<String> candidates,
      boolean graphIsGiven,
      TableOptions options,
      List<Warning> notes) {
    this.parts = parts;
    this.candidates = candidates;
    this.graphIsGiven = graphIsGiven;
    this.options = options;
    columns =
        Stream.concat(
                parts.stream().flatMap(part -> part.values().variables().stream()),
                candidates.stream())
            .distinct()
            .toList();
    for (String name : graphIsGiven ? candidates : List.<String>of()) {
      add(Entry.evident(name, Role.VARIABLE, "it is in the graph"));
    }
    applySettings(notes);
    targets.stream().flatMap(own -> own.roles().stream()).forEach(this::giveIfOpen);
    Set<String> possible = new HashSet<>(candidates);
    StudyTable.of(parts, List.of()).handlings().stream()
        .flatMap(handling -> handling.targets().stream())
        .filter(possible::contains)
        .forEach(
            name -> giveIfOpen(Entry.evident(name, Role.VARIABLE, "an experiment aims at it")));
    open().forEach(name -> withoutGroups(name).ifPresent(this::add));
    findGroups();
    open().forEach(name -> add(rest(name, possible.contains(name))));
  }

  /** Returns the roles. */
  public ColumnRoles roles() {
    return new ColumnRoles(
        columns.stream().flatMap(name -> roles.getOrDefault(name, List.of()).stream()).toList());
  }

  /** Returns the raw counts among the variables, which only learning from all the rows scales. */
  public CountColumns counts() {
    return CountColumns.in(parts, roles(), options);
  }

  /** Returns the roles, with those of the columns that are about some counts. */
  public ColumnRoles roles(CountColumns counts) {
    return roles().with(counts.roles(options));
  }

  /** Returns the columns that tell several treatments of one target apart. */
  public List<String> modalities() {
    return modalities;
  }

  private void applySettings(List<Warning> notes) {
    NameMatcher present = new NameMatcher(columns, "the data");
    boolean experimentsMayFollow = parts.stream().allMatch(part -> part.origin().observational());
    options
        .columns()
        .forEach(
            (role, given) -> {
              if (given.size() > 1 && (role == Role.DEPTH || role == Role.FREQUENCY)) {
                throw new InputException(
                    TableOptions.option(role)
                        + " takes one column, not "
                        + Words.quoted(given)
                        + ".");
              }
              for (String name :
                  role == Role.TIME
                          || (graphIsGiven && (role == Role.COVARIATE || role == Role.DEPTH))
                      ? List.<String>of()
                      : options.named(role)) {
                if (present.find(name).isEmpty()
                    && experimentsMayFollow
                    && (graphIsGiven || role == Role.BATCH || role == Role.UNIT)) {
                  notes.add(
                      WarningCode.UNUSED_SETTING.saying(
                          TableOptions.option(role)
                              + " has no effect on the observations, which have no column "
                              + Words.quote(name)
                              + "."));
                } else {
                  choose(
                      present.require(name, TableOptions.option(role) + ": the column"),
                      role,
                      notes);
                }
              }
            });
  }

  /**
   * A column may be both a batch and a unit, as a donor is whose cells are pooled within each arm.
   */
  private void choose(String name, Role role, List<Warning> notes) {
    boolean inGraph = graphIsGiven && candidates.contains(name);
    if (inGraph && role == Role.IGNORED) {
      notes.add(
          WarningCode.UNUSED_SETTING.about(
              List.of(name),
              "--leave-out has no effect on " + Words.quote(name) + ", which is in the graph."));
    } else if (role == Role.IGNORED) {
      roles.put(name, List.of(Entry.evident(name, role, "you left it out")));
    } else if (role == Role.VARIABLE && graphIsGiven) {
      giveIfOpen(rest(name, false));
    } else if (!graphIsGiven && has(name, Role.VARIABLE)) {
      throw new InputException(
          "The column "
              + Words.quote(name)
              + " is named by both --keep and "
              + TableOptions.option(role)
              + ". Leave it out of one.");
    } else if (!has(name, role)) {
      add(Entry.evident(name, role, CHOSEN));
    }
  }

  /** Returns the roles that do not depend on how the rows are grouped. */
  private Optional<Entry> withoutGroups(String name) {
    Set<ColumnNames> own = kinds(name);
    if (own.contains(ColumnNames.FREQUENCY)
        && options.isDetected(Role.FREQUENCY)
        && roles().having(Role.FREQUENCY).isEmpty()
        && Frequencies.areIn(
            rowsWith(name),
            name,
            columns.stream().filter(other -> !has(other, Role.IGNORED)).toList())) {
      return Optional.of(
          Entry.guessed(
              name, Role.FREQUENCY, "it counts each combination of the other columns' values"));
    }
    if (own.contains(ColumnNames.SAMPLING_WEIGHT)
        && !(rowsWith(name).readable(name).orElse(null) instanceof Column.Categories)) {
      return Optional.of(
          Entry.guessed(
              name,
              Role.IGNORED,
              "it seems to hold sampling weights, which are not applied: the result describes the"
                  + " sample as it was drawn"));
    }
    return Optional.empty();
  }

  /**
   * Columns with usual names come first, from the fewest groups to the most, so that each is judged
   * within the batches that are known by then.
   */
  private void findGroups() {
    List<String> namedBatches = roles().having(Role.BATCH);
    Map<String, Column> labels = new LinkedHashMap<>();
    Stream.concat(namedBatches.stream(), open().stream().filter(this::isExamined))
        .forEach(
            name -> rowsWith(name).readable(name).ifPresent(column -> labels.put(name, column)));
    Map<String, Integer> groups = new HashMap<>();
    labels.forEach(
        (name, column) ->
            groups.put(
                name,
                kinds(name).isEmpty() && !namedBatches.contains(name)
                    ? Integer.MAX_VALUE
                    : Grouping.ofLabels(column).count()));
    List<String> batches = new ArrayList<>();
    for (String name :
        labels.keySet().stream().sorted(Comparator.comparing(groups::get)).toList()) {
      Column column = requireNonNull(labels.get(name));
      boolean hasUnits =
          roles.values().stream()
              .flatMap(List::stream)
              .anyMatch(entry -> entry.column().role() == Role.UNIT);
      if (!namedBatches.contains(name)) {
        amongGroups(name, column, batches)
            .map(entry -> permitted(entry, hasUnits))
            .ifPresent(this::add);
      } else if (!hasUnits
          && options.isDetected(Role.UNIT)
          && !rowsWith(name).origin(0).observational()
          && roles.getOrDefault(name, List.of()).size() == 1) {
        roles.put(
            name,
            List.of(
                new LabelRules(name, column, groups(rowsWith(name), name, batches))
                    .namedAsBatch()));
      }
      if (has(name, Role.BATCH)) {
        batches.add(name);
      }
    }
  }

  private Optional<Entry> amongGroups(String name, Column column, List<String> batches) {
    boolean labels =
        column.couldBeLabels()
            && IntStream.range(0, column.size()).anyMatch(row -> !column.isMissing(row));
    StudyTable observed = rowsWith(name, true);
    if (rowsWith(name) == observed
        && ColumnNames.namesGroups(name)
        && Grouping.ofLabels(column).count() == 1) {
      return Optional.of(Entry.evident(name, Role.IGNORED, "it has only one value"));
    }
    if (observed.rows() > 0) {
      Optional<Entry> role =
          observed
              .readable(name)
              .filter(own -> labels && own.couldBeLabels() && !kinds(name).isEmpty())
              .flatMap(
                  own ->
                      new LabelRules(name, own, groups(observed, name, batches))
                          .amongObservations());
      if (role.isEmpty() || rowsWith(name) == observed) {
        return role;
      }
    }
    StudyGroups study = groups(rowsWith(name), name, batches);
    if (!labels) {
      return oneSided(name, column, study);
    }
    LabelRules rules = new LabelRules(name, column, study);
    if (rules.splitsTreatments(isDescription(name))) {
      modalities.add(name);
      return Optional.of(
          Entry.guessed(name, Role.TARGET, "it tells several treatments of one target apart"));
    }
    return rules
        .byName()
        .or(() -> oneSided(name, column, study))
        .or(
            () ->
                kinds(name).contains(ColumnNames.TREATMENT) && column instanceof Column.Categories
                    ? Optional.of(
                        Entry.guessed(
                            name, Role.IGNORED, "its name says that it describes the treatment"))
                    : rules.looksLikeOutcome()
                            || (column instanceof Column.Categories
                                && !isDescription(name)
                                && isDiscreteStudy())
                        ? Optional.empty()
                        : rules.byValues(isDescription(name)));
  }

  private static Optional<Entry> oneSided(String name, Column column, StudyGroups study) {
    return Optional.of(
            Entry.guessed(name, Role.IGNORED, "only the controls fill it, or only the other rows"))
        .filter(entry -> study.fillsOneSide(column));
  }

  /** Where the user has named the batches or the units, no other column gets that role. */
  private Entry permitted(Entry entry, boolean hasUnits) {
    Role role = entry.column().role();
    String name = entry.column().name();
    boolean namedLikeBatches =
        kinds(name).contains(ColumnNames.BATCH) || kinds(name).contains(ColumnNames.OCCASION);
    boolean mayStandForUnits =
        !hasUnits && options.isDetected(Role.BATCH) && options.isDetected(Role.UNIT);
    if (role == Role.UNIT && namedLikeBatches && !mayStandForUnits) {
      return permitted(Entry.guessed(name, Role.BATCH, LabelRules.BATCH_NAME), hasUnits);
    }
    if ((role == Role.BATCH || role == Role.UNIT) && !options.isDetected(role)) {
      return Entry.evident(name, Role.IGNORED, TableOptions.option(role) + " does not name it");
    }
    if (role == Role.UNIT && hasUnits) {
      return Entry.guessed(name, Role.IGNORED, "another column names the units");
    }
    return role == Role.IGNORED && needsNoNotice(entry)
        ? new Entry(entry.column(), Optional.empty())
        : entry;
  }

  /**
   * Nobody expects a column outside the given graph to be used, nor a run sheet's own numbering.
   */
  private boolean needsNoNotice(Entry ignored) {
    String name = ignored.column().name();
    if (ignored.notice().equals(Optional.of(WarningCode.REPLICATES))) {
      return !options.isDetected(Role.UNIT);
    }
    return graphIsGiven
        || (kinds(name).equals(Set.of(ColumnNames.ID))
            && name.startsWith(SheetColumn.UNIT.plain()));
  }

  private Entry rest(String name, boolean possible) {
    if (graphIsGiven) {
      return Entry.evident(name, Role.IGNORED, "it is not in the graph");
    }
    if (isDescription(name)) {
      return Entry.guessed(name, Role.IGNORED, DESCRIBES);
    }
    if (kinds(name).contains(ColumnNames.GUIDE_CALL)
        && columns.stream().anyMatch(ColumnNames.GUIDE::fits)) {
      return Entry.guessed(name, Role.IGNORED, "it describes how the guides were called");
    }
    return possible
        ? Entry.evident(name, Role.VARIABLE, "nothing suggests another role")
        : Entry.guessed(name, Role.IGNORED, "the first table has no such column");
  }

  /** Text is then what the study measures, so it may follow the arms as any response does. */
  private boolean isDiscreteStudy() {
    List<Column> sampled =
        measurements("")
            .limit(2 * SIDE)
            .flatMap(name -> rowsWith(name).readable(name).stream())
            .toList();
    return 2 * sampled.stream().filter(Column.Categories.class::isInstance).count()
            >= sampled.size()
        || roles().having(Role.VARIABLE).stream()
            .limit(2 * SIDE)
            .anyMatch(
                name -> rowsWith(name).readable(name).orElse(null) instanceof Column.Categories);
  }

  private StudyGroups groups(StudyTable rows, String judged, List<String> batches) {
    Lazy<DataTable> measured =
        new Lazy<>(
            () -> {
              List<String> some =
                  measurements(judged)
                      .filter(rows::has)
                      .limit(2 * SIDE)
                      .filter(name -> rows.readable(name).isPresent())
                      .toList();
              List<String> fractions =
                  some.stream().filter(name -> !rows.column(name).couldBeLabels()).toList();
              return rows.values(fractions.isEmpty() ? some : fractions);
            });
    return new StudyGroups(
        rows,
        measured,
        batches.stream()
            .flatMap(name -> rows.readable(name).stream())
            .map(Grouping::ofLabels)
            .reduce(Grouping.whole(rows.rows()), Grouping::and));
  }

  /** Returns the columns that are variables or will probably become so, but for one. */
  private Stream<String> measurements(String judged) {
    return candidates.stream()
        .filter(name -> !name.equals(judged))
        .filter(
            name ->
                roles.containsKey(name)
                    ? has(name, Role.VARIABLE)
                    : kinds(name).isEmpty() && !isDescription(name));
  }

  private boolean isExamined(String name) {
    return !kinds(name).isEmpty()
        || isDescription(name)
        || parts.stream()
            .anyMatch(part -> !part.origin().observational() && isAtSide(part.values(), name));
  }

  private static boolean isAtSide(DataTable table, String name) {
    List<String> all = table.variables();
    return all.subList(0, Math.min(SIDE, all.size())).contains(name)
        || all.subList(Math.max(0, all.size() - SIDE), all.size()).contains(name);
  }

  private boolean isDescription(String name) {
    return kinds(name).contains(ColumnNames.METADATA)
        || parts.stream().anyMatch(part -> part.values().isMarked(name, ColumnMark.DESCRIPTION));
  }

  /** Returns the experiments' rows that have a column, or else the observations that have it. */
  private StudyTable rowsWith(String name) {
    StudyTable experiments = rowsWith(name, false);
    return experiments.rows() > 0 ? experiments : rowsWith(name, true);
  }

  private StudyTable rowsWith(String name, boolean observed) {
    List<StudyPart> own =
        parts.stream()
            .filter(part -> part.origin().observational() == observed && part.values().has(name))
            .toList();
    return tables.computeIfAbsent(
        own.stream().map(StudyPart::origin).toList(), key -> StudyTable.of(own, List.of()));
  }

  private List<String> open() {
    return columns.stream().filter(name -> !roles.containsKey(name)).toList();
  }

  private Set<ColumnNames> kinds(String name) {
    return kinds.computeIfAbsent(name, ColumnNames::of);
  }

  private boolean has(String name, Role role) {
    return roles.getOrDefault(name, List.of()).stream()
        .anyMatch(entry -> entry.column().role() == role);
  }

  private void giveIfOpen(Entry entry) {
    roles.putIfAbsent(entry.column().name(), List.of(entry));
  }

  private void add(Entry entry) {
    roles.merge(
        entry.column().name(),
        List.of(entry),
        (before, more) -> Stream.concat(before.stream(), more.stream()).toList());
  }
}
