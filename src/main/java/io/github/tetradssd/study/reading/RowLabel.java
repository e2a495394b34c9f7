package io.github.tetradssd.study.reading;

import io.github.tetradssd.study.roles.SheetColumn;
import java.util.List;

/**
 * What a source says of one row, before it is known which experiments have controls.
 *
 * @param role what the row is
 * @param name the name of its intervention, or the label of an untreated row
 * @param targets its targets; for a control, those that it alone belongs to
 * @param set whether a run sheet gave it a value to set
 * @param treated whether a run sheet put it in a treated arm
 */
record RowLabel(Role role, String name, List<String> targets, boolean set, boolean treated) {
  RowLabel(Role role, String name, List<String> targets) {
    this(role, name, targets, false, false);
  }

  static final RowLabel OBSERVED = new RowLabel(Role.UNTREATED, "", List.of());
  static final RowLabel LEFT_OUT = new RowLabel(Role.LEFT_OUT, "", List.of());

  enum Role {
    EXPERIMENT,
    CONTROL,
    UNTREATED,
    LEFT_OUT
  }

  static RowLabel control(List<String> targets) {
    return control(SheetColumn.CONTROL, targets);
  }

  static RowLabel control(String name, List<String> targets) {
    return new RowLabel(Role.CONTROL, name, targets);
  }
}
