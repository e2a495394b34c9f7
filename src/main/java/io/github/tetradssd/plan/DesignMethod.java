package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.model.AdjustedModel;
import io.github.tetradssd.model.LocalModel;
import io.github.tetradssd.model.MarginalModel;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.model.mixed.MixedModel;

/** How the observational data are turned into an expectation of each effect. */
public enum DesignMethod {
  /** Adjusts for the target's parents, and estimates the means in the experiment. */
  ADJUSTED,
  /** The paper's: the marginal correlation, with the means taken as known. */
  PUBLISHED;

  /** Returns whether an experiment's data are centred on their own means. */
  @Internal
  public boolean isCentred() {
    return this == ADJUSTED;
  }

  /**
   * Returns the model of a component.
   *
   * @throws UnusableData if the data give none
   */
  @Internal
  public LocalModel model(ComponentPriors dags, MatchedData data) {
    for (String variable : dags.component().variables()) {
      if (data.isDiscrete(variable)) {
        return new MixedModel(dags, data, this == ADJUSTED);
      }
    }
    return this == ADJUSTED ? new AdjustedModel(dags, data) : new MarginalModel(dags, data);
  }

  /** Returns what one correlation predicts for an edge whose ends have no other causes. */
  @Internal
  public Prediction predict(double correlation, int rows) {
    return this == ADJUSTED
        ? AdjustedModel.predict(correlation, rows)
        : MarginalModel.predict(correlation, rows);
  }
}
