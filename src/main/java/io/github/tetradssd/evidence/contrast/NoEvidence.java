package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Thresholds;
import java.util.OptionalInt;

/**
 * The curve of an experiment that cannot be run, which never shows anything.
 *
 * @param priorH0 the prior probability that the edge points into the target
 * @param thresholds when evidence would be decisive
 */
@Internal
public record NoEvidence(double priorH0, Thresholds thresholds) implements PowerCurve {
  @Override
  public PowerCurve with(Thresholds other) {
    return new NoEvidence(priorH0, other);
  }

  @Override
  public PowerCurve weakened(double share) {
    return this;
  }

  @Override
  public int fewestRows() {
    return 1;
  }

  @Override
  public double logCeiling(int n) {
    return between();
  }

  @Override
  public double chanceAbove(Hypothesis truth, int n, double logBf) {
    return logBf < between() ? 1 : 0;
  }

  @Override
  public OptionalInt sampleSize(Criterion criterion, double assurance, int maxN) {
    return OptionalInt.empty();
  }

  @Override
  public OptionalInt moreRows(
      Readings seen, Criterion criterion, double assurance, int maxN, long seed) {
    return OptionalInt.empty();
  }

  @Override
  public int terms() {
    return 1;
  }

  private double between() {
    return Math.log(thresholds.k0() / thresholds.k1()) / 2;
  }
}
