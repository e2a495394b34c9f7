package io.github.tetradssd.plan;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.model.Scale;
import io.github.tetradssd.plan.value.ByVariableType;
import java.util.OptionalDouble;

/** An edge that is given by a correlation alone, without a graph or data. */
final class LoneEdge {
  private LoneEdge() {}

  static PowerCurve curve(Settings settings, double correlation, int observations, double priorH0) {
    settings.checkRivals();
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
    if (settings.isGiven(Setting.SHIFT)
        && settings.shift(ByVariableType.EVERY_TARGET).filter(size -> !size.percent()).isEmpty()) {
      throw new InputException("--shift must be one number of SDs for a lone edge.");
    }
    if (settings.controls() == Controls.SHARED && !settings.isGiven(Setting.CONTROL_N)) {
      throw new InputException(
          "A lone edge shares its controls with nothing. Give their number with --control-n.");
    }
    return settings
        .intervention(
            ByVariableType.EVERY_TARGET, new Scale(OptionalDouble.empty(), 1, observations))
        .curve(new EdgeQuestion(priorH0, settings.thresholds(priorH0), false, () -> prediction));
  }
}
