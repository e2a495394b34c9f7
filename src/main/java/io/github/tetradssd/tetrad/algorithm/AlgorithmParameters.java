package io.github.tetradssd.tetrad.algorithm;

import edu.cmu.tetrad.util.ParamDescription;
import edu.cmu.tetrad.util.ParamDescriptions;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.io.SettingArguments;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Our settings as the parameters of a Tetrad algorithm, for causal-cmd and the Search box. */
@Internal
public final class AlgorithmParameters {
  /** Set by our launcher, so that bad input ends causal-cmd with our message and status. */
  public static final String IN_CAUSAL_CMD = "tetradssd.inCausalCmd";

  private AlgorithmParameters() {}

  /** Describes the parameters to Tetrad. Those it has already, such as the seed, are left alone. */
  public static void register() {
    ParamDescriptions descriptions = ParamDescriptions.getInstance();
    for (Setting setting : Setting.values()) {
      if (!descriptions.getNames().contains(setting.key())) {
        String range = SettingArguments.namesFile(setting) ? "a file" : setting.range();
        descriptions.put(
            setting.key(),
            new ParamDescription(
                setting.key(),
                setting.label() + " (" + range + ")",
                setting.help(),
                sharedDefault(setting)));
      }
    }
  }

  /** Tetrad keeps one default for each parameter, so it is left blank where our tasks differ. */
  private static String sharedDefault(Setting setting) {
    return Stream.of(Task.values())
            .allMatch(task -> task.defaultText(setting).equals(setting.defaultText()))
        ? setting.defaultText()
        : "";
  }

  /**
   * Returns those of a task's parameters that Tetrad knows of, since causal-cmd fails on any other.
   */
  public static List<String> names(Task task) {
    return task.settings().stream()
        .map(Setting::key)
        .filter(ParamDescriptions.getInstance().getNames()::contains)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Reads the settings. Tetrad fills in defaults, so a default value counts as not given. */
  public static Settings read(Task task, Parameters parameters, List<Warning> notes) {
    Settings settings = Settings.defaults();
    for (Setting setting : task.settings()) {
      String text =
          parameters.getParametersNames().contains(setting.key())
              ? String.valueOf(parameters.get(setting.key())).strip()
              : "";
      String tetradsDefault =
          String.valueOf(ParamDescriptions.getInstance().get(setting.key()).getDefaultValue());
      if (!text.isEmpty() && !text.equals(tetradsDefault) && !text.equals("null")) {
        settings = SettingArguments.apply(settings, setting, text, notes);
      }
    }
    return settings;
  }
}
