package io.github.tetradssd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Models of 15 variables and 20 arrows whose relations or noise break the linear normal model. Each
 * cause acts through its standardised value, with a weight from 0.6 to 1.2 in size, and the noise
 * has SD 1.
 */
public enum CurvedStudies {
  SATURATING(x -> 1.5 * Math.tanh(2 * x)),
  THRESHOLD(x -> 2 * Math.max(0, x)),
  U_SHAPED(x -> 2 * Math.hypot(x, 0.5)),
  SKEWED_NOISE(x -> x),
  /** A variable with several causes also gets the product of its first two. */
  PRODUCTS(x -> x),
  STRAIGHT(x -> x);

  private final DoubleUnaryOperator shape;

  CurvedStudies(DoubleUnaryOperator shape) {
    this.shape = shape;
  }

  /** Draws a model. */
  public Truth truth(Random random) {
    Truth linear = Truth.random(15, 20, 0, x -> x, random);
    List<Truth.Part> parts = new ArrayList<>();
    for (String name : linear.order()) {
      List<String> parents = linear.dag().parents(name);
      Truth earlier = new Truth(parts);
      double[] weights =
          random
              .doubles(parents.size(), 0.6, 1.2)
              .map(size -> random.nextBoolean() ? size : -size)
              .toArray();
      parts.add(
          new Truth.Part(
              name,
              List.of(),
              parents,
              (row, drift, source) -> {
                double[] causes =
                    parents.stream()
                        .mapToDouble(
                            parent -> (row.get(parent) - earlier.mean(parent)) / earlier.sd(parent))
                        .toArray();
                return drift
                    + (this == SKEWED_NOISE ? source.nextExponential() - 1 : source.nextGaussian())
                    + (this == PRODUCTS && causes.length > 1 ? 0.8 * causes[0] * causes[1] : 0)
                    + IntStream.range(0, causes.length)
                        .mapToDouble(i -> weights[i] * shape.applyAsDouble(causes[i]))
                        .sum();
              }));
    }
    return new Truth(parts);
  }

  /**
   * Returns 500 untreated rows, and 30 for each of 8 targets, which are dosed or else lowered by 2
   * SDs.
   */
  public static Screen screen(Truth truth, boolean doses, Random random) {
    Screen screen = new Screen(truth, random).observe(500);
    for (String target : truth.some(8, random)) {
      if (doses) {
        screen.dose(30, target);
      } else {
        screen.treat(target, 30, Map.of(target, -2.0));
      }
    }
    return screen;
  }
}
