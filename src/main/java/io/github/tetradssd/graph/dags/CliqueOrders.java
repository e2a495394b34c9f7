package io.github.tetradssd.graph.dags;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The orders of a picked clique that agree with the known arrows and start with no forbidden
 * prefix. Members are numbered so that each forbidden prefix is the first so many of them.
 */
interface CliqueOrders {
  /** Returns the number of orders. */
  BigInteger count();

  /** Returns the share of the orders in which one member comes before another. */
  double shareBefore(int first, int second);

  /** Draws an order uniformly. There must be one. */
  int[] draw(RandomGenerator random);

  /** Returns every step of the orders with its share, unless there are too many to list. */
  Optional<DownsetOrders> steps();

  /** Returns false if the count and the shares are estimates. */
  default boolean isExact() {
    return true;
  }

  /** Returns whether an order starts with a forbidden prefix. */
  static boolean isForbidden(int[] order, List<Integer> prefixSizes) {
    int largest = -1;
    for (int i = 0; i < order.length; i++) {
      largest = Math.max(largest, order[i]);
      if (largest == i && prefixSizes.contains(i + 1)) {
        return true;
      }
    }
    return false;
  }
}
