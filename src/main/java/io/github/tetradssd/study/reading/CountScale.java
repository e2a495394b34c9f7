package io.github.tetradssd.study.reading;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.checks.ShallowArms;
import io.github.tetradssd.study.roles.CountColumns;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Puts raw counts on the scale that is analysed. With each row's depth that is ln(1 + count x
 * median depth / depth), and ln depth is a covariate. Without one it is ln(1 + count).
 */
final class CountScale {
  private CountScale() {}

  /** Returns the rows on that scale, and says what it is. */
  static List<StudyPart> applied(List<StudyPart> parts, CountColumns counts, List<Warning> notes) {
    if (counts.equals(CountColumns.NONE)) {
      return parts;
    }
    List<double[]> depths =
        parts.stream()
            .map(
                part ->
                    Arrays.stream(counts.depths(part)).map(x -> x > 0 ? x : Double.NaN).toArray())
            .toList();
    double median =
        new Median().evaluate(depths.stream().flatMapToDouble(Arrays::stream).toArray());
    notes.add(WarningCode.TRANSFORM.about(counts.depth().stream().toList(), describe(counts)));
    List<StudyPart> scaled =
        IntStream.range(0, parts.size())
            .mapToObj(i -> scaled(parts.get(i), counts, depths.get(i), median))
            .toList();
    return counts.depth().isEmpty() ? ShallowArms.levelled(scaled, counts.counts(), notes) : scaled;
  }

  private static StudyPart scaled(
      StudyPart part, CountColumns counts, double[] depths, double median) {
    Map<String, Supplier<Column>> columns = new HashMap<>();
    for (String name : counts.counts()) {
      columns.put(
          name,
          () -> {
            double[] values = CountColumns.of(part, name).clone();
            for (int row = 0; row < values.length; row++) {
              values[row] =
                  values[row] == 0 ? 0 : StrictMath.log1p(values[row] * median / depths[row]);
            }
            return new Column.Numbers(values);
          });
    }
    counts
        .depth()
        .ifPresent(
            name ->
                columns.put(
                    name,
                    () ->
                        new Column.Numbers(Arrays.stream(depths).map(StrictMath::log).toArray())));
    return part.with(columns);
  }

  private static String describe(CountColumns counts) {
    String source =
        counts.isSummed() ? "each row's sum" : counts.depth().map(Words::quote).orElse("");
    if (counts.counts().isEmpty()) {
      return "The values are not raw counts, so they were only adjusted for the logarithm of "
          + source
          + ".";
    }
    return Words.count(counts.counts().size(), "variable")
        + " were taken for raw counts. "
        + (counts.depth().isEmpty()
            ? "Each count was analysed as log(1 + count). If the rows differ in depth, give its"
                + " column with --depth-column. If they are not counts, give --transform none."
            : "Each was scaled to the median depth by "
                + source
                + ", and then analysed as log(1 + count), adjusted for the depth.");
  }
}
