package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import java.util.SplittableRandom;

/** Random streams that do not depend on the order in which work is done. */
@Internal
public final class Seeds {
  private Seeds() {}

  /** Returns a generator that depends only on the seed and a label, such as a variable's name. */
  public static SplittableRandom stream(long seed, String label) {
    long state = seed;
    for (int i = 0; i < label.length(); i++) {
      state = new SplittableRandom(state + label.charAt(i)).nextLong();
    }
    return new SplittableRandom(state);
  }

  /**
   * Returns a checksum with one more value stirred in. Saved boxes hold such sums, so it must not
   * change.
   */
  public static long mix(long sum, long value) {
    return Long.rotateLeft((sum ^ value) * 0x9E3779B97F4A7C15L, 29);
  }
}
