package io.github.tetradssd.graph.dags;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * The orders of a clique with known arrows, counted as paths through the sets that can begin one
 * (De Loof, De Meyer and De Baets 2006). With d such sets of k members it takes O(d k&sup2;) steps.
 */
final class DownsetOrders implements CliqueOrders {
  /** Enough for any clique of 15, and for larger ones that the arrows constrain well. */
  private static final int MOST_SETS = 1 << 15;

  /** Placing one member right after a set of others, and the share of the orders that do so. */
  record Step(long placed, int next, double share) {}

  private final int size;
  private final BigInteger count;
  private final Map<Long, List<Step>> stepsFrom = new LinkedHashMap<>();
  private final double[][] shares;

  private DownsetOrders(int size, Map<Long, List<Long>> successors) {
    this.size = size;
    shares = new double[size][size];
    List<Long> sets = new ArrayList<>(successors.keySet());
    Map<Long, BigInteger> ways = new HashMap<>();
    for (int i = sets.size() - 1; i >= 0; i--) {
      BigInteger sum = Long.bitCount(sets.get(i)) == size ? BigInteger.ONE : BigInteger.ZERO;
      for (long larger : requireNonNull(successors.get(sets.get(i)))) {
        sum = sum.add(ways.get(larger));
      }
      ways.put(sets.get(i), sum);
    }
    count = requireNonNull(ways.get(0L));
    Map<Long, Double> reach = new HashMap<>(Map.of(0L, 1.0));
    for (long set : sets) {
      for (long larger : requireNonNull(successors.get(set))) {
        BigInteger onward = requireNonNull(ways.get(larger));
        if (onward.signum() > 0 && reach.containsKey(set)) {
          double share = reach.get(set) * Counts.ratio(onward, requireNonNull(ways.get(set)));
          reach.put(larger, reach.getOrDefault(larger, 0.0) + share);
          add(new Step(set, Long.numberOfTrailingZeros(larger ^ set), share));
        }
      }
    }
  }

  /** Counts the orders, given each member's known parents, unless that is too much work. */
  static Optional<DownsetOrders> of(BitSet[] parents, List<Integer> prefixSizes) {
    int size = parents.length;
    if (size >= Long.SIZE) {
      return Optional.empty();
    }
    long[] needs = new long[size];
    for (int i = 0; i < size; i++) {
      needs[i] = parents[i].isEmpty() ? 0 : parents[i].toLongArray()[0];
    }
    Set<Long> forbidden = new HashSet<>();
    for (int prefix : prefixSizes) {
      forbidden.add((1L << prefix) - 1);
    }
    Map<Long, List<Long>> successors = new LinkedHashMap<>();
    Set<Long> seen = new HashSet<>();
    Deque<Long> open = new ArrayDeque<>(List.of(0L));
    while (!open.isEmpty()) {
      long set = open.remove();
      List<Long> larger = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        long next = set | 1L << i;
        if (next != set && (needs[i] & ~set) == 0 && !forbidden.contains(next)) {
          larger.add(next);
          if (seen.add(next)) {
            open.add(next);
          }
        }
      }
      successors.put(set, larger);
      if (seen.size() > MOST_SETS) {
        return Optional.empty();
      }
    }
    return Optional.of(new DownsetOrders(size, successors));
  }

  /** Returns the steps that place a member. */
  List<Step> placing(int member) {
    List<Step> placing = new ArrayList<>();
    for (List<Step> steps : stepsFrom.values()) {
      for (Step step : steps) {
        if (step.next() == member) {
          placing.add(step);
        }
      }
    }
    return placing;
  }

  @Override
  public BigInteger count() {
    return count;
  }

  @Override
  public double shareBefore(int first, int second) {
    return shares[first][second];
  }

  @Override
  public int[] draw(RandomGenerator random) {
    int[] order = new int[size];
    long placed = 0;
    for (int i = 0; i < size; i++) {
      order[i] =
          new WeightedSampler<>(requireNonNull(stepsFrom.get(placed)), Step::share)
              .draw(random)
              .next();
      placed |= 1L << order[i];
    }
    return order;
  }

  @Override
  public Optional<DownsetOrders> steps() {
    return Optional.of(this);
  }

  private void add(Step step) {
    stepsFrom.computeIfAbsent(step.placed(), set -> new ArrayList<>()).add(step);
    for (int later = 0; later < size; later++) {
      if ((step.placed() >> later & 1) == 0) {
        shares[step.next()][later] += step.share();
      }
    }
  }
}
