package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;

/** Chooses the variables whose logarithms are analysed, and takes them. */
final class Logarithms {
  /** Past this skewness in the untreated rows, a variable counts as strongly skewed. */
  private static final double SKEWED = 1.5;

  private Logarithms() {}

  /** Returns the variables to take the logarithm of, and says which they are. */
  static List<String> choose(
      List<StudyPart> parts, List<String> variables, Transform transform, List<Warning> notes) {
    List<String> chosen = new ArrayList<>();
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
      if (obstacle.isEmpty()
          && (transform == Transform.LOG || lessensSkew(untreated(parts, variable), SKEWED))) {
        chosen.add(variable);
      } else if (transform == Transform.LOG) {
        notPositive.put(variable, variable + " in " + obstacle.orElseThrow());
      }
    }
    if (!chosen.isEmpty()) {
      notes.add(
          WarningCode.TRANSFORM.about(
              chosen,
              "The natural logarithms of "
                  + Words.list(chosen)
                  + " were analysed"
                  + (transform == Transform.AUTO ? ", since they are strongly skewed" : "")
                  + ". Spreads and effects are on that scale, and a run sheet is in the data's own"
                  + " units."));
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

  static StudyPart take(StudyPart part, List<String> variables) {
    Map<String, Supplier<Column>> logged = new HashMap<>();
    variables.forEach(
        variable ->
            part.numbers(variable)
                .ifPresent(
                    values ->
                        logged.put(
                            variable,
                            () ->
                                new Column.Numbers(
                                    Arrays.stream(values).map(StrictMath::log).toArray()))));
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
   * Returns whether some positive values have more than a certain skewness, which their logarithm
   * lessens.
   */
  static boolean lessensSkew(double[] values, double least) {
    double skewness = new Skewness().evaluate(values);
    return skewness > least
        && Math.abs(new Skewness().evaluate(Arrays.stream(values).map(StrictMath::log).toArray()))
            < skewness;
  }
}
