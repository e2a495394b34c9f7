package io.github.tetradssd.graph.dags;

import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.support.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The orders of a clique without known arrows, in closed form: all orders, less those whose
 * shortest forbidden prefix is the first, the second, and so on (the function &phi; of
 * Wien&ouml;bst, Bannach and Li&#347;kiewicz 2023). With l prefixes the count takes O(l&sup2;)
 * steps, and all the shares O(l&#8308;).
 */
final class FreeOrders implements CliqueOrders {
  /** The largest clique whose 2^k subsets are worth listing. */
  private static final int LARGEST_LISTED = 10;

  private final List<Integer> prefixSizes;
  private final int size;

  /** The prefixes' sizes, and last the clique's. A member's level is the first that holds it. */
  private final int[] sizes;

  private final int[] level;
  private final BigInteger count;

  /** For each level, the share of its orders that are allowed. */
  private final double[] allowed;

  /** For two levels, the chance that a random order of the larger starts with the smaller. */
  private final double[][] startsWith;

  private final double[][] shares;
  private @Nullable DownsetOrders steps;

  FreeOrders(int size, List<Integer> prefixSizes) {
    this.size = size;
    this.prefixSizes = prefixSizes;
    sizes = new int[prefixSizes.size() + 1];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = i < prefixSizes.size() ? prefixSizes.get(i) : size;
    }
    level = new int[size];
    BigInteger[] factorial = new BigInteger[size + 1];
    factorial[0] = BigInteger.ONE;
    for (int i = 1; i <= size; i++) {
      factorial[i] = factorial[i - 1].multiply(BigInteger.valueOf(i));
    }
    BigInteger[] counts = new BigInteger[sizes.length];
    allowed = new double[sizes.length];
    startsWith = new double[sizes.length][sizes.length];
    shares = new double[sizes.length][sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      Arrays.fill(level, i == 0 ? 0 : sizes[i - 1], sizes[i], i);
      counts[i] = factorial[sizes[i]];
      for (int j = 0; j < i; j++) {
        BigInteger rest = factorial[sizes[i] - sizes[j]];
        counts[i] = counts[i].subtract(counts[j].multiply(rest));
        startsWith[i][j] = Counts.ratio(factorial[sizes[j]].multiply(rest), factorial[sizes[i]]);
      }
      allowed[i] = Counts.ratio(counts[i], factorial[sizes[i]]);
    }
    count = counts[sizes.length - 1];
    for (int inner = 0; inner < sizes.length; inner++) {
      shares[inner][inner] = 0.5;
      for (int outer = inner + 1; outer < sizes.length; outer++) {
        shares[inner][outer] = Math.max(0, shareOfInnerFirst(inner, outer));
        shares[outer][inner] = 1 - shares[inner][outer];
      }
    }
  }

  @Override
  public BigInteger count() {
    return count;
  }

  @Override
  public double shareBefore(int first, int second) {
    return shares[level[first]][level[second]];
  }

  @Override
  public int[] draw(RandomGenerator random) {
    int[] order;
    do {
      order = Seeds.shuffled(size, random);
    } while (CliqueOrders.isForbidden(order, prefixSizes));
    return order;
  }

  @Override
  public synchronized Optional<DownsetOrders> steps() {
    if (steps == null && size <= LARGEST_LISTED) {
      steps = DownsetOrders.of(VertexSets.table(size), prefixSizes).orElseThrow();
    }
    return Optional.ofNullable(steps);
  }

  /** Repeats the count over only those orders with a member of one level before one of another. */
  private double shareOfInnerFirst(int inner, int outer) {
    double[] kept = new double[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      if (i < outer) {
        kept[i] = i < inner ? allowed[i] / 2 : allowed[i];
      } else {
        kept[i] = 0.5;
        for (int j = 0; j < i; j++) {
          kept[i] -= kept[j] * startsWith[i][j];
        }
      }
    }
    return kept[sizes.length - 1] / allowed[sizes.length - 1];
  }
}
