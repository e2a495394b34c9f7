package io.github.tetradssd.settings;

import io.github.tetradssd.Internal;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A task with the settings that it takes. Where its default or meaning of one is not that of {@link
 * Setting}, it says so.
 */
@Internal
public enum Task {
  /** Planning, simulating and orienting, edge by edge. */
  PLAN(
      EnumSet.of(
          Setting.METHOD,
          Setting.ASSURANCE,
          Setting.K,
          Setting.K0,
          Setting.K1,
          Setting.GAMMA,
          Setting.CRITERION,
          Setting.INTERVENTION_SD,
          Setting.DESIGN,
          Setting.MAX_N,
          Setting.OBJECTIVE,
          Setting.TARGETS,
          Setting.CANNOT_INTERVENE,
          Setting.COSTS,
          Setting.BUDGET,
          Setting.SIZES,
          Setting.ALL_CORRECT,
          Setting.RUNS,
          Setting.SEED,
          Setting.OBSERVATIONS,
          Setting.TO_CPDAG,
          Setting.SHIFT,
          Setting.CONTROLS,
          Setting.CONTROL_N,
          Setting.DRIFT,
          Setting.EVIDENCE,
          Setting.ALLOWANCE,
          Setting.VERIFY,
          Setting.VERIFY_BELOW,
          Setting.BATCH_COLUMN,
          Setting.UNIT_COLUMN,
          Setting.TARGET_MAP,
          Setting.TRANSFORM,
          Setting.DETECTION_LIMIT,
          Setting.LEAVE_OUT,
          Setting.KEEP,
          Setting.FREQUENCY_COLUMN),
      Map.of(),
      Map.of()),

  /** Learning one graph from all the rows. */
  LEARN(
      EnumSet.of(
          Setting.GAMMA,
          Setting.SEED,
          Setting.OBSERVATIONS,
          Setting.SHIFT,
          Setting.CONTROLS,
          Setting.DRIFT,
          Setting.BATCH_COLUMN,
          Setting.UNIT_COLUMN,
          Setting.TARGET_MAP,
          Setting.TRANSFORM,
          Setting.DETECTION_LIMIT,
          Setting.LEAVE_OUT,
          Setting.DRAWS,
          Setting.TRUST,
          Setting.HIDDEN_CAUSES,
          Setting.OUTCOME,
          Setting.TIME_COLUMN,
          Setting.CURVES,
          Setting.COVARIATES,
          Setting.DEPTH_COLUMN,
          Setting.KEEP,
          Setting.FREQUENCY_COLUMN),
      Map.of(Setting.GAMMA, "0.95", Setting.DRIFT, "", Setting.TRANSFORM, "auto"),
      Map.of(
          Setting.GAMMA,
              "An edge becomes an arrow when one direction has at least this share of its"
                  + " probability.",
          Setting.DRIFT,
              "How far groups of rows may differ only because they were handled separately, in"
                  + " residual standard deviations. If left out, it is estimated.",
          Setting.SHIFT,
              "Read the experiments on every target, or on those named, as treatments even if they"
                  + " have no controls. The size is not used.",
          Setting.CONTROLS,
              "With observational, experiments that have no controls are treatments, and are"
                  + " compared with the observations.")),

