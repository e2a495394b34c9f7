package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.study.roles.Skew;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Chooses the variables whose logarithms are analysed, and takes them. */
final class Logarithms {
  /** Past this skewness in the untreated rows, a variable counts as strongly skewed. */
  static final double SKEWED = 1.5;

  /**
   * A skewed variable may have up to this share of values at or under 0, as a background
   * subtraction leaves.
   */
  private static final double FEW = 0.03;

  private Logarithms() {}

  /**
   * Returns the variables to take the logarithm of, each with the value to which smaller ones are
   * raised, and says which they are.
   */
  static Map<String, Double> choose(
      List<StudyPart> parts, List<String> variables, Transform transform, List<Warning> notes) {
    Map<String, Double> chosen = new LinkedHashMap<>();
    Map<String, String> notPositive = new LinkedHashMap<>();
    for (String variable : transform == Transform.NONE ? List.<String>of() : variables) {
      if (parts.stream()
              .noneMatch(
                  part ->
                      part.numbers(variable)
                          .filter(values -> Arrays.stream(values).anyMatch(Double::isFinite))
                          .isPresent())
          || parts.stream()
              .anyMatch(
                  part ->
                      part.values().has(variable)
                          && part.values().readable(variable).orElse(null)
                              instanceof Column.Categories)) {
        continue;
      }
      Optional<String> obstacle = firstNotPositive(parts, variable);
      double floor = obstacle.isEmpty() ? 0 : floor(parts, variable);
      boolean skewed =
          !Double.isNaN(floor)
              && Skew.isLessenedByLogarithm(
                  Arrays.stream(untreated(parts, variable))
                      .map(value -> Math.max(floor, value))
                      .toArray(),
                  SKEWED);
      if (skewed || (obstacle.isEmpty() && transform == Transform.LOG)) {
        chosen.put(variable, floor);
      } else if (transform == Transform.LOG) {
        notPositive.put(variable, variable + " in " + obstacle.orElseThrow());
      }
    }
    List<String> raised =
        chosen.keySet().stream().filter(name -> chosen.getOrDefault(name, 0.0) > 0).toList();
    if (!chosen.isEmpty()) {
      notes.add(
          WarningCode.TRANSFORM.about(
              List.copyOf(chosen.keySet()),
              "The natural logarithms of "
                  + Words.list(chosen.keySet())
                  + " were analysed"
                  + (transform == Transform.AUTO ? ", since they are strongly skewed" : "")
                  + ". Spreads and effects are on that scale, and a run sheet is in the data's own"
                  + " units."
                  + (raised.isEmpty()
                      ? ""
                      : " In "
                          + Words.list(raised)
                          + ", a few values near or under 0 were first raised to the smallest"
                          + " ordinary one.")));
    }
    if (!notPositive.isEmpty()) {
      notes.add(
          WarningCode.TRANSFORM.about(
              List.copyOf(notPositive.keySet()),
              "Some variables keep their own scale, since a value of 0 or less has no logarithm: "
                  + Words.list(notPositive.values())
                  + ". If 0 stands for an undetected value, name it with --missing-marker and give"
                  + " --detection-limit."));
    }
    return chosen;
  }

  static StudyPart take(StudyPart part, Map<String, Double> floors) {
    Map<String, Supplier<Column>> logged = new HashMap<>();
    floors.forEach(
        (variable, floor) ->
            part.numbers(variable)
                .ifPresent(
                    values ->
                        logged.put(
                            variable,
                            () ->
                                new Column.Numbers(
                                    Arrays.stream(values)
                                        .map(value -> StrictMath.log(Math.max(floor, value)))
                                        .toArray()))));
    return logged.isEmpty() ? part : part.with(logged);
  }

  private static Optional<String> firstNotPositive(List<StudyPart> parts, String variable) {
    return parts.stream()
        .flatMap(
            part ->
                part.numbers(variable).stream()
                    .flatMap(
                        values ->
                            IntStream.range(0, values.length)
                                .filter(row -> values[row] <= 0)
                                .limit(1)
                                .mapToObj(part::place)))
        .findFirst();
  }

  /** The separate observations decide if there are any, so that a plan and its analysis agree. */
  private static double[] untreated(List<StudyPart> parts, String variable) {
    boolean observed = parts.stream().anyMatch(part -> part.origin().observational());
    return parts.stream()
        .filter(part -> !observed || part.origin().observational())
        .flatMapToDouble(
            part ->
                part.numbers(variable).stream()
                    .flatMapToDouble(
                        values ->
                            IntStream.range(0, values.length)
                                .filter(row -> part.records().get(row).handling().isUntreated())
                                .mapToDouble(row -> values[row])))
        .filter(Double::isFinite)
        .toArray();
  }

  /**
   * Returns the value to which the smallest values are raised, or NaN if that would change too
   * many. Values just above 0 are as unreliable as those under it, so as many of them are raised
   * too.
   */
  private static double floor(List<StudyPart> parts, String variable) {
    if (Limits.isHuge(parts.get(0).records().size(), parts.get(0).values().variables().size())) {
      return Double.NaN;
    }
    double[] sorted =
        parts.stream()
            .flatMap(part -> part.numbers(variable).stream())
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int low = (int) Arrays.stream(sorted).filter(value -> value <= 0).count();
    return low > Math.max(1, FEW * sorted.length) || 2 * low >= sorted.length
        ? Double.NaN
        : sorted[sorted[0] < 0 ? 2 * low : low];
  }
}
