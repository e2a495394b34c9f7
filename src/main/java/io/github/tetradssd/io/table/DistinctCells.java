package io.github.tetradssd.io.table;

import io.github.tetradssd.io.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the distinct cells of a table's columns. Rows lie far apart in memory, so columns of few
 * levels are read together with their neighbours, in one pass over the rows.
 */
final class DistinctCells {
  /** Among this many distinct cells, comparing in place is quicker than hashing a copy. */
  private static final int FEW_LEVELS = 12;

  private static final int BLOCK = 32;

  /**
   * One column, which the caller may change.
   *
   * @param cells its distinct cells, in order of appearance
   * @param codes each row's place among them
   */
  record Coded(List<String> cells, int[] codes) {}

  private record FewLevels(List<String> cells, byte[] codes) {}

  private final CellTable table;
  private final Map<Integer, List<FewLevels>> blocks = new ConcurrentHashMap<>();

  DistinctCells(CellTable table) {
    this.table = table;
  }

  Coded of(int column) {
    FewLevels few = blocks.computeIfAbsent(column / BLOCK, this::read).get(column % BLOCK);
    int[] codes = new int[table.rows().size()];
    if (few.cells().size() <= FEW_LEVELS) {
      Arrays.setAll(codes, row -> few.codes()[row]);
      return new Coded(new ArrayList<>(few.cells()), codes);
    }
    Map<String, Integer> places = new HashMap<>();
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < codes.length; row++) {
      codes[row] =
          places.computeIfAbsent(
              table.rows().get(row).cell(column),
              cell -> {
                cells.add(cell);
                return cells.size() - 1;
              });
    }
    return new Coded(cells, codes);
  }

  /** Gives up on a column as soon as it has more than a few levels. */
  private List<FewLevels> read(int block) {
    int first = block * BLOCK;
    FewLevels[] columns = new FewLevels[Math.min(BLOCK, table.names().size() - first)];
    Arrays.setAll(columns, i -> new FewLevels(new ArrayList<>(), new byte[table.rows().size()]));
    for (int place = 0; place < table.rows().size(); place++) {
      Row row = table.rows().get(place);
      for (int i = 0; i < columns.length; i++) {
        if (columns[i].cells().size() <= FEW_LEVELS) {
          columns[i].codes()[place] = (byte) code(row, first + i, columns[i].cells());
        }
      }
    }
    return List.of(columns);
  }

  private static int code(Row row, int column, List<String> cells) {
    int code = row.placeAmong(column, cells);
    if (code >= 0) {
      return code;
    }
    String trimmed = row.cell(column);
    if (!cells.contains(trimmed)) {
      cells.add(trimmed);
    }
    return cells.indexOf(trimmed);
  }
}
