package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The role of every column of a study. A column has one role, unless the user gave it two.
 *
 * @param entries the roles, in the order of the columns
 */
@Internal
public record ColumnRoles(List<Entry> entries) {
  /** The note names at most this many columns for one reason. The JSON has them all. */
  private static final int MOST_NAMED = 30;

  /**
   * One column's role.
   *
   * @param column the role and its reason
   * @param notice the code under which the user is told of it, unless it was the user's own choice
   *     or goes without saying
   */
  public record Entry(ColumnRole column, Optional<WarningCode> notice) {
    /** Returns a role that the user need not be told of. */
    public static Entry evident(String name, Role role, String reason) {
      return new Entry(new ColumnRole(name, role, reason), Optional.empty());
    }

    /** Returns a role that the user should check. */
    public static Entry guessed(String name, Role role, String reason) {
      return new Entry(
          new ColumnRole(name, role, reason),
          Optional.of(
              switch (role) {
                case BATCH -> WarningCode.BATCHES;
                case UNIT -> WarningCode.REPLICATES;
                case TIME -> WarningCode.VISITS;
                case IGNORED -> WarningCode.COLUMN_LEFT_OUT;
                default -> WarningCode.FILE_NOTE;
              }));
    }
  }

  /** Returns the roles as a result states them. */
  public List<ColumnRole> list() {
    return entries.stream().map(Entry::column).toList();
  }

  /** Returns the columns that have a role. */
  public List<String> having(Role role) {
    return entries.stream()
        .filter(each -> each.column.role() == role)
        .map(each -> each.column.name())
        .toList();
  }

  /** Returns these roles with those of some columns replaced. */
  public ColumnRoles with(Collection<Entry> changed) {
    Map<String, Entry> byName = new HashMap<>();
    changed.forEach(entry -> byName.put(entry.column.name(), entry));
    return new ColumnRoles(
        entries.stream().map(entry -> byName.getOrDefault(entry.column.name(), entry)).toList());
  }

  /** Returns these roles after those of some further columns. */
  public ColumnRoles following(List<Entry> first) {
    return new ColumnRoles(Stream.concat(first.stream(), entries.stream()).toList());
  }

  /**
   * Returns some warnings followed by the note, if any role was guessed. Scripts look for warnings
   * by their codes, so the note is listed once under each code that applies. It is shown only once.
   */
  public List<Warning> after(List<Warning> others) {
    Map<WarningCode, List<String>> guessed = new EnumMap<>(WarningCode.class);
    for (Entry entry : entries) {
      entry.notice.ifPresent(
          code -> guessed.computeIfAbsent(code, key -> new ArrayList<>()).add(entry.column.name()));
    }
    String note = guessed.isEmpty() ? "" : note();
    return Stream.concat(
            others.stream(),
            guessed.entrySet().stream().map(each -> each.getKey().about(each.getValue(), note)))
        .toList();
  }

  /** Returns the sentences that name each column that is not a variable, or none if all are. */
  public String note() {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    list().stream()
        .filter(column -> column.role() != Role.VARIABLE)
        .sorted(Comparator.comparing(ColumnRole::role))
        .forEach(
            column ->
                alike
                    .computeIfAbsent(predicate(column), key -> new ArrayList<>())
                    .add(Words.quote(column.name())));
    StringBuilder note = new StringBuilder();
    alike.forEach(
        (predicate, names) -> {
          note.append("The column ").append(names.get(0)).append(predicate);
          if (names.size() > 1) {
            note.append(" The same holds for ")
                .append(Words.list(names.subList(1, names.size()), MOST_NAMED))
                .append('.');
          }
          note.append(' ');
        });
    return alike.isEmpty() ? "" : note + "To make a column a variable, name it with --keep.";
  }

  private static String predicate(ColumnRole column) {
    return switch (column.role()) {
          case TARGET -> " says what was done to each row (--target-column)";
          case DOSE -> " holds the doses";
          case TIME -> " names the visits (--time-column)";
          case BATCH -> " names the batches within which rows are compared (--batch-column)";
          case UNIT -> " names units whose rows count as one (--unit-column)";
          case COVARIATE -> " is adjusted for (--covariates)";
          case DEPTH -> " holds each row's total count (--depth-column)";
          case FREQUENCY -> " holds each row's frequency (--frequency-column)";
          case IGNORED, VARIABLE -> " is " + Words.id(column.role());
        }
        + ", since "
        + column.reason()
        + ".";
  }
}