  /** Proposing the experiments that settle a learned graph. */
  PROPOSE(
      LEARN,
      EnumSet.of(
          Setting.ASSURANCE,
          Setting.INTERVENTION_SD,
          Setting.DESIGN,
          Setting.MAX_N,
          Setting.TARGETS,
          Setting.CANNOT_INTERVENE,
          Setting.COSTS,
          Setting.BUDGET,
          Setting.RUNS,
          Setting.CONTROL_N,
          Setting.TOGETHER,
          Setting.VERIFY,
          Setting.SMALLEST_EFFECT,
          Setting.SMALLEST_DIFFERENCE,
          Setting.K),
      Map.of(Setting.CONTROLS, "shared", Setting.RUNS, ""),
      Map.ofEntries(
          Map.entry(
              Setting.OUTCOME,
              "The variable that you care about. The experiments then test its likeliest causes,"
                  + " and not the whole graph."),
          Map.entry(
              Setting.K,
              "For an outcome: the Bayes factor that counts as showing an effect. 3 is moderate"
                  + " evidence and 10 is strong."),
          Map.entry(
              Setting.SMALLEST_EFFECT,
              "For a screen or a new trial: the smallest response to detect, in standard deviations"
                  + " within arms."),
          Map.entry(
              Setting.ASSURANCE,
              "The share of the open edges that the experiments are expected to settle. For a"
                  + " screen or an outcome, the chance of showing a response."),
          Map.entry(Setting.SHIFT, Setting.SHIFT.help()),
          Map.entry(Setting.CONTROLS, Setting.CONTROLS.help()),
          Map.entry(
              Setting.CONTROL_N,
              "The number of shared controls. If left out, it grows with the number of"
                  + " treatments."),
          Map.entry(Setting.MAX_N, "No experiment gets more samples than this."),
          Map.entry(
              Setting.TARGETS,
              "Choose the targets only among these variables. For a screen, these are all its"
                  + " targets, and they may be new."),
          Map.entry(
              Setting.TRUST,
              "With model, the proposal settles the graph's open edges. With experiments, it sizes"
                  + " a screen. With auto, the model is used unless the experiments contradict"
                  + " it."),
          Map.entry(
              Setting.VERIFY,
              "Also test each arrow A --> B that rests only on A not responding to B. Once no edge"
                  + " is open, these are tested in any case."),
          Map.entry(
              Setting.RUNS,
              "How many simulated studies check the expected result. If left out, it is from 40 to"
                  + " 300, and fewer for larger graphs.")));

  private final Set<Setting> settings;
  private final Map<Setting, String> defaults;
  private final Map<Setting, String> help;

  Task(Set<Setting> settings, Map<Setting, String> defaults, Map<Setting, String> help) {
    this.settings = settings;
    this.defaults = defaults;
    this.help = help;
  }

  /** Extends another task. */
  Task(Task base, Set<Setting> settings, Map<Setting, String> defaults, Map<Setting, String> help) {
    this(EnumSet.copyOf(base.settings), new HashMap<>(base.defaults), new HashMap<>(base.help));
    this.settings.addAll(settings);
    this.defaults.putAll(defaults);
    this.help.putAll(help);
  }

  /** Returns some settings without those that this task does not take. */
  private Settings only(Settings given) {
    return given.without(
        Stream.of(Setting.values())
            .filter(setting -> !settings.contains(setting))
            .toArray(Setting[]::new));
  }

  /**
   * Returns the settings by which this task learns from the rows so far. A proposal's shifts and
   * controls describe only the next round.
   */
  public Settings toLearn(Settings given) {
    return this == PROPOSE
        ? LEARN.only(given).without(Setting.SHIFT, Setting.CONTROLS)
        : LEARN.only(given);
  }

  /** Returns the settings that it takes. */
  public List<Setting> settings() {
    return List.copyOf(settings);
  }

  /**
   * Returns a setting's default as text, which is empty if it is off or worked out from the data.
   */
  public String defaultText(Setting setting) {
    return defaults.getOrDefault(setting, setting.defaultText());
  }

  /** Returns what a setting means for this task. */
  public String help(Setting setting) {
    return help.getOrDefault(setting, setting.help());
  }

  /** Returns a setting as text: what was given, or else this task's default. */
  public String text(Settings given, Setting setting) {
    return given.isGiven(setting) ? given.text(setting) : defaultText(setting);
  }

  /** Returns settings with this task's own defaults filled in. */
  public Settings completed(Settings given) {
    Settings all = given;
    for (Setting setting : defaults.keySet()) {
      all = all.with(setting, text(given, setting));
    }
    return all;
  }

  /** Returns the settings of this task that are not off, as plain data. */
  public Map<Setting, Object> inForce(Settings given) {
    return SettingRules.asData(
        completed(given),
        settings.stream().filter(setting -> !text(given, setting).isEmpty()).toList());
  }
}
