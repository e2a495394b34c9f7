package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.DetectionLimit;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Takes missing values for readings beyond a detection limit, and puts the limit in their place.
 */
final class ValuesAtLimit {
  private ValuesAtLimit() {}

  /**
   * A row with no value at all was not run, and stays empty. Unless a variable is named, so does an
   * arm with no value of it, where it was probably not measured.
   */
  static List<StudyPart> fill(
      List<StudyPart> parts,
      List<String> variables,
      Map<String, DetectionLimit> limits,
      List<Warning> notes) {
    if (limits.isEmpty()) {
      return parts;
    }
    NameMatcher names = new NameMatcher(variables, "the graph");
    Map<String, DetectionLimit> named = new HashMap<>();
    limits.forEach(
        (name, limit) ->
            named.put(
                name.isEmpty() ? name : names.require(name, "--detection-limit: the variable"),
                limit));
    List<BitSet> run = parts.stream().map(ValuesAtLimit::rowsWithAnyValue).toList();
    List<Map<String, Supplier<Column>>> changes =
        parts.stream().<Map<String, Supplier<Column>>>map(part -> new HashMap<>()).toList();
    Map<String, String> filled = new LinkedHashMap<>();
    for (String variable : variables) {
      DetectionLimit rule = named.getOrDefault(variable, named.get(""));
      DoubleSummaryStatistics detected =
          parts.stream()
              .flatMap(part -> part.numbers(variable).stream())
              .flatMapToDouble(Arrays::stream)
              .filter(Double::isFinite)
              .summaryStatistics();
      if (rule == null || detected.getCount() == 0) {
        continue;
      }
      double limit = rule.of(detected);
      int count = 0;
      for (int i = 0; i < parts.size(); i++) {
        double[] values = parts.get(i).numbers(variable).orElse(new double[0]).clone();
        int[] gaps = gaps(parts.get(i), values, run.get(i), named.containsKey(variable));
        if (gaps.length > 0) {
          Arrays.stream(gaps).forEach(row -> values[row] = limit);
          changes.get(i).put(variable, () -> new Column.Numbers(values));
          count += gaps.length;
        }
      }
      if (count > 0) {
        filled.put(
            variable, Words.whole(count) + " of " + variable + " at " + Words.measure(limit));
      }
    }
    if (!filled.isEmpty()) {
      notes.add(
          WarningCode.DETECTION_LIMIT.about(
              List.copyOf(filled.keySet()),
              "Missing values were taken at the detection limit: "
                  + Words.list(filled.values())
                  + "."));
    }
    return IntStream.range(0, parts.size())
        .mapToObj(i -> changes.get(i).isEmpty() ? parts.get(i) : parts.get(i).with(changes.get(i)))
        .toList();
  }

  private static int[] gaps(StudyPart part, double[] values, BitSet run, boolean named) {
    Set<Handling> measured = Collections.newSetFromMap(new IdentityHashMap<>());
    IntStream.range(0, values.length)
        .filter(row -> !Double.isNaN(values[row]))
        .forEach(row -> measured.add(part.records().get(row).handling()));
    return IntStream.range(0, values.length)
        .filter(
            row ->
                Double.isNaN(values[row])
                    && run.get(row)
                    && (named || measured.contains(part.records().get(row).handling())))
        .toArray();
  }

  private static BitSet rowsWithAnyValue(StudyPart part) {
    BitSet rows = new BitSet();
    part.values().variables().stream()
        .flatMap(name -> part.values().readable(name).stream())
        .forEach(
            column ->
                IntStream.range(0, column.size())
                    .filter(row -> !column.isMissing(row))
                    .forEach(rows::set));
    return rows;
  }
}
