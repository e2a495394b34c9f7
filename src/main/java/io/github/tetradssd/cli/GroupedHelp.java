package io.github.tetradssd.cli;

import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.settings.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's options: the usual ones for --help, and for --help-all every one, under the
 * headings that the editor has.
 */
final class GroupedHelp {
  static final String ALL = "--help-all";

  /** The heading of an option that is no setting, by the highest order that it covers. */
  private static final NavigableMap<Integer, String> BY_ORDER =
      new TreeMap<>(
          Map.of(-2, "Input", 69, "Reading files", 79, "Searching", Integer.MAX_VALUE, "Output"));

  private GroupedHelp() {}

  static String options(CommandLine.Help help) {
    ResultCommand own = (ResultCommand) help.commandSpec().userObject();
    return own.allHelp || own.usualOptions().isEmpty()
        ? all(help, own.task())
        : usual(help, own.usualOptions());
  }

  /** The other options are only named. */
  private static String usual(CommandLine.Help help, List<String> names) {
    String others =
        help.commandSpec().options().stream()
            .filter(option -> !option.usageHelp() && !option.versionHelp())
            .filter(option -> Stream.of(option.names()).noneMatch(names::contains))
            .map(OptionSpec::longestName)
            .filter(name -> !name.equals(ALL))
            .sorted()
            .collect(Collectors.joining(" "));
    return list(
            help, "The usual options", names.stream().map(help.commandSpec()::findOption).toList())
        + System.lineSeparator()
        + new TextPage().paragraph(ALL + " explains: " + others);
  }

  private static String list(CommandLine.Help help, String title, List<OptionSpec> options) {
    return System.lineSeparator()
        + title
        + System.lineSeparator()
        + help.optionListExcludingGroups(
            options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
  }

  private static String all(CommandLine.Help help, Task task) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
    rest.sort(Comparator.comparingInt(OptionSpec::order));
    groups.put(BY_ORDER.firstEntry().getValue(), new ArrayList<>());
    for (Map.Entry<SettingGroup, List<Setting>> own : SettingGroup.of(task).entrySet()) {
      SettingGroup group = own.getKey();
      groups.put(
          group.title(),
          own.getValue().stream()
              .map(setting -> help.commandSpec().findOption(setting.option()))
              .filter(option -> option != null && option.order() == -1)
              .toList());
      rest.removeAll(groups.get(group.title()));
    }
    BY_ORDER.values().forEach(title -> groups.putIfAbsent(title, new ArrayList<>()));
    rest.forEach(
        option ->
            groups
                .computeIfAbsent(
                    BY_ORDER
                        .ceilingEntry(option.order() == -1 ? Integer.MAX_VALUE : option.order())
                        .getValue(),
                    title -> new ArrayList<>())
                .add(option));
    groups.values().removeIf(List::isEmpty);
    return groups.entrySet().stream()
        .map(group -> list(help, group.getKey(), group.getValue()))
        .collect(Collectors.joining());
  }
}
