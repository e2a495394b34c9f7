package io.github.tetradssd.study.roles;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles.Entry;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns of a table of experiments that say what was done to each row. */
@Internal
public final class TargetColumns {
  private static final String USUAL = Words.id(SheetColumn.TARGET);

  /** So many of a column's labels are read to see whether it names targets. */
  private static final int MOST_LABELS = 5_000;

  private final DataTable table;
  private final NameMatcher columns;
  private final Predicate<String> isVariable;
  private final StatusColumns statuses;
  private final Optional<String> target;
  private final List<Entry> roles = new ArrayList<>();

  /**
   * Finds the columns.
   *
   * @param asked the column of targets that the user named, or else "target"
   * @param labels reads the labels, and knows those that the user gave for controls
   * @param isVariable tells the columns that are known to be variables
   */
  public TargetColumns(
      DataTable table, String asked, TargetLabels labels, Predicate<String> isVariable) {
    this.table = table;
    this.isVariable = isVariable;
    columns = new NameMatcher(table.variables(), "the experiments' data");
    statuses = new StatusColumns(table, labels);
    Optional<String> named =
        asked.equals(USUAL)
            ? columns
                .find(SheetColumn.TARGET.apart())
                .or(() -> columns.find(USUAL).filter(name -> !isMeasured(name)))
            : columns.find(asked);
    if (named.isPresent()) {
      target = named;
      roles.add(
          Entry.evident(
              named.get(),
              Role.TARGET,
              asked.equals(USUAL) ? "that is its usual name" : RoleFinder.CHOSEN));
    } else if (!statuses.inUse().isEmpty()) {
      target = Optional.empty();
    } else {
      target = Optional.of(search(asked, labels));
      roles.add(
          Entry.guessed(target.get(), Role.TARGET, "it holds the labels of targets or controls"));
    }
    for (String name : statuses.columns()) {
      Role role = statuses.values().containsValue(name) ? Role.DOSE : Role.TARGET;
      String reason = "it is one of Tetrad's status columns and value columns";
      roles.add(
          target.isEmpty() ? Entry.guessed(name, role, reason) : Entry.evident(name, role, reason));
    }
    arm()
        .ifPresent(
            name -> roles.add(Entry.evident(name, Role.TARGET, "it is a run sheet's own column")));
    setTo()
        .ifPresent(
            name -> roles.add(Entry.evident(name, Role.DOSE, "it is a run sheet's own column")));
    guide()
        .ifPresent(
            name ->
                roles.add(Entry.evident(name, Role.TARGET, "its name is a usual one for guides")));
  }

