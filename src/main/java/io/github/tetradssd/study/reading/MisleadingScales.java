package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.roles.CountColumns;
import io.github.tetradssd.study.roles.Skew;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the values that are not what they seem: zeros that stand for missing readings, and shares
 * of a whole.
 */
final class MisleadingScales {
  /** Fewer zeros than this share are just the tail of a column. */
  private static final double FEWEST = 0.015;

  private static final double MOST = 0.25;

  /** A 0 that lies this many SDs under the other values is taken for a missing reading. */
  private static final double FAR = 4;

  private MisleadingScales() {}

  /** Takes such zeros for missing values if that leaves half the rows, and warns of them. */
  static List<StudyPart> withoutFalseZeros(
      List<StudyPart> parts, List<String> variables, List<Warning> notes) {
    List<String> suspects = new ArrayList<>();
    BitSet lost = new BitSet();
    int rows = parts.stream().mapToInt(part -> part.records().size()).sum();
    for (String variable : variables) {
      double[] values = values(parts, variable);
      int[] zeros = IntStream.range(0, values.length).filter(row -> values[row] == 0).toArray();
      if (zeros.length > MOST * rows && !new Column.Numbers(values).couldBeLabels()) {
        return parts;
      }
      if (zeros.length > Math.max(2, FEWEST * rows)
          && areFarFromZero(
              Arrays.stream(values)
                  .filter(value -> value != 0 && !Double.isNaN(value))
                  .toArray())) {
        suspects.add(variable);
        Arrays.stream(zeros).forEach(lost::set);
      }
    }
    if (suspects.isEmpty()) {
      return parts;
    }
    boolean dropped = 2 * lost.cardinality() < rows;
    notes.add(
        WarningCode.ZEROS.about(
            suspects,
            "The zeros in "
                + Words.list(suspects)
                + " lie far under the other values, and look like missing readings. "
                + (dropped
                    ? "They were taken as missing."
                    : "Most rows have one, so they were kept, and they may decide the edges.")
                + " If they were too small to detect, give --missing-marker 0 and"
                + " --detection-limit; if they are real, --transform none."));
    return !dropped
        ? parts
        : parts.stream()
            .map(
                part -> {
                  Map<String, Supplier<Column>> columns = new HashMap<>();
                  suspects.forEach(
                      name ->
                          part.numbers(name)
                              .ifPresent(
                                  values ->
                                      columns.put(
                                          name,
                                          () ->
                                              new Column.Numbers(
                                                  Arrays.stream(values)
                                                      .map(value -> value == 0 ? Double.NaN : value)
                                                      .toArray()))));
                  return part.with(columns);
                })
            .toList();
  }

  /**
   * Returns whether some measurements are far from 0, or belong on a log scale. Whole numbers never
   * count, since 0 is an ordinary count.
   */
  private static boolean areFarFromZero(double[] others) {
    Summary all = Summary.of(others);
    return !new Column.Numbers(others).couldBeLabels()
        && Arrays.stream(others).allMatch(value -> value > 0)
        && (all.mean() > FAR * Math.sqrt(all.squares() / all.n())
            || Skew.isLessenedByLogarithm(others, Logarithms.SKEWED));
  }

  /**
   * Returns whether a few positive variables have the same sum in every row, and warns. Among many,
   * dividing by the sum does little harm.
   */
  static boolean isComposition(List<StudyPart> parts, List<String> variables, List<Warning> notes) {
    if (variables.size() >= CountColumns.FEWEST_SUMMED) {
      return false;
    }
    int rows = parts.stream().mapToInt(part -> part.records().size()).sum();
    List<double[]> columns =
        variables.stream()
            .map(name -> values(parts, name))
            .filter(
                values ->
                    values.length == rows && Arrays.stream(values).noneMatch(value -> value < 0))
            .toList();
    Summary sums = Summary.of(columns.stream().reduce(MathArrays::ebeAdd).orElse(new double[0]));
    boolean constant =
        columns.size() > 2
            && sums.n() > columns.size()
            && sums.squares()
                < 1e-3 * columns.stream().mapToDouble(values -> Summary.of(values).squares()).sum();
    if (constant) {
      notes.add(
          WarningCode.COMPOSITION.saying(
              "Every row adds up to "
                  + Words.measure(sums.mean())
                  + ", so the values are shares of a whole. When one falls the others must rise,"
                  + " which looks like causes, so no arrow is drawn. Give the amounts as they were"
                  + " measured."));
    }
    return constant;
  }

  private static double[] values(List<StudyPart> parts, String variable) {
    return parts.stream()
        .flatMap(part -> part.numbers(variable).stream())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
