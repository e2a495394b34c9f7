package io.github.tetradssd.io.table;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.sparse.CountMatrix;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a table of a matrix of counts, by the same rules whether it comes from 10x's files or an
 * AnnData.
 */
@Internal
public final class CellCounts {
  private static final String GENES = "Gene Expression";
  private static final String GUIDES = "CRISPR Guide Capture";

  /**
   * A cell has a target if its guides hold this share of the cell's guide counts, and at least a
   * few.
   */
  private static final double GUIDE_SHARE = 0.8;

  private static final int FEWEST_GUIDE_COUNTS = 3;

  /** A droplet with under this share of a typical cell's counts is empty. */
  private static final double EMPTY = 0.1;

  private final CountMatrix matrix;
  private final List<String> names;
  private final List<Warning> notes;
  private final double[] totals;
  private long negatives;
  private long fractions;

  private CellCounts(CountMatrix matrix, List<String> names, List<Warning> notes) {
    this.matrix = matrix;
    this.names = names;
    this.notes = notes;
    totals = new double[matrix.cells().size()];
  }

  /**
   * Returns a row for each cell and a column for each gene. A whole transcriptome also gets each
   * cell's total count, and features that are guides become a column "guide".
   *
   * @param names each feature's name
   * @param types each feature's type as 10x calls it, which may be empty
   * @param described further columns that describe the cells, in their order
   */
  public static DataTable table(
      CountMatrix matrix,
      List<String> names,
      List<String> types,
      DataTable described,
      List<Warning> notes) {
    return new CellCounts(matrix, names, notes).table(types, described);
  }

