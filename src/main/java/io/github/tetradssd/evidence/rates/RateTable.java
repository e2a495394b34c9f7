package io.github.tetradssd.evidence.rates;

import io.github.tetradssd.evidence.Hypothesis;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The table of all results of two arms, with each one's chance and Bayes factor. Small tables are
 * summed whole. In a large one, only a window holds any mass, and that is summed on a grid with
 * each row's threshold found exactly.
 */
final class RateTable {
  /** The largest arm that is summed whole. */
  static final int EXACT = 128;

  private static final int NODES = 40;
  private static final double WINDOW_SDS = 5.5;
  private static final double NEGLIGIBLE = 1e-13;

  private final RatePrior design;
  private final RatePrior analysis;
  private final Side treated;
  private final Side control;
  private final IntToDoubleFunction designBase;
  private final IntToDoubleFunction analysisBase;

  RateTable(RatePrior design, RatePrior analysis, int treatedUnits, int controlUnits) {
    this.design = design;
    this.analysis = analysis;
    treated = new Side(treatedUnits, RatePrior.Term::treated, true);
    control = new Side(controlUnits, RatePrior.Term::control, false);
    designBase = remembered(design.base().logSequence(treatedUnits + controlUnits));
    analysisBase = remembered(analysis.base().logSequence(treatedUnits + controlUnits));
  }

  /** Returns the chance that the natural log BF01 exceeds each of some values. */
  double[] above(Hypothesis truth, double... cuts) {
    double[] chances = new double[cuts.length];
    if (truth == Hypothesis.H0) {
      Rate base = design.base();
      add(
          chances,
          1,
          cuts,
          base,
          x0 -> base.given(x0, control.n),
          (x1, x0) ->
              Math.exp(x1.logChoose + x0.logChoose + designBase.applyAsDouble(x1.hits + x0.hits)));
    } else {
      for (int i = 0; i < design.terms().size(); i++) {
        int k = i;
        RatePrior.Term term = design.terms().get(k);
        add(
            chances,
            term.weight(),
            cuts,
            term.control(),
            x0 -> term.treated(),
            (x1, x0) -> x1.chances[k] * x0.chances[k]);
      }
    }
    Arrays.setAll(chances, i -> Math.min(1, chances[i]));
    return chances;
  }

  /** Returns the largest natural log BF01 among the results that H0 leaves likely. */
  double logCeiling() {
    double largest = Double.NEGATIVE_INFINITY;
    for (int x0 : control.nodes(design.base())) {
      for (int x1 : treated.nodes(design.base().given(x0, control.n))) {
        largest = Math.max(largest, logBf01(treated.at(x1), control.at(x0)));
      }
    }
    return largest;
  }

  private void add(
      double[] chances,
      double weight,
      double[] cuts,
      Rate outer,
      IntFunction<Rate> inner,
      ToDoubleBiFunction<Count, Count> chance) {
    double[] sums = new double[cuts.length + 1];
    int[] rows = control.nodes(outer);
    IntToDoubleFunction logSequence = outer.logSequence(control.n);
    for (int i = 0; i < rows.length; i++) {
      Count x0 = control.at(rows[i]);
      if (Math.exp(x0.logChoose + logSequence.applyAsDouble(rows[i])) > NEGLIGIBLE) {
        double width =
            1
                + ((i > 0 ? rows[i] - rows[i - 1] - 1 : 0)
                        + (i + 1 < rows.length ? rows[i + 1] - rows[i] - 1 : 0))
                    / 2.0;
        addRow(sums, width, cuts, x0, treated.nodes(inner.apply(rows[i])), chance);
      }
    }
    for (int c = 0; c < cuts.length; c++) {
      chances[c] += weight * sums[c] / sums[cuts.length];
    }
  }

  /**
   * Adds the mass above each cut, and last the whole mass. Between two nodes the chance is taken as
   * linear.
   */
  private void addRow(
      double[] sums,
      double width,
      double[] cuts,
      Count x0,
      int[] nodes,
      ToDoubleBiFunction<Count, Count> chance) {
    double lastMass = 0;
    double lastLog = 0;
    for (int j = 0; j < nodes.length; j++) {
      Count x1 = treated.at(nodes[j]);
      double mass = width * chance.applyAsDouble(x1, x0);
      int gap = j == 0 ? 1 : nodes[j] - nodes[j - 1];
      double between = (gap - 1) * (mass + lastMass) / 2;
      double log = mass < NEGLIGIBLE && treated.n <= EXACT ? 0 : logBf01(x1, x0);
      for (int c = 0; c < cuts.length; c++) {
        sums[c] += log > cuts[c] ? mass + between : 0;
        if (gap > 1 && log > cuts[c] != lastLog > cuts[c]) {
          int same =
              lastLike(nodes[j - 1], nodes[j], x0, cuts[c], lastLog > cuts[c]) - nodes[j - 1];
          sums[c] +=
              (lastLog > cuts[c] ? 1 : -1)
                  * same
                  * (lastMass + (mass - lastMass) * (same + 1) / (2.0 * gap));
        }
      }
      sums[cuts.length] += mass + between;
      lastMass = mass;
      lastLog = log;
    }
  }

