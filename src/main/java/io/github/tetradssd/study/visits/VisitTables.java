package io.github.tetradssd.study.visits;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables with a row for each visit of each unit. It makes one row of each unit, with a variable for
 * each measurement and visit. A visit that was missed leaves empty cells.
 */
@Internal
public final class VisitTables {
  /** More times than this are a series, unless the user names the column. */
  private static final int MOST_DETECTED = 12;

  private static final int MOST_VISITS = 100;

  private final TableOptions options;
  private final String unit;
  private final String time;
  private final List<DataTable> tables;
  private final List<String> visits;
  private final Map<String, List<String>> measuredAt = new HashMap<>();

  private VisitTables(List<DataTable> all, String unit, String time, TableOptions options) {
    this.options = options;
    this.unit = unit;
    this.time = time;
    tables = all.stream().filter(this::isLong).toList();
    visits =
        VisitNames.inOrder(
            tables.stream()
                .flatMap(table -> table.column(time).texts().stream())
                .filter(label -> !label.isEmpty())
                .toList());
  }

  /**
   * Returns the visits of a study's tables, if the user named them or the columns' names and values
   * agree on them.
   *
   * @param targets the names that the user gave for the column of targets
   */
  public static Optional<VisitTables> in(
      List<DataTable> all, List<String> targets, TableOptions options) {
    List<String> columns =
        all.stream().flatMap(table -> table.variables().stream()).distinct().toList();
    boolean named = !options.named(Role.TIME).isEmpty();
    List<String> times = candidates(columns, Role.TIME, ColumnNames.VISIT, options);
    List<String> units =
        times.isEmpty() ? List.of() : candidates(columns, Role.UNIT, ColumnNames.ID, options);
    String problem = "no column names the units. Give it with --unit-column";
    for (String time : times) {
      for (String unit : units) {
        VisitTables found = new VisitTables(all, unit, time, options);
        Optional<String> own = found.problem(targets);
        if (own.isEmpty() && (named || found.looksLikeVisits())) {
          return Optional.of(found);
        }
        problem = own.orElse(problem);
      }
    }
    if (named) {
      throw new InputException(
          "The visits under " + Words.quoted(times) + " cannot be read, since " + problem + ".");
    }
    return Optional.empty();
  }

  private static List<String> candidates(
      List<String> columns, Role role, ColumnNames usual, TableOptions options) {
    if (options.isDetected(role)) {
      return columns.stream()
          .filter(name -> usual.fits(name) && namedRole(name, options).isEmpty())
          .toList();
    }
    NameMatcher names = new NameMatcher(columns, "the data");
    if (role == Role.TIME && options.named(role).size() > 1) {
      throw new InputException(
          "--time-column takes one column, not " + Words.quoted(options.named(role)) + ".");
    }
    return options.named(role).stream()
        .flatMap(
            name ->
                role == Role.TIME
                    ? Stream.of(names.require(name, "--time-column: the column"))
                    : names.find(name).stream())
        .toList();
  }

  private static Optional<Role> namedRole(String column, TableOptions options) {
    return options.columns().keySet().stream()
        .filter(
            role ->
                options.named(role).stream()
                    .anyMatch(
                        name -> NameMatcher.simplify(name).equals(NameMatcher.simplify(column))))
        .findFirst();
  }

  private boolean isLong(DataTable table) {
    return !unit.equals(time)
        && Stream.of(unit, time)
            .allMatch(name -> table.has(name) && table.readable(name).isPresent());
  }

