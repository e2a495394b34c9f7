package io.github.tetradssd.graph.dags;

import java.math.BigInteger;

/** Arithmetic on numbers of DAGs. */
final class Counts {
  private Counts() {}

  /** Returns a ratio of counts that may each be far past the range of a double. */
  static double ratio(BigInteger part, BigInteger whole) {
    int excess = Math.max(0, whole.bitLength() - 1000);
    return part.shiftRight(excess).doubleValue() / whole.shiftRight(excess).doubleValue();
  }
}
