package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names separated by commas, with double quotes around any that holds a comma or a quote. */
@Internal
public final class NameList {
  private static final Pattern ITEM =
      Pattern.compile("\\s*+(?:\"((?:[^\"]++|\"\")*+)\"\\s*+|([^,]*+))(?:,|$)");

  private NameList() {}

  /** Returns the names in a text. */
  public static List<String> split(String text) {
    return ITEM.matcher(text)
        .results()
        .map(
            item ->
                item.group(1) == null ? item.group(2).strip() : item.group(1).replace("\"\"", "\""))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Returns names as one text. */
  public static String join(Stream<String> names) {
    return names
        .map(
            name ->
                name.contains(",") || name.contains("\"") || !name.equals(name.strip())
                    ? '"' + name.replace("\"", "\"\"") + '"'
                    : name)
        .collect(Collectors.joining(","));
  }
}
