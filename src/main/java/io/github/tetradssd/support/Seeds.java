package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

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

  /** Returns the numbers from 0 in random order. */
  public static int[] shuffled(int count, RandomGenerator random) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      numbers[i] = numbers[other];
      numbers[other] = i;
    }
    return numbers;
  }
}
