package io.github.tetradssd.evidence;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.numeric.DoseSquares;
import java.util.Optional;
import java.util.OptionalInt;

/** The curve of the paper's test: the correlation of a random dose and the neighbour. */
@Internal
public final class CorrelationCurve implements PowerCurve {
  /** From here on the rough quadrature is good to 0.0001. */
  private static final int FEWEST_ROUGH_ROWS = 60;

  private final EdgeTest test;
  private final boolean sampled;
  private final double spread;

  /**
   * Takes a test.
   *
   * @param sampled whether its design prior is a random sample, whose error of about 0.02 makes one
   *     of 0.0001 in the quadrature harmless
   * @param spread the doses' planned standard deviation, in observational SDs
   */
  public CorrelationCurve(EdgeTest test, boolean sampled, double spread) {
    this.spread = spread;
    this.test = test;
    this.sampled = sampled;
  }

  /** Returns the analysis that such a curve predicts. */
  public static Analysis analysis() {
    return readings -> BayesFactor.log(readings.degrees(), readings.scatter().correlation());
  }

  @Override
  public double priorH0() {
    return test.priorH0();
  }

  @Override
  public Thresholds thresholds() {
    return test.thresholds();
  }

  @Override
  public PowerCurve with(Thresholds other) {
    return new CorrelationCurve(test.with(other), sampled, spread);
  }

  @Override
  public PowerCurve weakened(double share) {
    return new CorrelationCurve(
        new EdgeTest(
            priorH0(),
            thresholds(),
            test.design(),
            Effect.scaled(test.effects(), share),
            test.centred()),
        sampled,
        spread);
  }

  @Override
  public int fewestRows() {
    return test.fewestRows();
  }

  @Override
  public int terms() {
    return test.effects().size();
  }

  @Override
  public Optional<EdgeTest> asEdgeTest() {
    return Optional.of(test);
  }

  @Override
  public double logCeiling(int n) {
    return BayesFactor.logCeiling(test.effective(n));
  }

  @Override
  public double chanceAbove(Hypothesis truth, int n, double logBf) {
    if (logBf == Double.NEGATIVE_INFINITY) {
      return 1;
    }
    int rows = test.effective(n);
    double drop = logCeiling(n) - logBf;
    return truth == Hypothesis.H0
        ? BayesFactorTails.underH0(rows, drop)
        : BayesFactorTails.underH1(
            rows,
            drop,
            sampled && rows >= FEWEST_ROUGH_ROWS ? rough(rows) : fine(rows),
            test.effects());
  }

  @Override
  public OptionalInt sampleSize(Criterion criterion, double assurance, int maxN) {
    return new SizeSearch(this, criterion, assurance, this::p1Bound).smallest(maxN);
  }

  @Override
  public OptionalInt moreRows(
      Readings seen, Criterion criterion, double assurance, int maxN, long seed) {
    return maxN <= seen.rows()
        ? OptionalInt.empty()
        : TopUpSizing.of(test, seen.inUnitsOf(spread), seen.degrees(), seed)
            .moreRows(criterion, assurance, maxN - seen.rows());
  }

  /**
   * Bounds p1 from above on a range of sizes. The Bayes factor test is a t test, whose power at a
   * fixed false-alarm rate grows with n. By Wallace's (1959) inequalities for Student's t, the drop
   * below has at {@code high} rows a false-alarm rate no smaller than any test's in the range.
   *
   * <p>The rough quadrature serves unless its error could put p1 on the other side of {@code
   * needed}.
   */
  double p1Bound(int low, int high, double needed) {
    int rows = test.effective(high);
    double drop = logCeiling(low) + Math.log(thresholds().k1());
    drop *= low == high ? 1 : 1 - 0.5 / (test.effective(low) - 1);
    double p1 = 1 - BayesFactorTails.underH1(rows, drop, rough(rows), test.effects());
    boolean settled =
        test.design() == Design.TWO_LEVEL
            || (sampled && rows >= FEWEST_ROUGH_ROWS)
            || Math.abs(p1 - needed) > DoseSquares.roughError(rows);
    return settled ? p1 : 1 - BayesFactorTails.underH1(rows, drop, fine(rows), test.effects());
  }

  private DoseSquares fine(int rows) {
    return test.design() == Design.TWO_LEVEL ? DoseSquares.fixed(rows) : DoseSquares.fine(rows);
  }

  private DoseSquares rough(int rows) {
    return test.design() == Design.TWO_LEVEL ? DoseSquares.fixed(rows) : DoseSquares.rough(rows);
  }
}
