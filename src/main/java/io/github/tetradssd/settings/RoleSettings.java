package io.github.tetradssd.settings;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRole.Role;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The settings by which the user gives columns their roles. */
@Internal
public final class RoleSettings {
  /** The setting for each role that has one. */
  public static final Map<Role, Setting> BY_ROLE =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  Role.VARIABLE,
                  Setting.KEEP,
                  Role.BATCH,
                  Setting.BATCH_COLUMN,
                  Role.UNIT,
                  Setting.UNIT_COLUMN,
                  Role.TIME,
                  Setting.TIME_COLUMN,
                  Role.COVARIATE,
                  Setting.COVARIATES,
                  Role.DEPTH,
                  Setting.DEPTH_COLUMN,
                  Role.FREQUENCY,
                  Setting.FREQUENCY_COLUMN,
                  Role.IGNORED,
                  Setting.LEAVE_OUT)));

  private RoleSettings() {}

  /**
   * Returns settings under which one column has another role. Naming a batch column turns off the
   * search for others, so those that were found are named with it.
   *
   * @param now every column's role under the given settings
   */
  public static Settings with(Settings settings, List<ColumnRole> now, String column, Role wanted) {
    Settings changed = settings;
    for (Map.Entry<Role, Setting> each : BY_ROLE.entrySet()) {
      Role role = each.getKey();
      Set<String> names = new TreeSet<>(settings.tableOptions().named(role));
      if (role == wanted) {
        if (role == Role.BATCH) {
          now.stream()
              .filter(other -> other.role() == role)
              .forEach(other -> names.add(other.name()));
        } else if (role == Role.DEPTH || role == Role.TIME || role == Role.FREQUENCY) {
          names.clear();
        }
        names.add(column);
        changed = changed.with(each.getValue(), names);
      } else if (names.removeIf(
          name -> NameMatcher.simplify(name).equals(NameMatcher.simplify(column)))) {
        changed = changed.with(each.getValue(), names);
      }
    }
    return changed;
  }
}
