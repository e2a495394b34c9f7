package io.github.tetradssd.graph.dags;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Draws items in proportion to their weights. */
final class WeightedSampler<T> {
  private final List<T> items;
  private final double[] cumulative;

  WeightedSampler(List<T> items, ToDoubleFunction<T> weight) {
    this.items = items;
    cumulative = new double[items.size()];
    for (int i = 0; i < cumulative.length; i++) {
      cumulative[i] = (i == 0 ? 0 : cumulative[i - 1]) + weight.applyAsDouble(items.get(i));
    }
  }

  T draw(RandomGenerator random) {
    double ticket = random.nextDouble() * cumulative[cumulative.length - 1];
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > ticket) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return items.get(low);
  }
}