  /** Bisects for the last count that lies on the same side of a cut as the first. */
  private int lastLike(int first, int other, Count x0, double cut, boolean above) {
    int low = first;
    for (int high = other; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (logBf01(treated.at(middle), x0) > cut == above) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double logBf01(Count x1, Count x0) {
    double mixture = 0;
    for (int k = 0; k < x1.likelihoods.length; k++) {
      mixture += x1.likelihoods[k] * x0.likelihoods[k];
    }
    return analysisBase.applyAsDouble(x1.hits + x0.hits)
        - x1.logScale
        - x0.logScale
        - (mixture == 1 ? 0 : Math.log(mixture + Double.MIN_NORMAL));
  }

  /** Remembers the values for small counts, which a whole table asks for again and again. */
  private static IntToDoubleFunction remembered(IntToDoubleFunction function) {
    double[] known = new double[2 * EXACT + 1];
    return x -> {
      if (x >= known.length) {
        return function.applyAsDouble(x);
      }
      known[x] = known[x] == 0 ? function.applyAsDouble(x) : known[x];
      return known[x];
    };
  }

  /**
   * One arm's hits, with their chance under each term of the design prior, and their likelihood
   * under each of the analysis.
   */
  private record Count(
      int hits, double logChoose, double[] chances, double logScale, double[] likelihoods) {}

  /** One arm. */
  private final class Side {
    /** A prime, so that evenly spaced counts do not push each other out. */
    private static final int REMEMBERED = 257;

    private final int n;
    private final IntToDoubleFunction[] designs;
    private final IntToDoubleFunction[] analyses;
    private final double[] logWeights;
    private final Count[] counts = new Count[REMEMBERED];
    private final int[] all;

    Side(int n, Function<RatePrior.Term, Rate> rate, boolean weighted) {
      this.n = n;
      designs =
          design.terms().stream()
              .map(term -> rate.apply(term).logSequence(n))
              .toArray(IntToDoubleFunction[]::new);
      analyses =
          analysis.terms().stream()
              .map(term -> rate.apply(term).logSequence(n))
              .toArray(IntToDoubleFunction[]::new);
      logWeights =
          analysis.terms().stream()
              .mapToDouble(term -> weighted ? Math.log(term.weight()) : 0)
              .toArray();
      all = IntStream.rangeClosed(0, Math.min(n, EXACT)).toArray();
    }

    Count at(int hits) {
      Count known = counts[hits % REMEMBERED];
      if (known != null && known.hits == hits) {
        return known;
      }
      double logChoose =
          Rate.logGamma(n + 1.0) - Rate.logGamma(hits + 1.0) - Rate.logGamma(n - hits + 1.0);
      double[] chances = new double[designs.length];
      double[] likelihoods = new double[analyses.length];
      double largest = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < chances.length; k++) {
        chances[k] = Math.exp(logChoose + designs[k].applyAsDouble(hits));
        likelihoods[k] = logWeights[k] + analyses[k].applyAsDouble(hits);
        largest = Math.max(largest, likelihoods[k]);
      }
      for (int k = 0; k < chances.length; k++) {
        likelihoods[k] = Math.exp(likelihoods[k] - largest);
      }
      counts[hits % REMEMBERED] = new Count(hits, logChoose, chances, largest, likelihoods);
      return counts[hits % REMEMBERED];
    }

    /**
     * The nodes are even in the arcsine of the rate, so they crowd where a rare outcome piles up.
     */
    int[] nodes(Rate rate) {
      if (n <= EXACT) {
        return all;
      }
      double mean = n * rate.mean();
      double variance = mean * (1 - rate.mean()) * (rate.size() + n) / (rate.size() + 1);
      double reach = WINDOW_SDS * Math.sqrt(variance);
      double low = Math.asin(Math.sqrt(Math.max(0, mean - reach - 6 * variance / (n - mean)) / n));
      double high = Math.asin(Math.sqrt(Math.min(n, mean + reach + 6 * variance / mean) / n));
      int[] nodes = new int[NODES + 1];
      int count = 0;
      for (int i = 0; i <= NODES; i++) {
        double sine = Math.sin(low + (high - low) * i / NODES);
        nodes[count] = (int) Math.round(n * sine * sine);
        count += count == 0 || nodes[count] > nodes[count - 1] ? 1 : 0;
      }
      return Arrays.copyOf(nodes, count);
    }
  }
}
