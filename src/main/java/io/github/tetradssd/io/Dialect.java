package io.github.tetradssd.io;

import io.github.tetradssd.Internal;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How each interface spells what the library's messages call by its command-line name. */
@Internal
public enum Dialect {
  /** Tetrad's GUI. */
  EDITOR(
      setting -> '"' + setting.label() + '"',
      Map.of(
          "with --criterion each",
          "by setting \"Assure\" to \"Either direction\"",
          "(Give observations|Give them) with --dataset",
          "$1 in a Data box",
          "name it with --missing-marker",
          "load the data again with it as the missing value marker",
          "with --control-label",
          "in the list on the left",
          "Name the column (.*) with --target-column",
          "Choose the column $1 in the list on the left",
          "give --(batch|unit)-column none",
          "set --$1-column to none",
          "Search with a numberResampling of 100",
          "In the Search box, set the number of bootstraps to 100",
          "make them discrete with --numCategories \\d+",
          "load them as discrete",
          "with --control",
          "in a Data box marked as controls",
          "--verify all tests",
          "the Arrows tab under the plan's Details can test")),
  /** causal-cmd, whose own data options have the same names as ours. */
  CAUSAL_CMD(
      setting -> "--" + setting.key(),
      Map.of("with --numCategories", "with --data-type mixed --numCategories")),
  /** The Python package. */
  PYTHON(
      setting -> setting.name().toLowerCase(Locale.ROOT) + (setting.type().isFlag() ? "=True" : ""),
      Map.of(
          "name it with --missing-marker",
          "replace it by NaN",
          "--matrix-coding",
          "matrix_coding",
          "--verify all",
          "verify='all'",
          "with --control-label",
          "with control_label",
          "--target-column",
          "target_column",
          "with --dataset",
          "as data",
          "--(batch|unit)-column none",
          "$1_column='none'",
          "--transform log",
          "transform='log'",
          "with --numCategories \\d+",
          "with astype('category')",
          "with --control",
          "with control"));

  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z0-9-]*");

  private static final Pattern COMMAND =
      Pattern.compile("\\buse tetrad-ssd (plan|simulate|orient|learn|propose)\\b");

  private final Function<Setting, String> spelling;

  private final Map<String, String> phrases;

  Dialect(Function<Setting, String> spelling, Map<String, String> phrases) {
    this.spelling = spelling;
    this.phrases = phrases;
  }

  /** Returns a message in this interface's words. */
  public String respell(String message) {
    String text =
        this == EDITOR
            ? message
                .replaceAll(" \\(--[a-z-]+\\)(?=, since)", "")
                .replace(
                    "To make a column a variable, name it with --keep.",
                    "Change any role in the Columns tab.")
            : message;
    for (Map.Entry<String, String> phrase : phrases.entrySet()) {
      text = text.replaceAll(phrase.getKey() + "(?![\\w-])", phrase.getValue());
    }
    text =
        text.replaceAll(
            "(--trust|--transform|--verify) (model|experiments|none|all)\\b",
            this == PYTHON ? "$1='$2'" : this == EDITOR ? "$1 set to $2" : "$0");
    text = COMMAND.matcher(text).replaceAll(command -> "use " + task(command.group(1)));
    Map<String, String> options = new HashMap<>();
    for (Setting setting : Setting.values()) {
      text = text.replace(setting.describe(), setting.option());
      options.put(setting.option(), spelling.apply(setting));
    }
    return OPTION
        .matcher(text)
        .replaceAll(
            option ->
                Matcher.quoteReplacement(options.getOrDefault(option.group(), option.group())));
  }

  /** Returns what this interface has in place of a command. */
  private String task(String command) {
    return switch (this) {
      case EDITOR ->
          command.equals("simulate")
              ? "the Simulation tab"
              : "a box with the task " + Words.capitalised(command);
      case CAUSAL_CMD ->
          switch (command) {
            case "learn", "propose" -> "--algorithm intervention-" + command;
            case "plan", "orient" -> "--algorithm intervention-sample-size";
            default -> "tetrad-ssd " + command;
          };
      case PYTHON -> "tetrad_ssd." + command;
    };
  }
}
