package io.github.tetradssd.data;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The correlations of columns of mean 0 and length 1. A wide table's are computed when first asked
 * for and kept in tiles, so that a star of thousands of variables takes linear memory.
 */
final class Correlations implements CovarianceTable.Entries {
  private static final int TILE = 32;

  /** Up to this width, or with over four rows a column, the whole triangle is the smaller. */
  private static final int NARROW = 200;

  private final double[][] columns;
  private final int tilesAcross;
  private final AtomicReferenceArray<double[]> tiles;

  private Correlations(double[][] columns) {
    this.columns = columns;
    tilesAcross = (columns.length + TILE - 1) / TILE;
    tiles = new AtomicReferenceArray<>(tilesAcross * tilesAcross);
  }

  static CovarianceTable.Entries of(double[][] columns, int rows) {
    if (columns.length > NARROW && rows <= 4 * columns.length) {
      return new Correlations(columns);
    }
    double[][] triangle = new double[columns.length][];
    for (int i = 0; i < columns.length; i++) {
      triangle[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        triangle[i][j] = i == j ? 1 : LeastSquares.dot(columns[i], columns[j], rows);
      }
    }
    return (row, column) -> triangle[row][column];
  }

  /** Threads may race to fill an entry, but all write the same value. */
  @Override
  public double get(int row, int column) {
    if (row == column) {
      return 1;
    }
    int index = row / TILE * tilesAcross + column / TILE;
    double[] tile = tiles.get(index);
    if (tile == null) {
      tile = new double[TILE * TILE];
      tiles.set(index, tile);
    }
    int entry = row % TILE * TILE + column % TILE;
    if (tile[entry] == 0) {
      tile[entry] = LeastSquares.dot(columns[row], columns[column], columns[row].length);
    }
    return tile[entry];
  }
}
