package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.ArrowBlocks;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Reads Tetrad's knowledge files: tiers, and forbidden and required edges and groups. */
@Internal
public final class KnowledgeFile {
  private static final Set<String> SECTIONS =
      Set.of("addtemporal", "forbiddirect", "requiredirect", "forbiddengroup", "requiredgroup");
  private static final Pattern TIER = Pattern.compile("(\\d{1,6})([*-]{0,2})");

  private final List<String> variables;
  private final NameMatcher names;
  private final SortedMap<Integer, Set<String>> tiers = new TreeMap<>();
  private final Set<Integer> forbiddenWithin = new HashSet<>();
  private final Set<Integer> onlyNextTier = new TreeSet<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> placed = new HashSet<>();
  private final List<ArrowBlocks.Block> forbidden = new ArrayList<>();
  private final List<ArrowBlocks.Block> required = new ArrayList<>();
  private String section = "";
  private @Nullable List<String> groupCauses;

  private KnowledgeFile(List<String> variables) {
    this.variables = variables;
    names = new NameMatcher(variables, "the graph");
  }

  /**
   * Reads a file whose names may hold the wildcard *.
   *
   * @param notes receives the names that are not among the given variables
   */
  public static BackgroundKnowledge read(Path file, List<String> variables, List<Warning> notes) {
    return TextFile.parse(
        file,
        notes,
        (text, own) -> new KnowledgeFile(variables).parse(text, own),
        knowledge -> true);
  }

  private BackgroundKnowledge parse(String text, List<Warning> notes) {
    List<String> lines = text.replace('\u00A0', ' ').lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!line.startsWith("#") && !line.startsWith("//") && !line.equalsIgnoreCase("/knowledge")) {
        TextFile.atLine(i + 1, () -> read(line));
      }
    }
    checkNoGroupIsOpen();
    if (!unknown.isEmpty()) {
      notes.add(
          WarningCode.FILE_NOTE.about(
              List.copyOf(unknown),
              "The knowledge names "
                  + Words.list(unknown.stream().map(Words::quote).toList())
                  + ", which the graph lacks, so that part is not used. Check the spelling if it"
                  + " should be."));
    }
    onlyNextTier.forEach(this::forbidPastNextTier);
    return new BackgroundKnowledge(
        tiers.entrySet().stream()
            .map(
                tier ->
                    new BackgroundKnowledge.Tier(
                        tier.getValue(), forbiddenWithin.contains(tier.getKey())))
            .toList(),
        new ArrowBlocks(forbidden),
        new ArrowBlocks(required));
  }

  private void read(String line) {
    List<String> words =
        Delimiter.WHITESPACE.split(line.contains("\"") ? line : line.replaceAll("[,;]", " "));
    if (words.isEmpty()) {
      return;
    }
    if (words.size() == 1 && SECTIONS.contains(words.get(0).toLowerCase(Locale.ROOT))) {
      checkNoGroupIsOpen();
      section = words.get(0).toLowerCase(Locale.ROOT);
    } else if (words.size() == 1
        && names.find(line).isEmpty()
        && nearestSection(line).isPresent()) {
      throw new InputException(
          Words.quote(line) + " is no section. Did you mean " + nearestSection(line).get() + "?");
    } else if (section.equals("addtemporal")) {
      readTier(words);
    } else if (section.endsWith("direct")) {
      if (words.size() != 2) {
        throw new InputException(
            Words.quote(line)
                + " is not a cause and an effect. Write two names, in quotes if they hold spaces.");
      }
      add(expand(words.subList(0, 1)), expand(words.subList(1, 2)));
    } else if (section.isEmpty()) {
      throw new InputException(
          Words.quote(line)
              + " is in no section. Start one with addtemporal, forbiddirect or requiredirect.");
    } else if (groupCauses == null) {
      groupCauses = expand(words);
    } else {
      add(groupCauses, expand(words));
      groupCauses = null;
    }
  }

  private static Optional<String> nearestSection(String word) {
    return SECTIONS.stream()
        .filter(
            name ->
                LevenshteinDistance.getDefaultInstance().apply(name, word.toLowerCase(Locale.ROOT))
                    <= 3)
        .sorted()
        .findFirst();
  }

  private void readTier(List<String> words) {
    Matcher tier = TIER.matcher(words.get(0));
    if (!tier.matches()) {
      throw new InputException(
          "a tier starts with its number, such as 1 or 2*, not "
              + Words.quote(words.get(0))
              + ". Correct it.");
    }
    int number = Integer.parseInt(tier.group(1));
    if (tier.group(2).contains("*")) {
      forbiddenWithin.add(number);
    }
    if (tier.group(2).contains("-")) {
      onlyNextTier.add(number);
    }
    for (String name : expand(words.subList(1, words.size()))) {
      if (tiers.computeIfAbsent(number, n -> new HashSet<>()).add(name) && !placed.add(name)) {
        throw new InputException(Words.quote(name) + " is in two tiers. Keep it in one.");
      }
    }
  }

  private void forbidPastNextTier(int tier) {
    forbidden.add(
        new ArrowBlocks.Block(
            tiers.getOrDefault(tier, Set.of()),
            tiers.tailMap(tier + 2).values().stream()
                .flatMap(Set::stream)
                .collect(Collectors.toSet())));
  }

  private void add(List<String> causes, List<String> effects) {
    (section.startsWith("forbid") ? forbidden : required)
        .add(new ArrowBlocks.Block(Set.copyOf(causes), Set.copyOf(effects)));
  }

  private List<String> expand(List<String> words) {
    List<String> found = new ArrayList<>();
    for (String word : words) {
      List<String> matches =
          word.contains("*") && !variables.contains(word)
              ? variables.stream().filter(wildcard(word).asMatchPredicate()).toList()
              : List.of();
      found.addAll(matches);
      if (matches.isEmpty()) {
        (word.contains("*") && !variables.contains(word)
                ? Optional.<String>empty()
                : names.find(word))
            .ifPresentOrElse(found::add, () -> unknown.add(word));
      }
    }
    return found;
  }

  private static Pattern wildcard(String pattern) {
    // Atomic groups keep a pattern with many wildcards from backtracking without end.
    String[] parts = pattern.split("\\*", -1);
    String middle =
        Arrays.stream(parts, 1, parts.length - 1)
            .map(part -> "(?>.*?" + Pattern.quote(part) + ")")
            .collect(Collectors.joining());
    return Pattern.compile(
        Pattern.quote(parts[0]) + middle + ".*" + Pattern.quote(parts[parts.length - 1]));
  }

  private void checkNoGroupIsOpen() {
    if (groupCauses != null) {
      throw new InputException("a group has a line of causes but no line of effects. Add it.");
    }
  }
}
