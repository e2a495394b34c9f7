package io.github.tetradssd.study.roles;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads labels such as {@code A}, {@code A+B}, {@code A+ctrl}, {@code sgA-2} and {@code A KO}. */
@Internal
public final class TargetLabels {
  /** The label of a row in which nothing was set or treated. */
  public static final String NONE = "none";

  /** What a label can stand for. */
  public enum Kind {
    /** An intervention on one or more variables. */
    TARGETS,
    /** Controls, by the user's word. */
    CONTROL,
    /** No intervention. */
    UNTREATED,
    /** An intervention that could be on either of several variables. */
    AMBIGUOUS,
    /** Nothing that the study knows. */
    UNKNOWN
  }

  /**
   * What one label means.
   *
   * @param kind what it stands for
   * @param targets its variables, sorted, or those that it could mean
   * @param name the name of the intervention, which several guides of one gene share
   * @param inferred whether it was read through a prefix, a suffix or a control part
   */
  public record Meaning(Kind kind, List<String> targets, String name, boolean inferred) {
    private static Meaning of(Kind kind) {
      return new Meaning(kind, List.of(), "", false);
    }
  }

  private static final String GAP = "[ _.:#-]";
  private static final String RAISING = "oe|over.?express(ion|ed)?|crispra|activator|agonist";
  private static final String EFFECT =
      "ko|kd|knock.?(out|down)|crispri?|rnai|del(etion)?|mut(ant)?|inh(ibitor)?|" + RAISING;
  private static final String REAGENT = "(sg|si|sh|g|cr)rna|guide|oligo|clone|sg|si|sh|g";