  /** Returns why the tables cannot be made wide, as a clause that also says what to do. */
  private Optional<String> problem(List<String> targets) {
    if (tables.isEmpty()) {
      return Optional.of("no table has both that column and " + Words.quote(unit));
    } else if (visits.size() > MOST_VISITS) {
      return Optional.of(
          "there are "
              + Words.whole(visits.size())
              + " different times. So many form a series, which the method does not model. Group"
              + " them into a few visits");
    }
    for (DataTable table : tables) {
      for (int row = 0; row < table.rows(); row++) {
        if (table.column(unit).isMissing(row) || table.column(time).isMissing(row)) {
          return Optional.of(
              table.place(row, "the data")
                  + " has no unit or no visit. Fill it in, or remove the row");
        }
      }
      for (String name : table.variables()) {
        if ((namesArms(name, table, targets)
                || namedRole(name, options).equals(Optional.of(Role.BATCH)))
            && varies(name, table)) {
          return Optional.of(
              Words.quote(name)
                  + " changes between the visits of one "
                  + Words.quote(unit)
                  + ". Each unit must keep one arm and one batch, and have an ID of its own");
        }
      }
    }
    return Optional.empty();
  }

  /** A name such as drug_level also fits a measurement, so a usual name counts only over labels. */
  private static boolean namesArms(String name, DataTable table, List<String> targets) {
    return targets.stream().anyMatch(name::equalsIgnoreCase)
        || ((ColumnNames.TREATMENT.fits(name) || ColumnNames.ARM.fits(name))
            && table
                .readable(name)
                .filter(
                    column -> column.couldBeLabels() && Grouping.ofLabels(column).shared() > 0.9)
                .isPresent());
  }

  /**
   * Most units must come back, to a few visits that they share. A sample that is measured on
   * several days is no such unit.
   */
  private boolean looksLikeVisits() {
    return visits.size() <= MOST_DETECTED
        && !(ColumnNames.OCCASION.fits(time) && ColumnNames.SAMPLE.fits(unit))
        && tables.stream()
            .allMatch(
                table -> {
                  Grouping units = Grouping.ofLabels(table.column(unit));
                  return units.count() > visits.size()
                      && units.shared() > 0.5
                      && units.and(Grouping.ofLabels(table.column(time))).count()
                          > Math.max(
                              units.count(),
                              options.isDetected(Role.UNIT) ? 0.95 * table.rows() : 0);
                });
  }

  /**
   * Returns a table with one row for each unit, or as it is if it has no visits. Repeats of one
   * visit are averaged.
   */
  public DataTable widened(DataTable table) {
    if (!isLong(table)) {
      return table;
    }
    List<int[]> units = Grouping.ofLabels(table.column(unit)).members();
    List<String> times = table.column(time).texts();
    Map<String, Supplier<Column>> wide = new LinkedHashMap<>();
    for (String name : table.variables()) {
      if (!name.equals(time)
          && !name.equals(unit)
          && !describesVisits(name)
          && visitsOf(name).isEmpty()) {
        wide.put(name, () -> first(table.column(name), units));
      }
    }
    for (String visit : visits) {
      List<int[]> rows =
          units.stream()
              .map(own -> Arrays.stream(own).filter(row -> times.get(row).equals(visit)).toArray())
              .toList();
      table.variables().stream()
          .filter(name -> visitsOf(name).contains(visit))
          .forEach(
              name -> wide.put(name + VisitNames.AT + visit, () -> at(table.column(name), rows)));
    }
    return DataTable.lazy(wide, units.size())
        .placedBy(row -> table.place(units.get(row)[0], "the data") + " with its other visits");
  }

  /**
   * Returns the options for the wide tables, which no longer have the columns that this class has
   * dealt with.
   */
  public TableOptions optionsLeft() {
    Map<Role, List<String>> left = new EnumMap<>(Role.class);
    left.putAll(options.columns());
    left.remove(Role.TIME);
    left.put(
        Role.UNIT,
        options.named(Role.UNIT).stream()
            .filter(name -> !NameMatcher.simplify(name).equals(NameMatcher.simplify(unit)))
            .toList());
    left.put(
        Role.VARIABLE, options.named(Role.VARIABLE).stream().flatMap(this::wideNames).toList());
    return options.with(left);
  }

