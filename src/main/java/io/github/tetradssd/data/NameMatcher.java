package io.github.tetradssd.data;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds names among others, forgiving case and punctuation where that leaves no doubt. */
@Internal
public final class NameMatcher {
  private final Set<String> names;
  private final String place;
  private final Map<String, List<String>> bySpelling = new HashMap<>();

  /** Takes the names to search, and where they are from, such as "the data". */
  public NameMatcher(Collection<String> names, String place) {
    this.names = new LinkedHashSet<>(names);
    this.place = place;
  }

  /** Returns a name's letters and digits in lower case, or the name if it has none. */
  public static String simplify(String name) {
    StringBuilder simple = new StringBuilder();
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    for (int i = 0; i < composed.length(); i++) {
      char c = composed.charAt(i);
      // CD4+ and CD4- are different cells, so a sign at the end is part of the name.
      if (Character.isLetterOrDigit(c)
          || Character.isSurrogate(c)
          || c == '+'
          || (c == '-' && i == composed.length() - 1)) {
        simple.append(Character.toLowerCase(c));
      } else if (i > 0
          && i + 1 < composed.length()
          && Character.isDigit(composed.charAt(i - 1))
          && Character.isDigit(composed.charAt(i + 1))) {
        simple.append('.'); // Tetrad's X1:1, which is X1 one step earlier, is not X11
      }
    }
    return simple.isEmpty() ? name : simple.toString();
  }

  /**
   * Returns a level's plainest spelling: case, a spreadsheet's leading apostrophe, and 1.0 or true
   * for 1 make no other level.
   */
  public static String plainLevel(String label) {
    String text =
        label
            .strip()
            .replaceFirst("^'", "")
            .replaceFirst("(?i)^true$", "1")
            .replaceFirst("(?i)^false$", "0");
    return text.matches("[-+]?\\d{1,15}(\\.\\d{0,15})?")
        ? Words.plain(Double.parseDouble(text))
        : text.toLowerCase(Locale.ROOT);
  }

  /** Returns the name itself, or else the only one that differs just in case or punctuation. */
  public Optional<String> find(String name) {
    if (names.contains(name)) {
      return Optional.of(name);
    }
    List<String> alike = alike(name);
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** Like {@link #find}, but fails with suggestions; {@code role} says what the name is for. */
  public String require(String name, String role) {
    return find(name).orElseThrow(() -> missing(name, role));
  }

  /** Returns the error for a name that is not there, with the nearest names that are. */
  public InputException missing(String name, String role) {
    List<String> near = alike(name);
    if (near.isEmpty()) {
      String simple = simplify(name);
      int allowed = Math.min(3, (simple.length() + 1) / 3);
      near =
          names.stream()
              .filter(
                  other ->
                      Math.abs(other.length() - name.length()) <= 8
                          && distance(simple, simplify(other)) <= allowed)
              .sorted(Comparator.comparingInt(other -> distance(simple, simplify(other))))
              .limit(3)
              .toList();
    }
    return new InputException(
        role
            + " "
            + Words.quote(name)
            + " is not in "
            + place
            + ". "
            + (near.isEmpty()
                ? "Check its spelling against the names there: "
                    + Words.list(names.stream().map(Words::quote).toList())
                    + "."
                : "Did you mean "
                    + near.stream().map(Words::quote).collect(Collectors.joining(" or "))
                    + "?"));
  }

  private synchronized List<String> alike(String name) {
    if (bySpelling.isEmpty()) {
      names.forEach(
          other ->
              bySpelling.computeIfAbsent(simplify(other), key -> new ArrayList<>()).add(other));
    }
    return bySpelling.getOrDefault(simplify(name), List.of());
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(a, b);
  }
}
