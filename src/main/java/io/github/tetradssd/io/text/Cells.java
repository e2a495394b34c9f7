package io.github.tetradssd.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** The cells of one row, as places in a text. A cell becomes a string only when it is asked for. */
final class Cells extends AbstractList<String> implements RandomAccess {
  private final String text;

  /** Where each cell starts, and where one more would. */
  private final int[] starts;

  private Cells(String text, int[] starts) {
    this.text = text;
    this.starts = starts;
  }

  /** Splits a line of a text, which holds no quotes. */
  static Cells split(String line, char delimiter, int expected) {
    int[] starts = new int[expected + 1];
    int count = 0;
    for (int start = 0; start <= line.length(); ) {
      int end = line.indexOf(delimiter, start);
      start = (end < 0 ? line.length() : end) + 1;
      if (++count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count] = start;
    }
    return new Cells(line, count == expected ? starts : Arrays.copyOf(starts, count + 1));
  }

  /** Packs cells, which as strings of their own would take several times the memory. */
  static Cells of(List<String> cells) {
    int[] starts = new int[cells.size() + 1];
    for (int i = 0; i < cells.size(); i++) {
      starts[i + 1] = starts[i] + cells.get(i).length() + 1;
    }
    return new Cells(String.join(" ", cells), starts);
  }

  @Override
  public String get(int index) {
    return text.substring(starts[index], starts[index + 1] - 1);
  }

  @Override
  public int size() {
    return starts.length - 1;
  }

  /** Returns a cell's value if it is surely a plain number with a decimal point, and else NaN. */
  double plainNumber(int index) {
    int from = starts[index];
    int to = starts[index + 1] - 1;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c > '9' ? c != 'e' && c != 'E' : c < '+' || c == ',' || c == '/') {
        return Double.NaN;
      }
    }
    try {
      return from == to ? Double.NaN : JavaDoubleParser.parseDouble(text, from, to - from);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  int placeAmong(int index, List<String> texts) {
    int from = starts[index];
    int length = starts[index + 1] - 1 - from;
    for (int i = 0; i < texts.size(); i++) {
      if (texts.get(i).length() == length && text.startsWith(texts.get(i), from)) {
        return i;
      }
    }
    return -1;
  }
}
