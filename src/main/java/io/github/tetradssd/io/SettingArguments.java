package io.github.tetradssd.io;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.io.table.CostsFile;
import io.github.tetradssd.io.table.TargetMapFile;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Settings as the arguments of a command or a script, where a table is given as a file's name. */
@Internal
public final class SettingArguments {
  private static final Map<Setting, BiFunction<Path, List<Warning>, Object>> FILE_READERS =
      Map.of(Setting.COSTS, CostsFile::read, Setting.TARGET_MAP, TargetMapFile::read);

  private SettingArguments() {}

  /** Returns whether a setting's argument is the name of a file. */
  public static boolean namesFile(Setting setting) {
    return FILE_READERS.containsKey(setting);
  }

  /**
   * Returns settings with one argument applied; {@code notes} receives what was assumed about a
   * file.
   */
  public static Settings apply(
      Settings settings, Setting setting, String argument, List<Warning> notes) {
    BiFunction<Path, List<Warning>, Object> reader = FILE_READERS.get(setting);
    return settings.withValue(
        setting, reader == null ? argument : reader.apply(Path.of(argument), notes));
  }
}