  private String search(String asked, TargetLabels labels) {
    if (!asked.equals(USUAL)) {
      throw columns.missing(asked, "The target column");
    }
    return in(table, isVariable, labels).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    columns
                            .find(USUAL)
                            .map(
                                name ->
                                    "The target column " + Words.quote(name) + " holds numbers.")
                            .orElseGet(
                                () -> columns.missing(USUAL, "The target column").getMessage())
                        + " Name the column that says what was done to each row with"
                        + " --target-column."));
  }

  /**
   * Returns the columns that could be a table's column of targets, the likeliest first. Their
   * labels name variables, or one of them is that of the controls.
   */
  public static List<String> in(
      DataTable table, Predicate<String> isVariable, TargetLabels labels) {
    List<String> ofControls = new ArrayList<>();
    for (String name : table.variables()) {
      boolean suggestive = suggestsTargets(name);
      if ((suggestive || table.isSmall())
          && !isVariable.test(name)
          && table
              .readable(name)
              .filter(
                  column ->
                      column instanceof Column.Categories || (suggestive && hasFewValues(column)))
              .map(column -> column.texts().stream().distinct().limit(MOST_LABELS).toList())
              .filter(
                  written ->
                      written.stream().anyMatch(labels::isControl)
                          || (suggestive && !labels.usualControls(written).isEmpty()))
              .isPresent()) {
        ofControls.add(name);
      }
    }
    ofControls.sort(
        Comparator.comparing(
                (String name) ->
                    table.column(name).texts().stream()
                        .distinct()
                        .limit(MOST_LABELS)
                        .noneMatch(labels::isControl))
            .thenComparing(name -> !suggestsTargets(name)));
    return Stream.concat(namingTargets(table, isVariable, labels).stream(), ofControls.stream())
        .distinct()
        .toList();
  }

  /**
   * Returns the column of text whose name says that it records what was done to each row. A column
   * of arms must also have a usual label for controls.
   */
  public static Optional<String> called(DataTable table) {
    return table.variables().stream()
        .filter(
            name ->
                suggestsTargets(name)
                    && table.readable(name).orElse(null) instanceof Column.Categories labels
                    && (ColumnNames.TREATMENT.fits(name)
                        || labels.levels().stream().anyMatch(TargetLabels::suggestsControls)))
        .min(
            Comparator.comparing((String name) -> !name.equalsIgnoreCase(USUAL))
                .thenComparing(name -> !ColumnNames.TREATMENT.fits(name)));
  }

  private static boolean suggestsTargets(String name) {
    return ColumnNames.TREATMENT.fits(name) || ColumnNames.ARM.fits(name);
  }

  /** Returns the columns whose labels name variables. Those that are called so come first. */
  public static List<String> namingTargets(
      DataTable table, Predicate<String> isVariable, TargetLabels labels) {
    List<String> called = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (String name : table.variables()) {
      boolean suggestive =
          (!isVariable.test(name) || name.equalsIgnoreCase(USUAL))
              && ColumnNames.TREATMENT.fits(name);
      // Groups called A and B are common, so a short name counts only under a telling heading.
      if ((suggestive || table.isSmall())
          && table.readable(name).orElse(null) instanceof Column.Categories column
          && column.levels().stream()
              .limit(MOST_LABELS)
              .map(labels::of)
              .filter(meaning -> meaning.kind() == TargetLabels.Kind.TARGETS)
              .flatMap(meaning -> meaning.targets().stream())
              .anyMatch(target -> (suggestive || target.length() > 2) && !target.equals(name))) {
        (suggestive ? called : others).add(name);
      }
    }
    called.addAll(others);
    return called;
  }

  /** Returns the columns in which a table that should hold observations records interventions. */
  public static List<String> amongObservations(
      DataTable table, Collection<String> variables, Map<String, String> targetMap) {
    TargetLabels labels = new TargetLabels(variables, targetMap, List.of());
    return Stream.concat(
            new StatusColumns(table, labels).inUse().stream(),
            namingTargets(table, Set.copyOf(variables)::contains, labels).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns each row's label as it was written. */
  public List<String> written() {
    if (target.isEmpty()) {
      return statuses.labels();
    }
    List<String> written = table.column(target.get()).texts();
    if (written.stream().allMatch(String::isEmpty)) {
      throw new InputException(
          "The target column "
              + Words.quote(target.get())
              + " is empty. It must hold, for each row, the name of the variable intervened on.");
    }
    return written;
  }

  /** Returns a run sheet's column of arms. A column of measurements may be called "arm" too. */
  public Optional<String> arm() {
    return ofSheet(SheetColumn.ARM)
        .filter(
            name ->
                setTo().isPresent()
                    || table
                        .readable(name)
                        .filter(
                            column ->
                                column.texts().stream().distinct().allMatch(String::isEmpty)
                                    || column.texts().stream()
                                        .distinct()
                                        .anyMatch(SheetColumn::isArm))
                        .isPresent());
  }

  /** Returns a run sheet's column of doses. */
  public Optional<String> setTo() {
    return ofSheet(SheetColumn.SET_TO);
  }

  /** Returns the column of guides, if there is one beside the column of targets. */
  public Optional<String> guide() {
    return table.variables().stream()
        .filter(
            name ->
                ColumnNames.GUIDE.fits(name)
                    && !isVariable.test(name)
                    && !target.equals(Optional.of(name)))
        .filter(name -> table.readable(name).filter(Column::couldBeLabels).isPresent())
        .findFirst();
  }

  /** Returns Tetrad's column of values for each intervention that has one, by its label. */
  public Map<String, String> values() {
    return statuses.values();
  }

  List<Entry> roles() {
    return roles;
  }

  private Optional<String> ofSheet(SheetColumn kind) {
    return columns
        .find(kind.apart())
        .or(() -> columns.find(kind.plain()).filter(isVariable.negate()))
        .filter(name -> !target.equals(Optional.of(name)));
  }

  private boolean isMeasured(String name) {
    return table
        .readable(name)
        .filter(column -> column instanceof Column.Numbers && !hasFewValues(column))
        .isPresent();
  }

  /** Numbers can name the arms of a trial. */
  private static boolean hasFewValues(Column column) {
    return column.couldBeLabels()
        && column.texts().stream().distinct().count()
            <= Math.max(2, Math.min(12, column.size() / 4));
  }
}
