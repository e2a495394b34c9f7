package io.github.tetradssd.settings;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How settings bear on each other: which contradict, and which have no effect beside others. */
@Internal
public final class SettingRules {
  /** Pairs of settings that answer the same question in different ways. */
  private static final List<List<Setting>> RIVALS =
      List.of(
          List.of(Setting.GAMMA, Setting.K),
          List.of(Setting.GAMMA, Setting.K0),
          List.of(Setting.GAMMA, Setting.K1),
          List.of(Setting.BUDGET, Setting.SIZES),
          List.of(Setting.BUDGET, Setting.ALL_CORRECT),
          List.of(Setting.SIZES, Setting.ALL_CORRECT),
          List.of(Setting.VERIFY, Setting.ALL_CORRECT),
          List.of(Setting.VERIFY_BELOW, Setting.ALL_CORRECT));

  /** Scripts rely on these being in every plan's JSON, whether or not they apply. */
  private static final Set<Setting> ALWAYS_LISTED =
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
          Setting.SEED);

  /** These are listed at their defaults too, wherever they have an effect. */
  private static final Set<Setting> LISTED_IF_IN_EFFECT =
      EnumSet.of(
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
          Setting.TARGET_MAP);

  private SettingRules() {}

  /** Fails if two of the settings contradict each other. */
  public static void checkRivals(Settings settings) {
    for (List<Setting> rivals : RIVALS) {
      if (rivals.stream().allMatch(settings::isGiven)) {
        throw new InputException(
            "The settings "
                + Words.list(rivals.stream().map(Setting::describe).toList())
                + " cannot be used together. Leave one out.");
      }
    }
  }

  /** Returns whether a setting can have any effect beside some others. */
  public static boolean applies(Setting setting, Settings settings) {
    return switch (setting) {
      case DESIGN, INTERVENTION_SD -> settings.kinds().hasDoses();
      case SHIFT, CONTROLS, DRIFT -> settings.kinds().hasTreatments();
      case CONTROL_N -> settings.kinds().sharesControls();
      case ALLOWANCE -> settings.evidence() == Evidence.INFORMED;
      case SMALLEST_DIFFERENCE -> settings.outcome().isPresent();
      case K, K0, K1 -> !settings.isGiven(Setting.GAMMA);
      default -> true;
    };
  }

  /** Returns those of some settings that are not off, as plain data. */
  public static Map<Setting, Object> asData(Settings settings, Collection<Setting> wanted) {
    Map<Setting, Object> data = settings.values().toData();
    data.keySet().retainAll(wanted);
    return data;
  }

  /**
   * Returns the settings that a plan lists, as plain data, with k0 and k1 in place of k. A setting
   * that differs from its default is always listed.
   */
  public static Map<Setting, Object> inForce(Settings settings) {
    Map<Setting, Object> inForce = settings.values().toData();
    inForce
        .keySet()
        .removeIf(
            setting ->
                !ALWAYS_LISTED.contains(setting)
                    && !(LISTED_IF_IN_EFFECT.contains(setting) && applies(setting, settings))
                    && settings.text(setting).equals(setting.defaultText()));
    Object k = inForce.remove(Setting.K);
    if (!settings.isGiven(Setting.GAMMA)) {
      inForce.putIfAbsent(Setting.K0, k);
      inForce.putIfAbsent(Setting.K1, k);
    }
    return inForce;
  }
}
