package io.github.tetradssd.study.arms;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The batches within which the doses of an experiment are compared. */
@Internal
public final class DoseBatches {
  /** The fewest batches that can stand in for units. */
  private static final int FEWEST_UNITS = Layout.DOSE.fewest();

  private DoseBatches() {}

  /**
   * Returns the rows that can be compared within their batches. Where each batch had one dose, it
   * is batches that were dosed and not rows, so each is averaged.
   *
   * @param sd the target's observational standard deviation
   * @throws UnusableData if such batches are too few
   */
  public static StudyTable arrange(ExperimentData data, double sd) {
    List<StudyTable> files =
        new ArrayList<>(List.of(StudyTable.of(List.of(), data.rows().matrices())));
    for (StudyTable file : data.rows().byOrigin().values()) {
      SortedMap<String, StudyTable> batches = new TreeMap<>(file.byBatch());
      if (batches.size() > 1 && batches.containsKey("")) {
        data.leaveOut(requireNonNull(batches.remove("")), "whose batch is empty");
      }
      StudyTable rows = StudyTable.concat(List.copyOf(batches.values()));
      if (batches.size() > 1 && goWithTheirBatch(rows.numbers(data.target()), of(rows), sd)) {
        if (batches.size() < FEWEST_UNITS) {
          throw new UnusableData(
              "each batch had one dose, so a difference between batches would look like an effect."
                  + " Give different doses side by side, or give --batch-column none");
        }
        if (batches.size() < rows.rows()) {
          data.warn(
              WarningCode.BATCHES,
              List.of(),
              "gave each batch one dose, so each batch was averaged and counts as one unit.");
        }
        rows = rows.batchMeans();
      }
      files.add(rows);
    }
    return StudyTable.concat(files);
  }

  /** Returns the batches of some doses. Each file is at least one. */
  public static Grouping of(StudyTable rows) {
    return Grouping.of(rows.rows(), row -> rows.origin(row).number())
        .and(Grouping.of(rows.rows(), row -> rows.record(row).batch()));
  }

  /** Returns the rows of an edge, given the neighbour's values. */
  public static EdgeRows rows(StudyTable table, String target, double[] neighbor) {
    double[] doses = table.numbers(target);
    return new EdgeRows(table, of(table), true, doses, doses, neighbor);
  }

  /**
   * Returns whether each batch had one dose. The doses then vary too little within batches to test,
   * or vary only by their error of measurement.
   */
  private static boolean goWithTheirBatch(double[] doses, Grouping batches, double sd) {
    Summary all = Summary.of(doses);
    int degrees = batches.degreesWithin(doses);
    double variance = batches.squaresWithin(doses) / degrees;
    return 3 * degrees < all.n()
        || (variance < 0.1 * all.squares() / all.n() && variance < 0.1 * sd * sd);
  }
}
