package io.github.tetradssd.evidence.rates;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.Crossing;
import io.github.tetradssd.evidence.contrast.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * The curve of a comparison of two proportions.
 *
 * @param priorH0 the prior probability that the edge points into the target
 * @param thresholds when evidence is decisive
 * @param layout how the units are divided
 * @param design what the rates are believed to be
 * @param analysis the wider prior of the Bayes factor
 */
@Internal
public record RateCurve(
    double priorH0, Thresholds thresholds, Layout layout, RatePrior design, RatePrior analysis)
    implements PowerCurve {
  /** The chances zigzag in n, so a size counts only if this many in a row pass. */
  private static final int RUN = 6;

  /** A table takes about as long as this many terms of a series. */
  private static final int WORK = 100;

  @Override
  public PowerCurve with(Thresholds other) {
    return new RateCurve(priorH0, other, layout, design, analysis);
  }

  @Override
  public PowerCurve weakened(double share) {
    return new RateCurve(priorH0, thresholds, layout, design.weakened(share), analysis);
  }

  @Override
  public int fewestRows() {
    return layout.fewest();
  }

  @Override
  public int terms() {
    return WORK * design.terms().size();
  }

  @Override
  public boolean isApproximate(int n) {
    return Math.max(layout.treated(n), layout.control(n)) > RateTable.EXACT;
  }

  @Override
  public boolean isCertainOfH1(int n) {
    return false;
  }

  @Override
  public double logCeiling(int n) {
    return table(n).logCeiling();
  }

  @Override
  public double chanceAbove(Hypothesis truth, int n, double logBf) {
    return table(n).above(truth, logBf)[0];
  }

  @Override
  public Chances chances(int n) {
    RateTable table = table(n);
    double[] cuts = {Math.log(thresholds.k0()), -Math.log(thresholds.k1())};
    double[] inward = table.above(Hypothesis.H0, cuts);
    double[] outward = table.above(Hypothesis.H1, cuts);
    return new Chances(n, priorH0, inward[0], 1 - outward[1], 1 - inward[1], outward[0]);
  }

  /**
   * Known rates could decide with so few units that a treatment's measured shift would be mostly
   * noise.
   */
  @Override
  public OptionalInt sampleSize(Criterion criterion, double assurance, int maxN) {
    int step = layout.equalStep();
    Map<Integer, Double> known = new HashMap<>();
    IntToDoubleFunction surplus =
        n -> known.computeIfAbsent(n, size -> surplus(criterion, assurance, size));
    OptionalInt crossing = Crossing.smallest(layout.fewestToSeeTheTarget(), maxN, step, surplus);
    if (crossing.isEmpty() || layout.treated(crossing.getAsInt()) > RateTable.EXACT) {
      return crossing;
    }
    int first = crossing.getAsInt();
    for (int n = first; n < first + RUN * step && first <= maxN; n += step) {
      first = surplus.applyAsDouble(n) < 0 ? n + step : first;
    }
    return first <= maxN ? OptionalInt.of(first) : OptionalInt.empty();
  }

  /**
   * A further batch multiplies the Bayes factor by its own, so it is a fresh test with other
   * thresholds.
   */
  @Override
  public OptionalInt moreRows(
      Readings seen, Criterion criterion, double assurance, int maxN, long seed) {
    double evidence = Math.exp(Math.max(-30, Math.min(30, analysis.logBf01(seen.batches()))));
    RatePrior posterior = design;
    double logOdds = Math.log(priorH0 / (1 - priorH0));
    for (Readings.Batch batch : seen.batches()) {
      logOdds += posterior.logBf01(List.of(batch));
      posterior = posterior.given(batch);
    }
    return new RateCurve(
            1 / (1 + Math.exp(-logOdds)),
            new Thresholds(thresholds.k0() / evidence, thresholds.k1() * evidence),
            layout.ofFurtherBatch(),
            posterior,
            analysis)
        .sampleSize(criterion, assurance, maxN);
  }

  private RateTable table(int n) {
    layout.check(n);
    return new RateTable(design, analysis, layout.treated(n), layout.control(n));
  }
}
