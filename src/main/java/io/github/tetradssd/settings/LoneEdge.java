package io.github.tetradssd.settings;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Readout;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.plan.Settings;

/** An edge that is given by a correlation alone, without a graph or data. */
@Internal
public final class LoneEdge {
  private LoneEdge() {}

  /** Returns the chances of its test at every size, for any kind of experiment. */
  public static PowerCurve curve(
      Settings settings, double correlation, int observations, double priorH0) {
    SettingRules.checkRivals(settings);
    if (!(Math.abs(correlation) < 1)) {
      throw new InputException(
          "The correlation must lie above -1 and below 1, not " + correlation + ".");
    }
    if (observations < Moments.FEWEST_ROWS) {
      throw new InputException(
          "The number of observations must be at least "
              + Moments.FEWEST_ROWS
              + ", not "
              + observations
              + ".");
    }
    if (!(priorH0 > 0 && priorH0 < 1)) {
      throw new InputException(
          "The prior P(H0) must lie above 0 and below 1, not " + priorH0 + ".");
    }
    Prediction prediction = settings.method().predict(correlation, observations);
    return settings
        .kinds()
        .forLoneEdge(observations)
        .curve(
            new EdgeQuestion(
                priorH0, settings.thresholds(priorH0), Readout.of(false), () -> prediction));
  }
}
