package io.github.tetradssd.data.sparse;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sparse matrix of counts, as 10x's files and an AnnData hold it. Genes become columns only when
 * they are asked for.
 */
@Internal
public final class CountMatrix {
  /** Up to this many genes are a chosen panel, which is kept whole and whose sum is no depth. */
  public static final int PANEL = 200;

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

  /** Passes on each of one gene's values that is not 0, with its cell. */
  public void forEach(int gene, Entries action) {
    features.get(gene).forEach(action);
  }

  /** Returns the names of the cells. */
  public List<String> cells() {
    return cells;
  }

  /** Receives the entries of one gene. */
  public interface Entries {
    /** Takes one value with its cell. */
    void accept(int cell, double value);
  }
}
