package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.io.SettingArguments;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.settings.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that are {@link Setting}s. */
final class SettingOptions {
  private SettingOptions() {}

  static void add(CommandSpec command, Task task, Collection<Setting> settings) {
    for (Setting setting : settings) {
      boolean file = SettingArguments.namesFile(setting);
      boolean list = setting.type().isList() && !file;
      String label = file ? "FILE" : list ? "LIST" : setting.choices().isEmpty() ? "X" : "NAME";
      String range =
          file
              ? ""
              : " Takes "
                  + setting.range()
                  + (task.defaultText(setting).isEmpty()
                      ? "."
                      : "; the default is " + task.defaultText(setting) + ".");
      OptionSpec.Builder option = OptionSpec.builder(setting.option());
      command.addOption(
          (setting.type().isFlag()
                  ? option.type(boolean.class).description(task.help(setting))
                  : option
                      .paramLabel(label)
                      .type(list ? String[].class : String.class)
                      .description((task.help(setting) + range).replace("%", "%%")))
              .build());
    }
  }

  /** Returns the defaults with the options of a command that reads no setting from a file. */
  static Settings read(CommandSpec command) {
    return read(command, Settings.defaults(), new ArrayList<>());
  }

  /** Returns some settings with the command's options applied. */
  static Settings read(CommandSpec command, Settings start, List<Warning> notes) {
    boolean newThresholds =
        Stream.of(Setting.K, Setting.GAMMA)
            .anyMatch(s -> command.commandLine().getParseResult().hasMatchedOption(s.option()));
    Settings settings =
        newThresholds ? start.without(Setting.K0, Setting.K1, Setting.GAMMA) : start;
    for (Setting setting : ((ResultCommand) command.userObject()).settings()) {
      OptionSpec option = command.commandLine().getParseResult().matchedOption(setting.option());
      if (option == null) {
        continue;
      }
      String text =
          setting.type().isFlag()
              ? String.valueOf(option.<Boolean>getValue())
              : String.join(",", option.originalStringValues());
      if (text.isBlank()) {
        throw new InputException(setting.option() + " is empty. Give it a value, or leave it out.");
      }
      settings = SettingArguments.apply(settings, setting, text, notes);
    }
    if (settings
        .outcome()
        .isEmpty()) { // with an outcome, gamma is for the graph and k for the experiment
      SettingRules.checkRivals(settings);
    }
    return settings;
  }

  /** Returns the files that the command's settings are read from. */
  static Stream<Path> files(CommandSpec command) {
    return Stream.of(Setting.values())
        .filter(SettingArguments::namesFile)
        .map(
            setting ->
                command.commandLine().getParseResult().matchedOptionValue(setting.option(), ""))
        .filter(name -> !name.isEmpty())
        .map(Path::of);
  }
}
