package io.github.tetradssd.study.arms;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two arms of an experiment, lined up so that only rows which were run together are compared. */
@Internal
public final class Comparison {
  /** Rows of the two arms that were run side by side. */
  private record Pair(StudyTable first, StudyTable second) {}

  private final ExperimentData data;
  private final double drift;
  private final List<Pair> pairs = new ArrayList<>();
  private String obstacle = "";
  private @Nullable EdgeRows lined;

  private Comparison(ExperimentData data, double drift) {
    this.data = data;
    this.drift = drift;
  }

  /**
   * Lines some treated rows up with the experiment's controls. Equally many files of each are
   * paired in the order given.
   */
  public static Comparison withControls(ExperimentData data, StudyTable treated, double drift) {
    return new Comparison(data, drift).lineUp(treated, data.controls(), true);
  }

  /** Lines up the rows at two levels of a discrete target. */
  public static Comparison ofLevels(ExperimentData data, StudyTable first, StudyTable second) {
    return new Comparison(data, 0).lineUp(first, second, false);
  }

  /**
   * Returns the batches that have a value in both arms.
   *
   * @throws UnusableData if an arm is too small in all
   */
  public static List<Readings.Batch> usable(String variable, List<Readings.Batch> all) {
    List<Readings.Batch> both =
        all.stream().filter(batch -> batch.treated().n() > 0 && batch.control().n() > 0).toList();
    List<Readings.Batch> counted = both.isEmpty() ? all : both;
    int treated = counted.stream().mapToInt(batch -> batch.treated().n()).sum();
    int control = counted.stream().mapToInt(batch -> batch.control().n()).sum();
    if (Math.min(treated, control) < Layout.SMALLEST_ARM || both.isEmpty()) {
      throw new UnusableData(
          "its arms have "
              + treated
              + " and "
              + control
              + " units with a value of "
              + variable
              + ", and each needs at least "
              + Layout.SMALLEST_ARM
              + " that were run side by side");
    }
    return both;
  }

  /**
   * Returns a summary of a variable in each batch's arms.
   *
   * @throws UnusableData if the arms cannot be compared
   */
  public List<Readings.Batch> arms(String variable, Function<StudyTable, Summary> summary) {
    checkComparable();
    return usable(
        variable,
        pairs.stream()
            .map(
                pair ->
                    new Readings.Batch(summary.apply(pair.first()), summary.apply(pair.second())))
            .toList());
  }

  /**
   * Returns the rows with a neighbour's values.
   *
   * @throws UnusableData if the arms cannot be compared
   */
  public EdgeRows rows(Function<StudyTable, double[]> neighbor) {
    checkComparable();
    if (lined == null) {
      lined = endToEnd();
    }
    return new EdgeRows(
        lined.table(),
        lined.batches(),
        false,
        lined.given(),
        lined.target(),
        neighbor.apply(lined.table()));
  }

  private EdgeRows endToEnd() {
    StudyTable table =
        StudyTable.concat(
            pairs.stream().flatMap(pair -> Stream.of(pair.first(), pair.second())).toList());
    int[] batches = new int[table.rows()];
    double[] arms = new double[table.rows()];
    int start = 0;
    for (int batch = 0; batch < pairs.size(); batch++) {
      int middle = start + pairs.get(batch).first().rows();
      int end = middle + pairs.get(batch).second().rows();
      Arrays.fill(batches, start, end, batch);
      Arrays.fill(arms, start, middle, 1);
      Arrays.fill(arms, middle, end, -1);
      start = end;
    }
    double[] unrecorded = new double[table.rows()];
    Arrays.fill(unrecorded, Double.NaN);
    double[] target =
        table.has(data.target())
                && table.column(data.target()) instanceof Column.Numbers numbers
                && !data.observed().isDiscrete(data.target())
            ? numbers.values()
            : unrecorded;
    return new EdgeRows(
        table, new Grouping(batches, pairs.size()), false, arms, target, unrecorded);
  }

  private void checkComparable() {
    if (pairs.isEmpty()) {
      throw new UnusableData(obstacle);
    }
  }

