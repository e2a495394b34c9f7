package io.github.tetradssd.study.arms;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a discrete variable in an experiment by the names that its levels have in the observations.
 */
@Internal
public final class LevelNames {
  /**
   * With more rows than this share at unknown levels, leaving them out could make or hide a
   * difference.
   */
  private static final double MOST_UNKNOWN = 0.05;

  private final ExperimentData data;
  private final Map<String, Map<String, String>> spellings = new HashMap<>();
  private final Map<String, Set<String>> unknown = new HashMap<>();

  /** Takes the experiment, which receives the warnings. */
  public LevelNames(ExperimentData data) {
    this.data = data;
  }

  /**
   * Returns each row's level, which is empty if it is missing, or was never observed and so gets a
   * warning.
   */
  public List<String> of(Column column, String variable) {
    Map<String, String> known = spellings(variable);
    Set<String> warned = unknown.computeIfAbsent(variable, key -> new HashSet<>());
    Map<String, String> matched = new HashMap<>();
    List<String> levels =
        IntStream.range(0, column.size())
            .mapToObj(
                row ->
                    matched.computeIfAbsent(
                        column.text(row),
                        text ->
                            known.getOrDefault(
                                text, known.getOrDefault(NameMatcher.plainLevel(text), ""))))
            .toList();
    List<String> strange =
        matched.keySet().stream()
            .filter(text -> !text.isEmpty() && "".equals(matched.get(text)) && warned.add(text))
            .sorted()
            .map(Words::quote)
            .toList();
    if (!strange.isEmpty()) {
      data.warn(
          WarningCode.UNKNOWN_LEVEL,
          List.of(variable),
          "has "
              + variable
              + " at "
              + Words.list(strange)
              + ", which was never observed, so those rows are left out. The observed levels are "
              + Words.list(known.values().stream().distinct().sorted().map(Words::quote).toList())
              + ".");
    }
    return levels;
  }

  /**
   * Returns a continuous variable's values, or whether a discrete one is at a counted level, with
   * NaN for a missing value.
   *
   * @throws UnusableData if too many rows are at unknown levels
   */
  public double[] outcome(StudyTable rows, String variable, List<String> counted) {
    if (counted.isEmpty()) {
      return rows.numbers(variable);
    }
    Column column = rows.column(variable);
    List<String> levels = of(column, variable);
    if (IntStream.range(0, levels.size())
            .filter(row -> levels.get(row).isEmpty() && !column.isMissing(row))
            .count()
        > MOST_UNKNOWN * levels.size()) {
      throw new UnusableData(
          "too many of its rows have "
              + variable
              + " at a level that was never observed. Spell the levels as the observational data"
              + " do");
    }
    return levels.stream()
        .mapToDouble(level -> level.isEmpty() ? Double.NaN : counted.contains(level) ? 1 : 0)
        .toArray();
  }

  /** Returns the summary of {@link #outcome}. */
  public Summary summary(StudyTable rows, String variable, List<String> counted) {
    return counted.isEmpty()
        ? rows.summary(variable)
        : Summary.of(outcome(rows, variable, counted));
  }

  private Map<String, String> spellings(String variable) {
    return spellings.computeIfAbsent(
        variable,
        key -> {
          List<String> levels = ((Column.Categories) data.observed().values(variable)).levels();
          Map<String, String> known = new HashMap<>();
          levels.stream()
              .collect(Collectors.groupingBy(NameMatcher::plainLevel))
              .forEach(
                  (spelling, alike) -> {
                    if (alike.size() == 1) {
                      known.put(spelling, alike.get(0));
                    }
                  });
          levels.forEach(level -> known.put(level, level));
          return known;
        });
  }
}
