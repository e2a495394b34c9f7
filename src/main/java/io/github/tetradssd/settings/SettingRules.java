package io.github.tetradssd.settings;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import java.util.Collection;
import java.util.List;
import java.util.Map;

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
   * Returns every setting in force as plain data; k is replaced by k0 and k1. Those up to the seed
   * are promised to be there, whether or not they apply.
   */
  public static Map<Setting, Object> inForce(Settings settings) {
    Map<Setting, Object> inForce = settings.values().toData();
    inForce
        .keySet()
        .removeIf(
            setting ->
                setting.compareTo(Setting.SEED) > 0
                    && (!applies(setting, settings) || setting.compareTo(Setting.TRANSFORM) >= 0)
                    && settings.text(setting).equals(setting.defaultText()));
    Object k = inForce.remove(Setting.K);
    if (!settings.isGiven(Setting.GAMMA)) {
      inForce.putIfAbsent(Setting.K0, k);
      inForce.putIfAbsent(Setting.K1, k);
    }
    return inForce;
  }
}
