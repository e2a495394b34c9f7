package io.github.tetradssd.study.visits;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.study.Visits;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the visit from a variable's name, such as Weight@Week 4 or bdi.2m, and puts the visits in
 * order.
 */
@Internal
public final class VisitNames {
  /** What stands between a measurement and its visit in the names that a long table gets. */
  static final String AT = "@";

  private static final String BEFORE =
      "screening|baseline|base|bl|pre(?:.?(?:test|treatment|dose))?";
  private static final String AFTER = "post(?:.?(?:test|treatment))?|follow.?up|end|final";
  private static final String UNIT =
      "min(?:ute)?s?|h(?:ou)?rs?|hour|days?|w(?:ee)?ks?|mo(?:nth)?s?|y(?:ea)?rs?|visit|wave|time";
  private static final String LETTER = "[hdwmyt]";
  private static final String NUMBER = "-?\\d{1,6}(?:\\.\\d+)?";

  /** A number with its unit on either side. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?<before>"
              + UNIT
              + "|"
              + LETTER
              + "|v)?[ _.]?(?<number>"
              + NUMBER
              + ")[ _]?(?<after>"
              + UNIT
              + "|"
              + LETTER
              + ")?");

  /** A name whose last part can only be a visit. */
  private static final Pattern PLAIN =
      suffixed(
          BEFORE + "|" + AFTER + "|(?:" + UNIT + "|t)[ _.]?\\d{1,4}|\\d{1,4}[ _]?(?:" + UNIT + ")");

  /**
   * A name whose last part could also be metres or a dose, as in wind_2m. It counts as a visit only
   * beside a baseline.
   */
  private static final Pattern AMBIGUOUS = suffixed(LETTER + "\\d{1,4}|\\d{1,4}" + LETTER);

  private VisitNames() {}

  private record Parts(String measurement, String label, boolean certain) {}

  private static Pattern suffixed(String visit) {
    return Pattern.compile("(?i)(.+?)[ _.-](" + visit + ")");
  }

  /**
   * Returns the visits of some variables. Without the mark "@", a measurement needs at least two.
   */
  public static Visits in(List<String> variables) {
    Map<String, Parts> found = new LinkedHashMap<>();
    variables.forEach(name -> parts(name).ifPresent(parts -> found.put(name, parts)));
    Map<String, List<Parts>> series =
        found.values().stream().collect(Collectors.groupingBy(Parts::measurement));
    found
        .entrySet()
        .removeIf(
            each -> {
              List<Parts> own = requireNonNull(series.get(each.getValue().measurement));
              return !each.getKey().contains(AT)
                  && (own.size() < 2
                      || !(each.getValue().certain
                          || own.stream().anyMatch(other -> isBaseline(other.label))));
            });
    List<String> labels = inOrder(found.values().stream().map(Parts::label).toList());
    if (labels.size() < 2) {
      return Visits.NONE;
    }
    Map<String, Visits.Visit> visits = new LinkedHashMap<>();
    found.forEach(
        (name, parts) ->
            visits.put(
                name,
                new Visits.Visit(
                    parts.measurement,
                    parts.label,
                    place(parts.label, labels),
                    isBaseline(parts.label))));
    return new Visits(visits);
  }

  private static Optional<Parts> parts(String name) {
    int at = name.lastIndexOf(AT);
    if (at > 0 && at < name.length() - 1) {
      return Optional.of(new Parts(name.substring(0, at), name.substring(at + 1), true));
    }
    return Stream.of(PLAIN, AMBIGUOUS)
        .map(pattern -> pattern.matcher(name))
        .filter(Matcher::matches)
        .findFirst()
        .map(match -> new Parts(match.group(1), match.group(2), match.pattern() == PLAIN));
  }

  /**
   * Returns the different labels by their times if all can be read, and else as they first occur,
   * baselines first.
   */
  static List<String> inOrder(List<String> labels) {
    boolean readable = labels.stream().noneMatch(label -> Double.isNaN(days(label)));
    return labels.stream()
        .distinct()
        .sorted(
            Comparator.comparingDouble(label -> readable || isBaseline(label) ? days(label) : 1))
        .toList();
  }

  /** Two spellings of one time, such as pre and baseline, share their place. */
  private static int place(String label, List<String> ordered) {
    return IntStream.range(0, ordered.size())
        .filter(i -> ordered.get(i).equals(label) || days(ordered.get(i)) == days(label))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isBaseline(String label) {
    return days(label) <= 0;
  }

  /**
   * Returns a visit's time in days, or in its own count if it has no unit. It is NaN if it cannot
   * be read.
   */
  private static double days(String label) {
    String word = label.strip().toLowerCase(Locale.ROOT);
    if (word.matches(BEFORE)) {
      return word.equals("screening") ? Double.NEGATIVE_INFINITY : 0;
    } else if (word.matches(AFTER)) {
      return word.startsWith("post") ? Double.MIN_VALUE : Double.POSITIVE_INFINITY;
    }
    Matcher time = TIME.matcher(word);
    if (!time.matches()) {
      return Double.NaN;
    }
    String unit =
        Objects.requireNonNullElse(
            time.group("before"), Objects.requireNonNullElse(time.group("after"), "t"));
    double number = Double.parseDouble(time.group("number"));
    return unit.startsWith("min")
        ? number / 1440
        : unit.equals("wave")
            ? number
            : number
                * switch (unit.charAt(0)) {
                  case 'h' -> 1 / 24.0;
                  case 'w' -> 7;
                  case 'm' -> 30.4;
                  case 'y' -> 365.25;
                  default -> 1;
                };
  }
}
