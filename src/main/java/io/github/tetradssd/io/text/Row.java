package io.github.tetradssd.io.text;

import io.github.tetradssd.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of a delimited file.
 *
 * @param line the line on which it starts
 * @param cells its cells, unquoted but not trimmed
 */
@Internal
public record Row(long line, List<String> cells) {
  /** Stands for a workbook's formula whose result is not stored in it. */
  public static final String UNCOMPUTED = "#UNCOMPUTED!";

  /** Returns the number of cells. */
  public int size() {
    return cells.size();
  }

  /** Returns a cell without the space around it. */
  public String cell(int index) {
    String cell = cells.get(index).strip();
    return cell.indexOf('\u00A0') < 0 ? cell : cell.replace('\u00A0', ' ').strip();
  }

  /** Returns all the cells so. */
  public List<String> trimmed() {
    List<String> trimmed = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      trimmed.add(cell(i));
    }
    return trimmed;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int filled() {
    int filled = size();
    while (filled > 0 && cell(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }

  /** Returns a cell's value if it is surely a plain number with a decimal point, and else NaN. */
  public double plainNumber(int index) {
    return cells instanceof Cells packed ? packed.plainNumber(index) : Double.NaN;
  }

  /** Returns the place of a cell, exactly as it is written, among some texts, or -1. */
  public int placeAmong(int index, List<String> texts) {
    return cells instanceof Cells packed
        ? packed.placeAmong(index, texts)
        : texts.indexOf(cells.get(index));
  }
}
