package io.github.tetradssd.experiment.orientation;

import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Readout;
import io.github.tetradssd.model.LocalModel;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.plan.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The questions of a component's edges. The observations are read only if an analysis asks. */
final class ComponentQuestions {
  private final ComponentPriors dags;
  private final MatchedData observed;
  private final Settings settings;
  private final Map<Integer, List<Prediction>> predictions = new HashMap<>();
  private @Nullable LocalModel model;

  ComponentQuestions(ComponentPriors dags, MatchedData observed, Settings settings) {
    this.dags = dags;
    this.observed = observed;
    this.settings = settings;
  }

  EdgeQuestion of(String target, String neighbor) {
    int u = dags.component().indexOf(target);
    int v = dags.component().indexOf(neighbor);
    double priorH0 = dags.share(v, u);
    return new EdgeQuestion(
        priorH0,
        settings.thresholds(priorH0),
        Readout.of(observed.isDiscrete(neighbor)),
        () -> predict(u, v));
  }

  private synchronized Prediction predict(int u, int v) {
    if (model == null) {
      model = settings.method().model(dags, observed);
    }
    return predictions
        .computeIfAbsent(u, model::predict)
        .get(Arrays.binarySearch(dags.component().neighbors(u), v));
  }
}
