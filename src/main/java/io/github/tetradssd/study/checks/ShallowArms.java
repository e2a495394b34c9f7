package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.roles.CountColumns;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the treatments under which nearly every count is lower, or higher, by some factor. Without
 * a column of depths, that is far more likely to be the depth of their rows than an effect on every
 * variable.
 */
@Internal
public final class ShallowArms {
  /** Among fewer variables, a treatment may well move them all. */
  private static final int FEWEST_VARIABLES = 15;

  /** This percentage of the variables may fail to follow the others. */
  private static final double EXCEPTIONS = 10;

  /** The others must all differ from the controls by this much on the log scale. */
  private static final double LEAST = 0.1;

  private ShallowArms() {}

  /**
   * Takes the logarithms of counts, and subtracts from each such treatment its median difference
   * from the controls.
   */
  public static List<StudyPart> levelled(
      List<StudyPart> parts, List<String> counts, List<Warning> notes) {
    SortedSet<String> levelled = new TreeSet<>();
    List<StudyPart> all =
        parts.stream()
            .map(part -> counts.size() < FEWEST_VARIABLES ? part : levelled(part, counts, levelled))
            .toList();
    if (!levelled.isEmpty()) {
      notes.add(
          WarningCode.TRANSFORM.about(
              List.copyOf(levelled),
              "Under "
                  + Words.quoted(List.copyOf(levelled))
                  + ", nearly all the counts differ from the controls in the same direction. That"
                  + " was taken for a difference in depth, and removed. Give each row's total count"
                  + " with --depth-column, or give --transform none if it is a real effect."));
    }
    return all;
  }

  private static StudyPart levelled(StudyPart part, List<String> counts, Set<String> levelled) {
    List<RowRecord> records = part.records();
    int[] controls =
        IntStream.range(0, records.size())
            .filter(row -> records.get(row).handling().isUntreated())
            .toArray();
    List<int[]> arms =
        Grouping.of(records.size(), row -> records.get(row).handling().label()).members().stream()
            .filter(rows -> controls.length > 0 && !records.get(rows[0]).handling().isUntreated())
            .toList();
    List<double[]> changes =
        Parallel.map(
            arms.isEmpty() ? List.<String>of() : counts,
            name -> {
              Column.Numbers values = new Column.Numbers(CountColumns.of(part, name));
              double usual = Summary.of(values.select(controls).values()).mean();
              return arms.stream()
                  .mapToDouble(rows -> Summary.of(values.select(rows).values()).mean() - usual)
                  .toArray();
            });
    double[] offsets = new double[records.size()];
    for (int[] rows : arms) {
      int arm = arms.indexOf(rows);
      Percentile own = new Percentile();
      own.setData(changes.stream().mapToDouble(each -> each[arm]).toArray());
      if (own.evaluate(EXCEPTIONS) > LEAST || own.evaluate(100 - EXCEPTIONS) < -LEAST) {
        double median = own.evaluate(50);
        Arrays.stream(rows).forEach(row -> offsets[row] = median);
        levelled.add(records.get(rows[0]).handling().label());
      }
    }
    Map<String, Supplier<Column>> columns = new HashMap<>();
    counts.forEach(
        name ->
            columns.put(
                name,
                () ->
                    new Column.Numbers(
                        MathArrays.ebeSubtract(CountColumns.of(part, name), offsets))));
    return Arrays.stream(offsets).allMatch(offset -> offset == 0) ? part : part.with(columns);
  }
}
