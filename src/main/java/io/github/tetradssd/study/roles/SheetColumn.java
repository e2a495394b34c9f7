package io.github.tetradssd.study.roles;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.support.Words;

/** The columns of a run sheet that are not measurements. */
@Internal
public enum SheetColumn {
  /** The order in which to run the units. */
  UNIT,
  /** The variable intervened on. */
  TARGET,
  /** The arm. */
  ARM,
  /** The dose or level to give. */
  SET_TO;

  /** What the arm of the controls is called. */
  public static final String CONTROL = "control";

  /** What the arm of a treatment is called. */
  public static final String TREATED = "treated";

  /** Returns the heading, which must differ from every variable's name. */
  public String heading(NameMatcher variables) {
    return variables.find(plain()).isPresent() ? apart() : plain();
  }

  String plain() {
    return Words.id(this).replace('-', ' ');
  }

  /** Returns the heading on a sheet with a variable of the plain name. */
  String apart() {
    return plain() + " (sheet)";
  }

  static boolean isArm(String label) {
    return label.equalsIgnoreCase(CONTROL) || label.equalsIgnoreCase(TREATED);
  }

  /** Returns the target of the controls that all experiments share. */
  public static String sharedControls(NameMatcher variables) {
    return variables.find(CONTROL).isPresent() ? "(all experiments)" : CONTROL;
  }
}