  /** A file that holds both arms is compared within itself. */
  private Comparison lineUp(StudyTable first, StudyTable second, boolean filesInOrder) {
    Optional<StudyTable.Matrix> matrix =
        Stream.concat(first.matrices().stream(), second.matrices().stream()).findFirst();
    if (matrix.isPresent()) {
      obstacle =
          matrix.get().origin().description() + " are a covariance matrix, which lacks the means";
      return this;
    }
    SortedMap<Integer, StudyTable> a = new TreeMap<>(first.byOrigin());
    SortedMap<Integer, StudyTable> b = new TreeMap<>(second.byOrigin());
    List<Integer> common = a.keySet().stream().filter(b::containsKey).toList();
    common.forEach(
        origin -> pairBatches(requireNonNull(a.remove(origin)), requireNonNull(b.remove(origin))));
    if (filesInOrder && a.size() == b.size()) {
      Iterator<StudyTable> partners = b.values().iterator();
      a.values().forEach(rows -> pairBatches(rows, partners.next()));
    } else if (common.isEmpty()) {
      pairBatches(first, second);
    } else if (!a.isEmpty() && !b.isEmpty()) {
      pairBatches(
          StudyTable.concat(List.copyOf(a.values())), StudyTable.concat(List.copyOf(b.values())));
    } else {
      data.leaveOut(
          StudyTable.concat(List.copyOf(filesInOrder || b.isEmpty() ? a.values() : b.values())),
          "whose file has no rows of the other arm");
    }
    return this;
  }

  private void pairBatches(StudyTable first, StudyTable second) {
    Set<String> a = named(first);
    Set<String> b = named(second);
    List<String> shared = a.stream().filter(b::contains).toList();
    if (!shared.isEmpty()) {
      shared.forEach(
          batch ->
              pairs.add(
                  new Pair(
                      requireNonNull(first.byBatch().get(batch)),
                      requireNonNull(second.byBatch().get(batch)))));
      data.leaveOut(
          StudyTable.concat(
              Stream.of(first, second)
                  .flatMap(arm -> Stream.ofNullable(arm.byBatch().get("")))
                  .toList()),
          "whose batch is empty");
      data.leaveOut(
          StudyTable.concat(
              a.stream().filter(batch -> !b.contains(batch)).map(first.byBatch()::get).toList()),
          "whose batch has no rows of the other arm");
    } else if (a.isEmpty() || b.isEmpty() || second.origin(0).observational()) {
      pairs.add(new Pair(first, second));
      if (Math.max(a.size(), b.size()) > 1 && !second.origin(0).observational()) {
        data.warn(
            WarningCode.BATCHES,
            List.of(),
            "records batches for only one of its arms, so the arms are compared as a whole."
                + " Differences between the batches can then look like an effect.");
      }
    } else {
      pairSeparateBatches(first, second);
    }
  }

  /** Where the arms share no batch, it is batches that were assigned to them, and not rows. */
  private void pairSeparateBatches(StudyTable first, StudyTable second) {
    if (Math.min(named(first).size(), named(second).size()) >= Layout.SMALLEST_ARM) {
      Pair means = new Pair(first.batchMeans(), second.batchMeans());
      pairs.add(means);
      if (means.first().rows() + means.second().rows() < first.rows() + second.rows()) {
        data.warn(
            WarningCode.BATCHES,
            List.of(),
            "has no batch that holds both arms, so each batch was averaged and counts as one"
                + " unit.");
      }
    } else if (drift > 0) {
      pairs.add(new Pair(first, second));
      data.warn(
          WarningCode.BATCHES,
          List.of(),
          "has no batch that holds both arms, so its arrows rest on the batches differing by no"
              + " more than the --drift that was allowed.");
    } else {
      obstacle =
          "no batch holds both arms, so a difference between batches would look like an effect. Run"
              + " the arms side by side, allow for that with --drift, or give --batch-column none";
    }
  }

  private static Set<String> named(StudyTable rows) {
    Set<String> names = new TreeSet<>(rows.byBatch().keySet());
    names.remove("");
    return names;
  }
}