  private DataTable table(List<String> types, DataTable described) {
    boolean typed = types.contains(GENES);
    Map<String, List<Integer>> byType =
        IntStream.range(0, names.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> typed || types.get(i).equals(GUIDES) ? types.get(i) : GENES,
                    TreeMap::new,
                    Collectors.toList()));
    List<Integer> genes = Objects.requireNonNullElse(byType.remove(GENES), List.of());
    List<Integer> guides = Objects.requireNonNullElse(byType.remove(GUIDES), List.of());
    byType.forEach(
        (type, others) ->
            notes.add(
                WarningCode.COLUMN_LEFT_OUT.saying(
                    "Only gene expression is analysed, so the features of the type "
                        + Words.quote(type)
                        + " are left out: "
                        + Words.quoted(others.stream().map(names::get).toList())
                        + ".")));
    genes.forEach(gene -> matrix.forEach(gene, this::count));
    if (negatives > 0 && fractions == 0) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "The matrix has whole numbers with "
                  + Words.count(negatives, "negative value")
                  + " among them, so they were not taken for raw counts. If they are counts,"
                  + " correct the matrix."));
    }
    boolean areCounts = negatives + fractions == 0;
    double fewest = areCounts ? fewestCounts() : Double.NEGATIVE_INFINITY;
    int[] kept =
        IntStream.range(0, totals.length).filter(cell -> !(totals[cell] < fewest)).toArray();
    UnaryOperator<Column> ofCells =
        column -> kept.length == totals.length ? column : column.select(kept);
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    Map<String, Integer> detections = new HashMap<>();
    distinctNames(genes)
        .forEach(
            (name, gene) -> {
              int[] detected = {0};
              matrix.forEach(gene, (cell, value) -> detected[0] += totals[cell] < fewest ? 0 : 1);
              detections.put(name, detected[0]);
              columns.put(name, () -> ofCells.apply(new Column.Numbers(matrix.column(gene))));
            });
    if (areCounts && genes.size() >= CountMatrix.PANEL) {
      columns.putIfAbsent("total_counts", () -> ofCells.apply(new Column.Numbers(totals)));
    }
    List<String> descriptions =
        described.variables().stream().filter(name -> !columns.containsKey(name)).toList();
    descriptions.forEach(name -> columns.put(name, () -> ofCells.apply(described.column(name))));
    if (!guides.isEmpty()) {
      columns.putIfAbsent(
          "guide", new Lazy<>(() -> ofCells.apply(calls(guides, detections.keySet()))));
    }
    List<String> cells = Arrays.stream(kept).mapToObj(matrix.cells()::get).toList();
    return DataTable.lazy(columns, kept.length)
        .marking(descriptions, ColumnMark.DESCRIPTION)
        .placedBy(row -> "the cell " + Words.quote(cells.get(row)))
        .namedBy(() -> cells)
        .detectedIn(detections);
  }

  private void count(int cell, double value) {
    totals[cell] += value;
    negatives += value < 0 ? 1 : 0;
    fractions += value == Math.rint(value) ? 0 : 1;
  }

  /**
   * Returns the total under which a barcode is an empty droplet. That is 0 unless most barcodes
   * are, as in 10x's raw matrix. A typical cell is one that holds the middle one of all the counts.
   */
  private double fewestCounts() {
    double[] sorted = Arrays.stream(totals).sorted().toArray();
    double half = Arrays.stream(sorted).sum() / 2;
    int typical = sorted.length;
    for (double above = 0; above < half; above += sorted[typical]) {
      typical--;
    }
    double fewest = half > 0 ? EMPTY * sorted[typical] : 0;
    long empty = Arrays.stream(sorted).filter(total -> total < fewest).count();
    if (2 * empty <= sorted.length) {
      return 0;
    }
    notes.add(
        WarningCode.ROWS_LEFT_OUT.saying(
            Words.whole(empty)
                + " of the "
                + Words.count(sorted.length, "barcode")
                + " have under "
                + Words.measure(fewest)
                + " counts, so they were left out as empty droplets. Give the filtered matrix to"
                + " choose the cells yourself."));
    return fewest;
  }

  private Map<String, Integer> distinctNames(List<Integer> genes) {
    Map<String, Integer> named = new LinkedHashMap<>();
    List<String> renamed = new ArrayList<>();
    for (int gene : genes) {
      String name = names.get(gene);
      for (int copy = 1; named.containsKey(name); copy++) {
        name = names.get(gene) + "." + copy;
      }
      named.put(name, gene);
      if (!name.equals(names.get(gene))) {
        renamed.add(name);
      }
    }
    if (!renamed.isEmpty()) {
      notes.add(
          WarningCode.MATCHED_NAME.about(
              renamed,
              "Some features share a name, so the later ones are called "
                  + Words.quoted(renamed)
                  + ". A label with the shared name means the first."));
    }
    return named;
  }

  /**
   * Returns each cell's guide. Where several guides of one target share a cell's counts, it has
   * them all.
   */
  private Column calls(List<Integer> guides, Set<String> genes) {
    List<Map<String, Double>> byCell =
        Stream.<Map<String, Double>>generate(TreeMap::new).limit(totals.length).toList();
    guides.forEach(
        guide ->
            matrix.forEach(
                guide,
                (cell, count) -> byCell.get(cell).merge(names.get(guide), count, Double::sum)));
    TargetLabels labels =
        new TargetLabels(genes, Map.of(), List.of())
            .withUnmeasured(guides.stream().map(names::get).toList());
    return new Column.Categories(byCell.stream().map(counts -> call(counts, labels)).toList());
  }

  private static String call(Map<String, Double> counts, TargetLabels labels) {
    double needed =
        Math.max(
            FEWEST_GUIDE_COUNTS,
            GUIDE_SHARE * counts.values().stream().mapToDouble(count -> count).sum());
    SortedSet<String> called = new TreeSet<>();
    double held = 0;
    for (Map.Entry<String, Double> guide :
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList()) {
      if (called.isEmpty()
          || labels.of(guide.getKey()).targets().equals(labels.of(called.first()).targets())) {
        called.add(guide.getKey());
        held += guide.getValue();
      }
      if (held >= needed) {
        return String.join("+", called);
      }
    }
    return "";
  }
}
