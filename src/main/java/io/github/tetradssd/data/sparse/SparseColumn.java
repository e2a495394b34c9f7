package io.github.tetradssd.data.sparse;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The values of one column that are not 0. A small count takes about two bytes, with its row. */
final class SparseColumn {
  private static final int LARGEST_COUNT = 1 << 24;

  /**
   * For each entry, the step from the row before it, and then its count, or 0 and the bits of any
   * other value.
   */
  private byte[] bytes = new byte[16];

  private int length;
  private int lastRow;

  /** Adds a value to a row. Rows may come in any order. */
  void add(int row, float value) {
    if (value == 0) {
      return;
    }
    int step = row - lastRow;
    lastRow = row;
    write(step << 1 ^ step >> 31);
    boolean count = value > 0 && value < LARGEST_COUNT && value == (int) value;
    write(count ? (int) value : 0);
    if (!count) {
      write(Float.floatToIntBits(value));
    }
  }

  /** Returns the value of each of some rows. */
  double[] dense(int rows) {
    double[] column = new double[rows];
    forEach((row, value) -> column[row] += value);
    return column;
  }

  /** Passes on the values in the order in which they were added. */
  void forEach(CountMatrix.Entries action) {
    ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
    for (int row = 0; in.hasRemaining(); ) {
      int step = read(in);
      row += step >>> 1 ^ -(step & 1);
      int count = read(in);
      action.accept(row, count > 0 ? count : Float.intBitsToFloat(read(in)));
    }
  }

  /** Writes seven bits to a byte, whose top bit says that more follow. */
  private void write(int number) {
    if (length + 5 > bytes.length) {
      bytes = Arrays.copyOf(bytes, length + length / 4 + 16);
    }
    int rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }

  private static int read(ByteBuffer in) {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
