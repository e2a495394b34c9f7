package io.github.tetradssd.settings;

import io.github.tetradssd.Internal;
import io.github.tetradssd.plan.Setting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The settings in the groups, and the order, in which the editor and the help show them. */
@Internal
public enum SettingGroup {
  /** The one variable of interest. */
  OUTCOME("What do you want to change?", Setting.OUTCOME, Setting.SMALLEST_DIFFERENCE),
  /** The kind of experiment. */
  EXPERIMENT(
      "What can you do to a variable?",
      Setting.DESIGN,
      Setting.TOGETHER,
      Setting.INTERVENTION_SD,
      Setting.SHIFT,
      Setting.CONTROLS,
      Setting.CONTROL_N,
      Setting.DRIFT),
  /** The goal. */
  GOAL("How sure do you want to be?", Setting.ASSURANCE, Setting.EVIDENCE),
  /** What a screen is to show. */
  SCREEN("The size of a screen", Setting.SMALLEST_EFFECT),
  /** The arrows to test. */
  ARROWS("Verifying arrows", Setting.VERIFY, Setting.VERIFY_BELOW),
  /** What counts as decisive. */
  DECISION(
      "Decisive evidence",
      Setting.CRITERION,
      Setting.K,
      Setting.K0,
      Setting.K1,
      Setting.GAMMA,
      Setting.ALLOWANCE,
      Setting.ALL_CORRECT),
  /** The laboratory's limits. */
  LABORATORY(
      "Targets, costs and budget",
      Setting.OBJECTIVE,
      Setting.TARGETS,
      Setting.CANNOT_INTERVENE,
      Setting.COSTS,
      Setting.BUDGET,
      Setting.SIZES,
      Setting.MAX_N),
  /** How the inputs are taken. */
  INPUT("The graph and the data", Setting.TO_CPDAG, Setting.OBSERVATIONS),
  /** How a laboratory's tables are read. */
  TABLES(
      "Batches, samples and labels",
      Setting.BATCH_COLUMN,
      Setting.UNIT_COLUMN,
      Setting.TIME_COLUMN,
      Setting.FREQUENCY_COLUMN,
      Setting.KEEP,
      Setting.LEAVE_OUT,
      Setting.TARGET_MAP,
      Setting.TRANSFORM,
      Setting.DETECTION_LIMIT),

  /** How a graph is learned from all the rows. */
  LEARNING(
      "Learning the graph",
      Setting.TRUST,
      Setting.HIDDEN_CAUSES,
      Setting.CURVES,
      Setting.COVARIATES,
      Setting.DEPTH_COLUMN,
      Setting.DRAWS),
  /** The rest. */
  METHOD("Method and simulation", Setting.METHOD, Setting.RUNS, Setting.SEED);

  private final String title;
  private final List<Setting> members;

  SettingGroup(String title, Setting... members) {
    this.title = title;
    this.members = List.of(members);
  }

  /**
   * Returns a task's settings by group. Outside planning, a setting whose own group does not apply
   * joins those of learning.
   */
  public static Map<SettingGroup, List<Setting>> of(Task task) {
    Set<SettingGroup> shown =
        switch (task) {
          case PLAN -> EnumSet.allOf(SettingGroup.class);
          case PROPOSE ->
              EnumSet.of(OUTCOME, EXPERIMENT, GOAL, SCREEN, ARROWS, LABORATORY, TABLES, LEARNING);
          case LEARN -> EnumSet.of(OUTCOME, TABLES, LEARNING);
        };
    Map<SettingGroup, List<Setting>> groups = new EnumMap<>(SettingGroup.class);
    for (SettingGroup group : values()) {
      group.members.stream()
          .filter(task.settings()::contains)
          .forEach(
              setting ->
                  groups
                      .computeIfAbsent(
                          shown.contains(group) ? group : LEARNING, key -> new ArrayList<>())
                      .add(setting));
    }
    return groups;
  }

  /** Returns the heading. */
  public String title() {
    return title;
  }

  /** Returns the settings. */
  public List<Setting> members() {
    return members;
  }
}
