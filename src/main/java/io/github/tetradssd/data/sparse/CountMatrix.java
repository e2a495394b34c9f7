package io.github.tetradssd.data.sparse;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sparse matrix of counts, as 10x's files and an AnnData hold it. Genes become columns only when
 * they are asked for.
 */
@Internal
public final class CountMatrix {
  /** Up to this many genes are a chosen panel, which is kept whole and whose sum is no depth. */
  private static final int PANEL = 200;

  /**
   * A gene that is detected in under this share of the cells says too little, and is far from
   * normal.
   */
  private static final double RARE = 0.05;

  private final List<String> cells;

  private final List<SparseColumn> features;

  /** Starts a matrix of zeros. */
  public CountMatrix(List<String> cells, int genes) {
    this.cells = List.copyOf(cells);
    features = Stream.generate(SparseColumn::new).limit(genes).toList();
  }

  /** Adds one entry. */
  public void add(int gene, int cell, float value) {
    features.get(gene).add(cell, value);
  }

  /** Adds one gene's entries. */
  public void add(int gene, int[] inCells, float[] values) {
    for (int i = 0; i < values.length; i++) {
      add(gene, inCells[i], values[i]);
    }
  }

  /** Returns one gene's value in every cell. */
  public double[] column(int gene) {
    return features.get(gene).dense(cells.size());
  }

  /**
   * Returns a table with a row for each cell. Of a whole transcriptome it leaves out the rare
   * genes, and adds each cell's total count.
   *
   * @param genes each gene's name, which is empty for a feature that is no gene; a repeated one
   *     gets a number
   */
  public DataTable table(List<String> genes, List<Warning> notes) {
    int[] all =
        IntStream.range(0, genes.size()).filter(gene -> !genes.get(gene).isEmpty()).toArray();
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    double[] totals = new double[cells.size()];
    boolean whole = true;
    for (int gene : all) {
      int detected = 0;
      double[] values = column(gene);
      for (int cell = 0; cell < values.length; cell++) {
        if (values[cell] != 0) {
          totals[cell] += values[cell];
          detected++;
          whole &= values[cell] > 0 && values[cell] == Math.rint(values[cell]);
        }
      }
      String name = genes.get(gene);
      for (int copy = 1; columns.containsKey(name); copy++) {
        name = genes.get(gene) + "." + copy;
      }
      if (all.length < PANEL || detected >= RARE * cells.size()) {
        columns.put(name, () -> new Column.Numbers(column(gene)));
      }
    }
    if (columns.size() < all.length) {
      notes.add(
          WarningCode.COLUMN_LEFT_OUT.saying(
              Words.whole(all.length - columns.size())
                  + " of the "
                  + Words.count(all.length, "gene")
                  + " are left out, since they were detected in under "
                  + Words.percent(RARE)
                  + " of the cells."));
    }
    if (whole && all.length >= PANEL) {
      columns.putIfAbsent("total_counts", () -> new Column.Numbers(totals));
    }
    return DataTable.lazy(columns, cells.size())
        .placedBy(row -> "the cell " + Words.quote(cells.get(row)))
        .namedBy(() -> cells);
  }
}
