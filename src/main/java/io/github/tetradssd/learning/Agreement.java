package io.github.tetradssd.learning;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.checks.Predictions;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * How well the model's graph predicts what the experiments did.
 *
 * @param borneOut the clear responses that it predicts
 * @param failed the clear predictions whose response was not seen
 * @param unexplained the clear responses that it does not predict
 */
public record Agreement(int borneOut, int failed, int unexplained) {
  private static final int FEWEST = 5;

  static Agreement of(List<Predictions.Checked> checked) {
    ToIntFunction<Predictions.Outcome> count =
        outcome -> (int) checked.stream().filter(each -> each.outcome() == outcome).count();
    return new Agreement(
        count.applyAsInt(Predictions.Outcome.BORNE_OUT),
        count.applyAsInt(Predictions.Outcome.FAILED),
        count.applyAsInt(Predictions.Outcome.UNEXPLAINED));
  }

  /** Returns whether there are enough clear responses and predictions to judge by. */
  public boolean isChecked() {
    return borneOut + failed + unexplained >= FEWEST;
  }

  /**
   * Returns whether the model got at least five responses wrong, and at least half as many as it
   * got right.
   */
  public boolean contradictsModel() {
    return failed + unexplained >= Math.max(FEWEST, borneOut / 2.0);
  }

  /** Returns the counts as a clause. */
  @Internal
  public String describe() {
    return "the model explains "
        + Words.whole(borneOut)
        + " of the "
        + Words.count(borneOut + unexplained, "clear response")
        + (failed == 0 ? "" : ", and predicts " + Words.whole(failed) + " more that were not seen");
  }
}
