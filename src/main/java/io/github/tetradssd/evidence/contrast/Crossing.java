package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/** Finds the first size at which a chance reaches its goal, where it stays there once it has. */
@Internal
public final class Crossing {
  private Crossing() {}

  /**
   * Returns the smallest multiple of a step, from {@code first} to {@code last}, that passes. The
   * first is always tried, since a chance may fall before it rises.
   *
   * @param surplus by how much a size passes; negative if it fails
   */
  public static OptionalInt smallest(int first, int last, int step, IntToDoubleFunction surplus) {
    int low = 0;
    double lowSurplus = 0;
    int high = (first + step - 1) / step;
    if (high > last / step) {
      return OptionalInt.empty();
    }
    double highSurplus = surplus.applyAsDouble(high * step);
    while (highSurplus < 0) {
      if (high == last / step) {
        return OptionalInt.empty();
      }
      low = high;
      lowSurplus = highSurplus;
      high = (int) Math.min(last / step, 3L * high);
      highSurplus = surplus.applyAsDouble(high * step);
    }
    for (int tries = 1; low > 0 && high - low > 1; tries++) {
      double share = tries % 4 == 0 ? 0.5 : lowSurplus / (lowSurplus - highSurplus);
      int next =
          Math.max(
              low + 1,
              Math.min(high - 1, (int) Math.round(low * Math.pow(high / (double) low, share))));
      double found = surplus.applyAsDouble(next * step);
      if (found < 0) {
        low = next;
        lowSurplus = found;
      } else {
        high = next;
        highSurplus = found;
      }
    }
    return OptionalInt.of(high * step);
  }
}
