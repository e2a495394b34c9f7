package io.github.tetradssd.io.table;

import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Row;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Finds the totals and means that spreadsheets put among the rows. The label is not enough, since
 * "average" may be a category and "SD" a state.
 */
final class SummaryRows {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(grand |sub-?)?(totals?|sum|mean|average|median|sd|std?\\.? ?dev\\.?):?");

  /** Columns whose arithmetic is checked. */
  private static final int CHECKED = 20;

  private final List<Row> rows;
  private final BitSet labelled = new BitSet();

  private SummaryRows(List<Row> rows, Collection<String> wanted) {
    this.rows = rows;
    for (int i = 1; i < rows.size(); i++) {
      String label = rows.get(i).cell(0);
      labelled.set(
          i,
          !label.isEmpty()
              && label.charAt(0) > '9'
              && LABEL.matcher(label).matches()
              && wanted.stream().noneMatch(label::equalsIgnoreCase));
    }
  }

  /** Returns the summaries among rows that should have so many cells. No wanted name is a label. */
  static List<Row> among(List<Row> rows, int width, Collection<String> wanted) {
    SummaryRows finder = new SummaryRows(rows, wanted);
    return finder.labelled.isEmpty() ? List.of() : finder.find(width);
  }

  private List<Row> find(int width) {
    List<String> others =
        plain(0, rows.size()).map(row -> row.cell(0)).filter(cell -> !cell.isEmpty()).toList();
    boolean amongNumbers =
        2 * others.stream().filter(DecimalMark::isNumber).count() >= others.size()
            && (others.isEmpty() || others.size() > labelled.cardinality());
    boolean amongIds = Set.copyOf(others).size() == others.size();
    Map<String, List<Integer>> byLabel =
        labelled.stream().boxed().collect(Collectors.groupingBy(i -> rows.get(i).cell(0)));
    Set<String> summaries = new HashSet<>();
    byLabel.forEach(
        (label, places) -> {
          boolean closing =
              places.size() == 1
                  && labelled.nextClearBit(places.get(0)) == rows.size()
                  && (label.matches("(?i).*(total|sum).*")
                      || (amongIds && !label.equalsIgnoreCase("sd")));
          if (amongNumbers || closing || places.stream().allMatch(this::addsUp)) {
            summaries.add(label);
          }
        });
    return labelled.stream()
        .mapToObj(rows::get)
        .filter(row -> row.size() < width || summaries.contains(row.cell(0)))
        .toList();
  }

  /** Returns whether a row summarises the block above it, or all the rows above it. */
  private boolean addsUp(int place) {
    int blockStart = labelled.previousSetBit(labelled.previousClearBit(place)) + 1;
    return summarises(rows.get(place), plain(blockStart, place).toList())
        || summarises(rows.get(place), plain(0, place).toList());
  }

  private Stream<Row> plain(int from, int to) {
    return IntStream.range(from, to).filter(i -> !labelled.get(i)).mapToObj(rows::get);
  }

  private static boolean summarises(Row summary, List<Row> block) {
    int[] columns =
        IntStream.range(1, summary.size())
            .filter(i -> DecimalMark.isNumber(summary.cell(i)))
            .limit(CHECKED)
            .toArray();
    return block.size() > 1
        && columns.length > 0
        && Stream.of(DecimalMark.values())
            .anyMatch(
                mark ->
                    Arrays.stream(columns)
                        .allMatch(column -> matches(summary, column, block, mark)));
  }

  private static boolean matches(Row summary, int column, List<Row> block, DecimalMark mark) {
    DescriptiveStatistics values =
        new DescriptiveStatistics(
            block.stream()
                .filter(row -> column < row.size())
                .mapToDouble(row -> mark.parse(row.cell(column)))
                .filter(Double::isFinite)
                .toArray());
    String cell = summary.cell(column);
    double rounding = 0.51 * Math.pow(10, -cell.replaceFirst("^[^.,]*[.,]?", "").length());
    return DoubleStream.of(
            values.getSum(),
            values.getMean(),
            values.getPercentile(50),
            values.getStandardDeviation())
        .anyMatch(value -> Math.abs(value - mark.parse(cell)) <= rounding + 1e-9 * Math.abs(value));
  }
}
