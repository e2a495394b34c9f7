package io.github.tetradssd.evidence.rates;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Readings;
import java.util.List;

/**
 * What is believed about an outcome's rate in two arms.
 *
 * @param base under H0, the one rate of both arms
 * @param terms under H1, a pair of independent rates for each set of parents that the target may
 *     have
 */
@Internal
public record RatePrior(Rate base, List<Term> terms) {
  /** The rates under one set of parents, and that set's weight. */
  public record Term(double weight, Rate treated, Rate control) {
    double logSequence(Readings.Batch batch) {
      return Math.log(weight)
          + treated.logSequence(batch.treated().n()).applyAsDouble(batch.treated().hits())
          + control.logSequence(batch.control().n()).applyAsDouble(batch.control().hits());
    }
  }

  /** Returns the prior that the Bayes factor uses. */
  public RatePrior widened(double allowance) {
    return new RatePrior(
        base.widened(allowance),
        terms.stream()
            .map(
                t -> new Term(t.weight, t.treated.widened(allowance), t.control.widened(allowance)))
            .toList());
  }

  /** Returns the natural log BF01 of some batches, each of which may have rates of its own. */
  public double logBf01(List<Readings.Batch> batches) {
    double sum = 0;
    for (Readings.Batch batch : batches) {
      sum += base.logSequence(units(batch)).applyAsDouble(hits(batch)) - logUnderH1(batch);
    }
    return sum;
  }

  /** Returns the prior with the arms only a share as far apart. */
  RatePrior weakened(double share) {
    return new RatePrior(
        base,
        terms.stream()
            .map(
                t -> {
                  double closer = (1 - share) * (t.treated.mean() - t.control.mean()) / 2;
                  return new Term(
                      t.weight,
                      Rate.of(t.treated.mean() - closer, t.treated.size()),
                      Rate.of(t.control.mean() + closer, t.control.size()));
                })
            .toList());
  }

  /** Returns the posterior. */
  RatePrior given(Readings.Batch batch) {
    double total = logUnderH1(batch);
    return new RatePrior(
        base.given(hits(batch), units(batch)),
        terms.stream()
            .map(
                t ->
                    new Term(
                        Math.exp(t.logSequence(batch) - total),
                        t.treated.given(batch.treated().hits(), batch.treated().n()),
                        t.control.given(batch.control().hits(), batch.control().n())))
            .toList());
  }

  private double logUnderH1(Readings.Batch batch) {
    double[] logs = new double[terms.size()];
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = terms.get(i).logSequence(batch);
      largest = Math.max(largest, logs[i]);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - largest);
    }
    return largest + Math.log(sum);
  }

  private static int hits(Readings.Batch batch) {
    return batch.treated().hits() + batch.control().hits();
  }

  private static int units(Readings.Batch batch) {
    return batch.treated().n() + batch.control().n();
  }
}