  private Stream<String> wideNames(String given) {
    return new NameMatcher(columns().toList(), "")
        .find(given)
        .filter(name -> !visitsOf(name).isEmpty())
        .map(name -> visitsOf(name).stream().map(visit -> name + VisitNames.AT + visit))
        .orElse(Stream.of(given));
  }

  /** Returns the roles of those columns. */
  public List<ColumnRoles.Entry> roles() {
    String reason = "each of its units has a row for each visit";
    return Stream.concat(
            Stream.of(
                options.isDetected(Role.UNIT)
                    ? ColumnRoles.Entry.guessed(unit, Role.UNIT, reason)
                    : ColumnRoles.Entry.evident(unit, Role.UNIT, "you named it"),
                options.isDetected(Role.TIME)
                    ? ColumnRoles.Entry.guessed(
                        time, Role.TIME, "the same units come back at each of its values")
                    : ColumnRoles.Entry.evident(time, Role.TIME, "you named it")),
            columns()
                .filter(this::describesVisits)
                .map(
                    name ->
                        ColumnRoles.Entry.guessed(name, Role.IGNORED, "it describes each visit")))
        .toList();
  }

  private Stream<String> columns() {
    return tables.stream().flatMap(table -> table.variables().stream()).distinct();
  }

  /**
   * Returns whether a column is a date, a plate or the like, which differs between a unit's visits.
   */
  private boolean describesVisits(String name) {
    return !name.equals(unit)
        && !name.equals(time)
        && namedRole(name, options).isEmpty()
        && (ColumnNames.namesGroups(name)
            || ColumnNames.VISIT.fits(name)
            || ColumnNames.METADATA.fits(name)
            || name.toLowerCase(Locale.ROOT).endsWith("date"))
        && tables.stream().anyMatch(table -> varies(name, table));
  }

  /**
   * Returns the visits at which a column was measured, or none if it describes the unit as a whole.
   * A covariate counts by its first value.
   */
  private List<String> visitsOf(String name) {
    return measuredAt.computeIfAbsent(
        name,
        key -> {
          if (name.equals(unit)
              || name.equals(time)
              || describesVisits(name)
              || namedRole(name, options).filter(role -> role != Role.VARIABLE).isPresent()) {
            return List.of();
          }
          Set<String> filled = new HashSet<>();
          for (DataTable table : tables) {
            Optional<Column> column = table.has(name) ? table.readable(name) : Optional.empty();
            column.ifPresent(
                own ->
                    IntStream.range(0, own.size())
                        .filter(row -> !own.isMissing(row))
                        .forEach(row -> filled.add(table.column(time).text(row))));
          }
          boolean onceLater = filled.size() == 1 && !filled.contains(visits.get(0));
          return onceLater || tables.stream().anyMatch(table -> varies(name, table))
              ? visits.stream().filter(filled::contains).toList()
              : List.of();
        });
  }

  private boolean varies(String name, DataTable table) {
    Optional<Column> column = table.has(name) ? table.readable(name) : Optional.empty();
    return column.isPresent()
        && Grouping.ofLabels(table.column(unit)).members().stream()
            .anyMatch(
                rows ->
                    Arrays.stream(rows)
                            .mapToObj(column.get()::text)
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .count()
                        > 1);
  }

  private static Column first(Column column, List<int[]> units) {
    return column.select(
        units.stream()
            .mapToInt(
                rows ->
                    Arrays.stream(rows)
                        .filter(row -> !column.isMissing(row))
                        .findFirst()
                        .orElse(rows[0]))
            .toArray());
  }

  /** A unit with no row at the visit takes an empty one from the end. */
  private static Column at(Column column, List<int[]> rows) {
    Column empty =
        column instanceof Column.Numbers
            ? new Column.Numbers(new double[] {Double.NaN})
            : new Column.Categories(List.of(""));
    return Column.concat(List.of(column, empty))
        .merge(rows.stream().map(own -> own.length > 0 ? own : new int[] {column.size()}).toList());
  }
}
