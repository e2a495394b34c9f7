package io.github.tetradssd.world;

import io.github.tetradssd.Internal;
import java.util.random.RandomGenerator;

/** How one variable comes about from its parents. It serves one thread at a time. */
@Internal
@FunctionalInterface
public interface Mechanism {
  /**
   * Draws the variable's value, or the number of its level, in a unit whose parents are filled in.
   */
  double draw(double[] unit, RandomGenerator random);

  /**
   * Returns the residual standard deviation in which its drift is measured, or 0 if it cannot
   * drift.
   */
  default double noise() {
    return 0;
  }

  /** Returns a mechanism that drifts as this one does, and draws as another does. */
  default Mechanism drawnBy(Mechanism other) {
    double noise = noise();
    return new Mechanism() {
      @Override
      public double draw(double[] unit, RandomGenerator random) {
        return other.draw(unit, random);
      }

      @Override
      public double noise() {
        return noise;
      }
    };
  }
}