  /** Without a gap only lower case counts, since SHH and Six1 are genes. */
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?:(?i:"
              + REAGENT
              + "|"
              + EFFECT
              + "|anti|do)\\d*"
              + GAP
              + "+|(?:sg|si|sh)(?:RNA)?|[\u0394\u2206])(?<stem>.+)");

  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?<stem>.+?)(?:"
              + GAP
              + "+(?i:(?:"
              + REAGENT
              + "|"
              + EFFECT
              + "|rep)\\d*|\\d+)|KO|KD|OE|(?<=[A-Z0-9])s?g\\d+| ?-/-|[\u0394\u2206])");
  private static final Pattern RAISES =
      Pattern.compile("(?i)(.*" + GAP + ")?(" + RAISING + ")(" + GAP + ".*)?");
  private static final Pattern WAY =
      Pattern.compile("(?i)(?:^|" + GAP + ")(" + EFFECT + ")(?=" + GAP + "|\\d|$)");
  private static final Pattern CONTROL_WORD =
      Pattern.compile(
          "(neg(ative)?|nontargeting)?(ctrl|ctl|controls?)\\d*|negcon|untreated|vehicle|placebo|sham|dmso|mock|ntc?\\d*|nontargeting\\d*|scr(ambled?)?|none");

  /** A plus that ends a name, as in CD4+, joins nothing. */
  private static final Pattern JOINER =
      Pattern.compile("\\s*(?:[+&;|,](?![+&;|,]|\\s*$)|\\sand\\s)\\s*");

  private static final Pattern NUMBERED = Pattern.compile("(.+)[ .-](\\d{1,3})");

  /** Longer text is a remark, and no label. */
  private static final int LONGEST = 200;

  private final Set<String> variables;
  private final NameMatcher names;
  private final Map<String, String> map;
  private final NameMatcher mapped;
  private final List<String> controlLabels;
  private boolean unmeasured;

  /** The unmeasured targets whose guides are told apart by a plain number. */
  private Set<String> numbered = Set.of();

  /** The targets that were treated in several ways, such as by a knock-out and by a knock-down. */
  private Set<String> severalWays = Set.of();

  private final Map<String, Meaning> known = new HashMap<>();

  /**
   * Takes the study's variables.
   *
   * @param map the target of each label that does not name it
   * @param controlLabels the labels that the user gave for controls
   */
  public TargetLabels(
      Collection<String> variables, Map<String, String> map, List<String> controlLabels) {
    this.variables = new HashSet<>(variables);
    this.map = map;
    this.controlLabels = controlLabels;
    names = new NameMatcher(variables, "the graph");
    mapped = new NameMatcher(map.keySet(), "the map of targets");
  }

  /** Returns what a label means. */
  public Meaning of(String label) {
    return known.computeIfAbsent(
        label,
        text -> {
          Meaning meaning = read(text, true);
          return unmeasured && meaning.kind() == Kind.UNKNOWN && !text.isEmpty()
              ? ofUnmeasured(text)
              : meaning;
        });
  }

  /**
   * Returns labels among which one that names no variable is a treatment of something that was not
   * measured.
   *
   * @param written all the labels of the table
   */
  public TargetLabels withUnmeasured(Collection<String> written) {
    TargetLabels wider = new TargetLabels(variables, map, controlLabels);
    wider.unmeasured = true;
    Map<String, SortedSet<Integer>> numbers = new HashMap<>();
    boolean numbersGuides = false;
    for (String label : written) {
      Matcher guide = NUMBERED.matcher(label);
      if (guide.matches()) {
        numbers
            .computeIfAbsent(guide.group(1), stem -> new TreeSet<>())
            .add(Integer.valueOf(guide.group(2)));
        numbersGuides |= of(label).inferred();
      }
    }
    // IL-6 is not IL-8, but a table that has Kinase-1, or both Adaptor-1 and Adaptor-2, numbers its
    // guides.
    if (!numbersGuides) {
      numbers
          .values()
          .removeIf(own -> own.size() < 2 || own.first() != 1 || own.last() != own.size());
    }
    numbers.values().removeIf(own -> own.size() < 2 && own.first() != 1);
    wider.numbered = numbers.keySet();
    Map<String, Set<String>> ways = new HashMap<>();
    for (String label : written) {
      way(label)
          .ifPresent(
              way ->
                  ways.computeIfAbsent(of(label).name(), key -> new HashSet<>())
                      .add(NameMatcher.simplify(way)));
    }
    ways.values().removeIf(own -> own.size() < 2);
    wider.severalWays = ways.keySet();
    return wider;
  }

  /** Returns whether a label is one that the user gave for controls. */
  boolean isControl(String label) {
    return controlLabels.stream()
        .anyMatch(control -> !control.isEmpty() && mentions(label, control));
  }

  /**
   * Returns those of a column's labels that usually stand for controls, such as Non-Targeting or
   * placebo, or the 0 of a column of numbers.
   */
  public List<String> usualControls(Collection<String> written) {
    List<String> given =
        written.stream().filter(label -> !label.isEmpty()).distinct().sorted().toList();
    boolean coded =
        given.size() > 1
            && given.stream()
                .allMatch(label -> label.matches("(?i)\\d+(\\.\\d+)?|true|false|yes|no"));
    return given.stream()
        .filter(label -> of(label).kind() == Kind.UNKNOWN)
        .map(TargetLabels::asControl)
        .filter(label -> coded ? label.matches("(?i)0(\\.0)?|false|no") : suggestsControls(label))
        .distinct()
        .toList();
  }

  /** Returns whether a label names a way of pushing a target, such as CRISPRi or knock-down. */
  static boolean isModality(String label) {
    return label.matches("(?i)" + EFFECT + "|activation|inhibition|interference|repression");
  }

  /** Guides of one target share their name without its affixes. */
  private Meaning ofUnmeasured(String label) {
    SortedSet<String> targets = new TreeSet<>();
    for (String part : JOINER.split(mapped.find(label).map(map::get).orElse(label))) {
      Meaning meaning = read(part, true);
      if (meaning.kind() == Kind.TARGETS) {
        targets.addAll(meaning.targets());
      } else if (meaning.kind() != Kind.CONTROL && meaning.kind() != Kind.UNTREATED) {
        targets.add(
            stems(mapped.find(part).map(map::get).orElse(part)).stream()
                .filter(
                    stem ->
                        stem.length() > 1
                            && (numbered.contains(stem)
                                || !part.matches(Pattern.quote(stem) + "[ .-]\\d+")))
                .reduce((longer, shorter) -> shorter)
                .orElse(part));
      }
    }
    return targets.isEmpty()
        ? Meaning.of(Kind.UNKNOWN)
        : new Meaning(Kind.TARGETS, List.copyOf(targets), String.join("+", targets), false);
  }

  /** Returns whether a label, or a part of it, is one that the user gave for controls. */
  public static boolean mentions(String label, String controlLabel) {
    return label.equals(controlLabel)
        || Arrays.stream(JOINER.split(label))
            .anyMatch(part -> stems(part).stream().anyMatch(stem -> isAlike(stem, controlLabel)));
  }

  /**
   * Returns whether a label is a usual name for controls. "none" is not, since it marks the further
   * observations among doses.
   */
  public static boolean suggestsControls(String label) {
    return CONTROL_WORD.matcher(NameMatcher.simplify(label)).matches()
        && !label.equalsIgnoreCase(NONE);
  }

  /**
   * Returns what the labels of several control guides share, such as ctrl for ctrl_g1, or else the
   * label itself.
   */
  public static String asControl(String label) {
    return isControlWord(label)
        ? stems(label).stream().reduce((longer, shorter) -> shorter).orElseThrow()
        : label;
  }

  private Meaning read(String label, boolean useMap) {
    if (controlLabels.contains(label)) {
      return Meaning.of(Kind.CONTROL);
    }
    Optional<String> entry = useMap ? mapped.find(label) : Optional.empty();
    if (entry.isPresent()) {
      return fromMap(entry.get());
    }
    if (variables.contains(label)) {
      return new Meaning(Kind.TARGETS, List.of(label), label, false);
    }
    if (label.isEmpty() || label.length() > LONGEST) {
      return Meaning.of(Kind.UNKNOWN);
    }
    Meaning whole = single(label);
    if (whole.kind() != Kind.UNKNOWN) {
      return whole;
    }
    List<String> parts = List.of(JOINER.split(label));
    if (parts.size() > 1) {
      return joined(parts, useMap);
    }
    // Screens also join two guides by an underscore, which may be part of a name as well.
    return IntStream.range(1, label.length() - 1)
        .filter(i -> label.charAt(i) == '_')
        .mapToObj(i -> List.of(label.substring(0, i), label.substring(i + 1)))
        .filter(
            halves ->
                halves.stream()
                    .allMatch(half -> single(half).kind() != Kind.UNKNOWN || isControlWord(half)))
        .map(halves -> joined(halves, false))
        .map(
            both ->
                new Meaning(both.kind(), both.targets(), both.name(), both.kind() == Kind.TARGETS))
        .findFirst()
        .orElse(whole);
  }

  /** A map may say that a label, such as DMSO, is that of the controls. */
  private Meaning fromMap(String label) {
    String target = requireNonNull(map.get(label));
    Meaning meaning = read(target, false);
    if (meaning.kind() == Kind.UNKNOWN && (target.isEmpty() || isControlWord(target))) {
      return Meaning.of(Kind.CONTROL);
    }
    return new Meaning(meaning.kind(), meaning.targets(), label, false);
  }

  private Meaning single(String label) {
    List<String> stems = stems(label);
    List<String> found =
        stems.stream().flatMap(stem -> names.find(stem).stream()).distinct().sorted().toList();
    boolean plain = names.find(label).isPresent();
    if (!plain
        && stems.stream()
            .anyMatch(stem -> controlLabels.stream().anyMatch(control -> isAlike(stem, control)))) {
      return Meaning.of(Kind.CONTROL);
    }
    // In MEK_1_g2 the variable MEK_1 is meant even if MEK is one too.
    List<String> exact =
        stems.stream()
            .filter(stem -> names.find(stem).isPresent())
            .limit(1)
            .filter(variables::contains)
            .toList();
    List<String> targets = exact.isEmpty() ? found : exact;
    if (targets.size() == 1) {
      String target = targets.get(0);
      return new Meaning(
          Kind.TARGETS,
          targets,
          RAISES.matcher(label).matches()
              ? label
              : severalWays.contains(target)
                  ? target + way(label).map(way -> " " + way).orElse("")
                  : target,
          !plain);
    }
    return !targets.isEmpty()
        ? new Meaning(Kind.AMBIGUOUS, targets, "", false)
        : Meaning.of(label.equalsIgnoreCase(NONE) ? Kind.UNTREATED : Kind.UNKNOWN);
  }

  /** One part that is not understood may be a further target, so the whole is then unknown. */
  private Meaning joined(List<String> parts, boolean useMap) {
    SortedSet<String> targets = new TreeSet<>();
    SortedSet<String> interventions = new TreeSet<>();
    boolean control = false;
    boolean inferred = false;
    for (String part : parts) {
      Meaning meaning = read(part, useMap);
      inferred |= meaning.inferred() || meaning.kind() != Kind.TARGETS;
      if (meaning.kind() == Kind.TARGETS) {
        targets.addAll(meaning.targets());
        interventions.add(meaning.name());
      } else if (meaning.kind() == Kind.CONTROL) {
        control = true;
      } else if (!isControlWord(part)) {
        return meaning;
      }
    }
    return targets.isEmpty()
        ? Meaning.of(control ? Kind.CONTROL : Kind.UNKNOWN)
        : new Meaning(
            Kind.TARGETS, List.copyOf(targets), String.join("+", interventions), inferred);
  }

  /**
   * Returns a label and what is left of it as prefixes and suffixes are taken off, longest first.
   */
  private static List<String> stems(String label) {
    Set<String> stems = new LinkedHashSet<>(List.of(label.strip()));
    for (Deque<String> open = new ArrayDeque<>(stems); !open.isEmpty(); ) {
      String stem = open.remove();
      for (Pattern affix : List.of(SUFFIX, PREFIX)) {
        Matcher shorter = affix.matcher(stem);
        if (shorter.matches() && stems.add(shorter.group("stem"))) {
          open.add(shorter.group("stem"));
        }
      }
    }
    return stems.stream().sorted(Comparator.comparingInt(stem -> -stem.length())).toList();
  }

  /** Returns the word of a label that says how its target was treated, such as KO. */
  private static Optional<String> way(String label) {
    return WAY.matcher(label).results().map(found -> found.group(1)).findFirst();
  }

  private static boolean isControlWord(String label) {
    return stems(label).stream()
        .anyMatch(stem -> CONTROL_WORD.matcher(NameMatcher.simplify(stem)).matches());
  }

  private static boolean isAlike(String a, String b) {
    return NameMatcher.simplify(a).equals(NameMatcher.simplify(b));
  }
}
