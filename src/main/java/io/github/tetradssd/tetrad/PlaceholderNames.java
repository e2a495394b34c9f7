package io.github.tetradssd.tetrad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Names that Tetrad's knowledge takes literally. It reads a star as a wildcard, and 7.4.0 drops
 * every rule on a name with a dot. Other names stay, since a search may depend on their order.
 */
final class PlaceholderNames {
  private final Map<String, String> placeholders = new HashMap<>();
  private final Map<String, String> originals = new HashMap<>();

  PlaceholderNames(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    for (String name : names) {
      String plain = name.replaceAll("[.*]", "-");
      if (!plain.equals(name)) {
        while (!taken.add(plain)) {
          plain += "-";
        }
        placeholders.put(name, plain);
        originals.put(plain, name);
      }
    }
  }

  /** Returns the name that Tetrad is given. */
  String of(String name) {
    return placeholders.getOrDefault(name, name);
  }

  /** Returns the user's name for one that Tetrad gives back. */
  String original(String placeholder) {
    return originals.getOrDefault(placeholder, placeholder);
  }
}
