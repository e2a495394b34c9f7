package io.github.tetradssd.model.mixed;

import io.github.tetradssd.evidence.rates.Rate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where a cause is continuous: a logistic regression, averaged over the observed rows and an arm's
 * values.
 */
final class LogisticOutcome implements OutcomeModel {
  private final Frame frame;
  private final int[] causes;
  private final int neighbor;
  private final Map<BitSet, Glm> fits = new ConcurrentHashMap<>();

  LogisticOutcome(Frame frame, int[] causes, int neighbor) {
    this.frame = frame;
    this.causes = causes;
    this.neighbor = neighbor;
  }

  @Override
  public double[] chances(Action action) {
    double[] chances = new double[frame.levels(neighbor).size()];
    for (int level = 0; level < chances.length; level++) {
      BitSet outcome = new BitSet();
      outcome.set(level);
      Glm fit = fit(outcome);
      chances[level] = average(fit, action, new double[fit.width()]);
    }
    double sum = Arrays.stream(chances).sum();
    return Arrays.stream(chances).map(chance -> chance / sum).toArray();
  }

  /** The variance is the delta method's. */
  @Override
  public Rate rate(Action action, BitSet outcome) {
    Glm fit = fit(outcome);
    double[] gradient = new double[fit.width()];
    double mean = average(fit, action, gradient);
    return Rate.matching(mean, fit.variance(gradient), frame.rows());
  }

  private Glm fit(BitSet outcome) {
    return fits.computeIfAbsent(
        outcome,
        key ->
            Glm.logistic(
                frame, causes, row -> outcome.get((int) frame.value(neighbor, row)) ? 1 : 0));
  }

  private double average(Glm fit, Action action, double[] gradient) {
    int rows =
        causes.length == 1 && !action.added()
            ? 1
            : frame.rows(); // without parents, the rows do not differ
    double share = 1.0 / rows / action.values().size();
    double[] unit = new double[frame.width()];
    double mean = 0;
    for (int row = 0; row < rows; row++) {
      double usual = action.added() ? frame.value(causes[0], row) : 0;
      frame.fill(unit, causes, row);
      for (double value : action.values()) {
        unit[causes[0]] = usual + value;
        double chance = Glm.chance(fit.predict(fit.coefficients(), unit));
        mean += share * chance;
        fit.addRow(gradient, share * chance * (1 - chance), unit);
      }
    }
    return mean;
  }
}
