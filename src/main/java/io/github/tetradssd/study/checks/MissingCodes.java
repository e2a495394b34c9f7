package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Finds the numbers that probably stand for a missing value, such as -999, or 9 on a scale of 1 to
 * 5.
 */
@Internal
public final class MissingCodes {
  private static final Pattern CODE =
      Pattern.compile(
          "-[19]|-?(9{2,}[78]?(\\.9+)?|8{3,}|7{3,}|3276[78]|65535|214748364[78]|4294967295)|-1{3,}|-10{3,}");

  /** The further codes that surveys use beside a short scale. */
  private static final Pattern BESIDE_SCALE =
      Pattern.compile("-\\d|[789]|-?(66|77|88|9\\d)|-?99\\d");

  /** Instruments write a number beyond this, such as 9.9e37, for an overload. */
  private static final double OVERLOAD = 1e20;

  private static final int FEWEST_ROWS = 5;

  /** A scale has at most this many values, with its codes. */
  private static final int MOST_STEPS = 16;

  private MissingCodes() {}

  /** Warns of such codes in some columns; {@code subject} starts the sentence. */
  public static List<Warning> in(
      Function<String, Optional<Column>> values, List<String> columns, String subject) {
    List<Warning> warnings = new ArrayList<>();
    for (String name : columns) {
      if (values.apply(name).orElse(null) instanceof Column.Numbers numbers) {
        Set<Double> codes = farOut(numbers.values());
        codes.addAll(numbers.couldBeLabels() ? besideScale(numbers.values()) : List.of());
        if (!codes.isEmpty()) {
          warnings.add(
              WarningCode.MISSING_CODE.about(
                  List.of(name),
                  subject
                      + " hold "
                      + Words.list(
                          codes.stream()
                              .map(
                                  code ->
                                      Math.abs(code) < OVERLOAD
                                          ? Words.plain(code)
                                          : code.toString())
                              .toList())
                      + " in "
                      + Words.count(
                          Arrays.stream(numbers.values()).filter(codes::contains).count(), "row")
                      + " of "
                      + Words.quote(name)
                      + ", far outside its other values. It was used as a measurement; if it stands"
                      + " for a missing value, name it with --missing-marker."));
        }
      }
    }
    return warnings;
  }

  /** Returns the usual codes that lie further from the other values than those range. */
  private static Set<Double> farOut(double[] values) {
    Set<Double> codes = new TreeSet<>();
    DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
    for (double value : values) {
      boolean possible =
          Math.abs(value) > 98 ? 100 * value == Math.rint(100 * value) : value == -1 || value == -9;
      if (possible
          && Double.isFinite(value)
          && (Math.abs(value) >= OVERLOAD || CODE.matcher(Words.plain(value)).matches())) {
        codes.add(value);
      } else if (!Double.isNaN(value)) {
        rest.accept(value);
      }
    }
    double range = rest.getMax() - rest.getMin();
    if (codes.stream().filter(code -> Math.abs(code) >= OVERLOAD).count() > 2) {
      codes.clear(); // the column is simply on a huge scale
    }
    codes.removeIf(
        code ->
            rest.getCount() < FEWEST_ROWS
                || range == 0
                || !(code < rest.getMin() - range
                    || code > rest.getMax() + range
                    || (code <= -99 && rest.getMin() >= 0)));
    return codes;
  }

  /**
   * A scale is a run of whole numbers that ends abruptly, whereas counts thin out before their last
   * values.
   */
  private static List<Double> besideScale(double[] values) {
    NavigableMap<Double, Integer> counts = new TreeMap<>();
    for (int row = 0; row < values.length && counts.size() <= MOST_STEPS; row++) {
      if (!Double.isNaN(values[row])) {
        counts.merge(values[row] + 0.0, 1, Integer::sum);
      }
    }
    if (counts.isEmpty() || counts.size() > MOST_STEPS) {
      return List.of();
    }
    double low = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    double high = low;
    while (counts.containsKey(low - 1) && low - 1 < low) {
      low--;
    }
    while (counts.containsKey(high + 1) && high + 1 > high) {
      high++;
    }
    List<Double> codes = new ArrayList<>();
    if (low >= 0 && counts.getOrDefault(low, 0) >= FEWEST_ROWS) {
      codes.addAll(counts.headMap(low).keySet());
    }
    if (counts.getOrDefault(high, 0) >= 2 * FEWEST_ROWS) {
      codes.addAll(counts.tailMap(high, false).keySet());
    }
    return high > low
            && codes.stream().allMatch(code -> BESIDE_SCALE.matcher(Words.plain(code)).matches())
        ? codes
        : List.of();
  }
}
