package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds plates on which the outer wells, which often read differently, were not shared evenly among
 * the arms.
 */
@Internal
public final class PlateEdges {
  private static final Pattern WELL = Pattern.compile("(?i)([A-P])[ _-]?(\\d{1,2})");

  /**
   * The controls' share of outer wells is uneven if it differs from the other rows' by this much.
   */
  private static final double UNEVEN = 0.4;

  private static final int FEWEST_ROWS = 8;

  private PlateEdges() {}

  /** Warns once if some table has such a layout in an unused column of wells. */
  public static void check(List<StudyPart> parts, List<Warning> notes) {
    parts.stream()
        .filter(part -> !part.origin().observational())
        .flatMap(
            part ->
                part.others().variables().stream()
                    .filter(ColumnNames.WELL::fits)
                    .flatMap(name -> check(part, name).stream()))
        .findFirst()
        .ifPresent(notes::add);
  }

  private static Optional<Warning> check(StudyPart part, String name) {
    List<Matcher> wells =
        part.others().readable(name).stream()
            .flatMap(column -> column.texts().stream())
            .map(WELL::matcher)
            .toList();
    if (wells.isEmpty() || !wells.stream().allMatch(Matcher::matches)) {
      return Optional.empty();
    }
    IntPredicate outerRow =
        isExtreme(
            wells.stream()
                .mapToInt(well -> Character.toUpperCase(well.group(1).charAt(0)))
                .toArray());
    IntPredicate outerColumn =
        isExtreme(wells.stream().mapToInt(well -> Integer.parseInt(well.group(2))).toArray());
    Function<Boolean, Summary> outer =
        untreated ->
            Summary.of(
                IntStream.range(0, wells.size())
                    .filter(row -> part.records().get(row).handling().isUntreated() == untreated)
                    .mapToDouble(row -> outerRow.or(outerColumn).test(row) ? 1 : 0)
                    .toArray());
    Summary controls = outer.apply(true);
    Summary others = outer.apply(false);
    return Math.min(controls.n(), others.n()) < FEWEST_ROWS
            || Math.abs(controls.mean() - others.mean()) < UNEVEN
        ? Optional.empty()
        : Optional.of(
            WarningCode.UNUSED_COLUMN.about(
                List.of(name),
                "By the column "
                    + Words.quote(name)
                    + ", "
                    + controls.hits()
                    + " of the "
                    + controls.n()
                    + " controls lie in the outer wells, against "
                    + others.hits()
                    + " of the "
                    + others.n()
                    + " other rows. Outer wells often read differently, which would look like a"
                    + " response to every treatment. To allow for it, add a column that marks the"
                    + " outer wells and give it to --batch-column."));
  }

  private static IntPredicate isExtreme(int[] places) {
    IntSummaryStatistics range = Arrays.stream(places).summaryStatistics();
    return row -> places[row] == range.getMin() || places[row] == range.getMax();
  }
}
