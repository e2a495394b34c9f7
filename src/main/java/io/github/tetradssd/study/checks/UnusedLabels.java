package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Explained;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for batches under a name that is not known: a column of labels that is unevenly spread over
 * the arms or doses, and explains much of a neighbour's variation. One instance serves one
 * experiment.
 */
@Internal
public final class UnusedLabels implements RowCheck {
  /** The chance of taking a column for uneven where the arms were assigned at random. */
  private static final double FALSE_ALARM = 0.003;

  /** The share of the variance that counts as much. */
  private static final double MUCH = 0.1;

  /**
   * In a table with more unused columns than this, numbers are measurements, and labels stand at
   * its sides.
   */
  private static final int MOST_COLUMNS = 40;

  /** Whole numbers with more values than this are counts, unless each occurs equally often. */
  private static final int MOST_CODES = 50;

  private final boolean mayWithhold;
  private final Map<StudyTable, Map<String, Grouping>> uneven = new IdentityHashMap<>();

  /**
   * Takes whether the batches and units are detected automatically. If the user named them, this
   * check only warns and withholds nothing.
   */
  public UnusedLabels(boolean mayWithhold) {
    this.mayWithhold = mayWithhold;
  }

  @Override
  public boolean allows(ExperimentData data, Test test) {
    EdgeRows rows = test.rows();
    boolean allowed = true;
    for (Map.Entry<String, Grouping> column :
        uneven.computeIfAbsent(rows.table(), table -> unevenColumns(rows)).entrySet()) {
      Grouping arms =
          rows.dosed()
              ? Grouping.whole(rows.given().length)
              : Grouping.of(rows.given().length, row -> rows.given()[row]);
      Explained explained = Explained.by(column.getValue(), arms, rows.fit().residuals());
      if (explained.share() >= MUCH && explained.chance() < FALSE_ALARM) {
        // A column that the observations have too may well be a measurement that responds to the
        // target.
        boolean withheld =
            mayWithhold
                && !data.observed().source().variables().contains(column.getKey())
                && !test.retest().apply(rows.allowingFor(column.getValue())).equals(test.verdict());
        data.warn(
            WarningCode.UNUSED_COLUMN,
            List.of(test.neighbor()),
            "has an unused column "
                + Words.quote(column.getKey())
                + " that explains "
                + Words.fixed(100 * explained.share(), 0)
                + "% of the variation of "
                + test.neighbor()
                + " and is unevenly spread over the "
                + (rows.dosed() ? "doses" : "arms")
                + ". If it names batches, give it to --batch-column, or if samples with technical"
                + " replicates, to --unit-column."
                + (withheld
                    ? " It decides the test of "
                        + new Link(data.target(), test.neighbor())
                        + ", so no arrow is drawn until then. If it is neither, give --batch-column"
                        + " none."
                    : ""));
        allowed &= !withheld;
      }
    }
    return allowed;
  }

  private static Map<String, Grouping> unevenColumns(EdgeRows rows) {
    List<String> all = rows.table().otherColumns();
    boolean wide = all.size() > MOST_COLUMNS;
    Map<String, Grouping> found = new LinkedHashMap<>();
    for (String name :
        wide
            ? Stream.concat(
                    all.stream().limit(MOST_COLUMNS / 2),
                    all.stream().skip(all.size() - MOST_COLUMNS / 2))
                .toList()
            : all) {
      if (Stream.of(ColumnNames.TREATMENT, ColumnNames.ARM, ColumnNames.AMOUNT)
          .noneMatch(kind -> kind.fits(name))) {
        rows.table()
            .labels(name)
            .filter(column -> !wide || column instanceof Column.Categories)
            .flatMap(UnusedLabels::groups)
            .ifPresent(groups -> found.put(name, groups));
      }
    }
    double level = FALSE_ALARM / found.size();
    found
        .values()
        .removeIf(groups -> Explained.by(groups, rows.batches(), rows.given()).chance() >= level);
    return found;
  }

  private static Optional<Grouping> groups(Column column) {
    return Optional.of(Grouping.ofLabels(column))
        .filter(groups -> 2 * groups.count() <= column.size())
        .filter(
            groups ->
                column instanceof Column.Categories
                    || groups.count() <= MOST_CODES
                    || groups.members().stream().map(rows -> rows.length).distinct().count() == 1);
  }
}
