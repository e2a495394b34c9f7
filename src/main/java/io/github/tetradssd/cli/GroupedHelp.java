package io.github.tetradssd.cli;

import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.settings.SettingGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under the headings that the editor has. */
final class GroupedHelp {
  /** The heading of an option that is no setting, by the highest order that it covers. */
  private static final NavigableMap<Integer, String> BY_ORDER =
      new TreeMap<>(
          Map.of(-2, "Input", 69, "Reading files", 79, "Searching", Integer.MAX_VALUE, "Output"));

  private GroupedHelp() {}

  static String options(CommandLine.Help help) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
    rest.sort(Comparator.comparingInt(OptionSpec::order));
    groups.put(BY_ORDER.firstEntry().getValue(), new ArrayList<>());
    for (Map.Entry<SettingGroup, List<Setting>> own :
        SettingGroup.of(((ResultCommand) help.commandSpec().userObject()).task()).entrySet()) {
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
        .map(
            group ->
                System.lineSeparator()
                    + group.getKey()
                    + System.lineSeparator()
                    + help.optionListExcludingGroups(
                        group.getValue(),
                        help.createDefaultLayout(),
                        null,
                        help.parameterLabelRenderer()))
        .collect(Collectors.joining());
  }
}
