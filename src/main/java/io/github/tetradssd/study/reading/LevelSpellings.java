package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Makes one level of those that were typed in different cases, such as "male" and "Male". */
final class LevelSpellings {
  /** Shorter levels, and those with a capital inside, may be genotypes such as AA, Aa and aa. */
  private static final Pattern WORDS =
      Pattern.compile("(?=.{3}|(?i:no)$)(\\P{Ll}*|(?!.*\\p{L}\\p{Lu}).*)");

  private LevelSpellings() {}

  /** Gives each such level its commonest spelling, and says so. */
  static List<StudyPart> merged(
      List<StudyPart> parts, List<String> variables, List<Warning> notes) {
    return parts.stream()
        .map(part -> part.values().isSmall() ? merged(part, variables, notes) : part)
        .toList();
  }

  private static StudyPart merged(StudyPart part, List<String> variables, List<Warning> notes) {
    Map<String, Supplier<Column>> changed = new HashMap<>();
    List<String> present = variables.stream().filter(part.values()::has).toList();
    List<Optional<Column>> columns = Parallel.map(present, part.values()::readable);
    for (int i = 0; i < present.size(); i++) {
      if (columns.get(i).orElse(null) instanceof Column.Categories column) {
        Map<String, String> usual = usualSpellings(column, present.get(i), notes);
        if (!usual.isEmpty()) {
          changed.put(
              present.get(i),
              () ->
                  new Column.Categories(
                      column.labels().stream()
                          .map(label -> usual.getOrDefault(label, label))
                          .toList()));
        }
      }
    }
    return changed.isEmpty() ? part : part.with(changed);
  }

  private static Map<String, String> usualSpellings(
      Column.Categories column, String name, List<Warning> notes) {
    Map<String, List<String>> alike = new TreeMap<>();
    column
        .levels()
        .forEach(
            level ->
                alike
                    .computeIfAbsent(level.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(level));
    alike.values().removeIf(spellings -> spellings.size() < 2);
    if (alike.isEmpty()) {
      return Map.of();
    }
    List<String> all = alike.values().stream().flatMap(List::stream).toList();
    boolean words =
        all.stream().allMatch(level -> level.length() < 100 && WORDS.matcher(level).matches());
    notes.add(
        WarningCode.MATCHED_NAME.about(
            List.of(name),
            "Some levels of "
                + Words.quote(name)
                + " differ only in case: "
                + Words.quoted(all)
                + (words
                    ? ". Those that do were taken for one level."
                    : ". They were kept apart. If they mean the same, spell them alike.")));
    Map<String, String> usual = new HashMap<>();
    for (List<String> spellings : words ? alike.values() : List.<List<String>>of()) {
      String commonest =
          Collections.max(
              spellings,
              Comparator.comparingInt(level -> Collections.frequency(column.labels(), level)));
      spellings.forEach(level -> usual.put(level, commonest));
    }
    return usual;
  }
}
