package io.github.tetradssd.graph.dags;

import io.github.tetradssd.graph.chordal.VertexSets;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The orders of a large clique with known arrows, estimated by sequential importance sampling, at
 * O(k&sup2;) steps for each draw of k members. Counting them exactly is #P-hard (Brightwell and
 * Winkler 1991).
 */
final class SampledOrders implements CliqueOrders {
  private static final int DRAWS = 5_000;

  private record Draw(int[] order, double logWeight) {}

  private final BigInteger count;
  private final double[][] shares;
  private final WeightedSampler<Draw> pool;

  /** Estimates the orders, given each member's known parents, which must be transitive. */
  SampledOrders(BitSet[] parents, List<Integer> prefixSizes, long seed) {
    int size = parents.length;
    BitSet[] children = VertexSets.table(size);
    for (int member = 0; member < size; member++) {
      for (int parent : VertexSets.members(parents[member])) {
        children[parent].set(member);
      }
    }
    RandomGenerator random = new SplittableRandom(seed);
    List<Draw> draws = new ArrayList<>();
    for (int i = 0; i < DRAWS; i++) {
      propose(parents, children, random)
          .filter(d -> !CliqueOrders.isForbidden(d.order(), prefixSizes))
          .ifPresent(draws::add);
    }
    double top = draws.stream().mapToDouble(Draw::logWeight).max().orElse(0);
    ToDoubleFunction<Draw> weight = draw -> Math.exp(draw.logWeight() - top);
    double total = draws.stream().mapToDouble(weight).sum();
    int twos = (int) (top / Math.log(2));
    count =
        BigDecimal.valueOf(total / DRAWS * Math.exp(top - twos * Math.log(2)))
            .multiply(BigDecimal.valueOf(2).pow(twos))
            .setScale(0, RoundingMode.CEILING)
            .toBigInteger();
    shares = new double[size][size];
    for (Draw draw : draws) {
      double share = weight.applyAsDouble(draw) / total;
      for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < size; j++) {
          shares[draw.order()[i]][draw.order()[j]] += share;
        }
      }
    }
    pool = new WeightedSampler<>(draws, weight);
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
    return pool.draw(random).order();
  }

  @Override
  public Optional<DownsetOrders> steps() {
    return Optional.empty();
  }

  @Override
  public boolean isExact() {
    return false;
  }

  /** Takes next a member in proportion to itself and its descendants, which is exact on forests. */
  private static Optional<Draw> propose(
      BitSet[] parents, BitSet[] children, RandomGenerator random) {
    int[] waiting = Arrays.stream(parents).mapToInt(BitSet::cardinality).toArray();
    int[] tickets = Arrays.stream(children).mapToInt(c -> c.cardinality() + 1).toArray();
    int[] order = new int[parents.length];
    double logWeight = 0;
    for (int i = 0; i < order.length; i++) {
      int total = 0;
      for (int member = 0; member < order.length; member++) {
        total += waiting[member] == 0 ? tickets[member] : 0;
      }
      if (total == 0) {
        return Optional.empty();
      }
      int next = -1;
      for (int ticket = random.nextInt(total); ticket >= 0; ) {
        next++;
        ticket -= waiting[next] == 0 ? tickets[next] : 0;
      }
      order[i] = next;
      logWeight += Math.log(total / (double) tickets[next]);
      waiting[next] = -1;
      children[next].stream().forEach(child -> waiting[child]--);
    }
    return Optional.of(new Draw(order, logWeight));
  }
}
