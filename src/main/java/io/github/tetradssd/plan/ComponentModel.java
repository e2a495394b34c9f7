package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.graph.dags.EdgePriors;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.intervention.Readout;
import io.github.tetradssd.model.EdgeModel;
import io.github.tetradssd.model.LocalModel;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is known about a component before any experiment is chosen.
 *
 * @param priors the chances of its edges' directions
 * @param edgeModel what the observations say, unless it cannot be planned
 * @param predictions for each target, those of its edges in the order of its neighbours
 * @param obstacle why it cannot be planned, or empty
 */
@Internal
public record ComponentModel(
    EdgePriors priors,
    Optional<EdgeModel> edgeModel,
    List<List<Prediction>> predictions,
    String obstacle) {
  /** Reads a component's model from the data, a step of the work for each variable. */
  public static ComponentModel of(
      ComponentPriors dags, MatchedData data, DesignMethod method, ProgressStage work) {
    try {
      LocalModel local = method.model(dags, data);
      List<List<Prediction>> predictions =
          Parallel.map(
              dags.component().vertices(),
              target -> {
                work.advance(1);
                return local.predict(target);
              });
      return new ComponentModel(dags, Optional.of(local), predictions, "");
    } catch (UnusableData e) {
      return new ComponentModel(dags, Optional.empty(), List.of(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns the edges. */
  public ChainComponent component() {
    return priors.component();
  }

  /** Returns its DAGs, if it is one chain component and some DAG fits it. */
  public Optional<DagDistribution> dags() {
    return priors instanceof DagDistribution dags ? Optional.of(dags) : Optional.empty();
  }

  /** Returns the model that can simulate it, if it is one chain component and could be planned. */
  public Optional<LocalModel> local() {
    return edgeModel.filter(LocalModel.class::isInstance).map(LocalModel.class::cast);
  }

  /** Returns the question of each of a target's edges, in the order of its neighbours. */
  public List<EdgeQuestion> questions(int target, Settings settings) {
    List<EdgeQuestion> questions = new ArrayList<>();
    for (int neighbor : component().tested(target)) {
      double priorH0 = priors.share(neighbor, target);
      int place = questions.size();
      questions.add(
          new EdgeQuestion(
              priorH0,
              settings.thresholds(priorH0),
              Readout.of(!scale(neighbor).levels().isEmpty()),
              () -> prediction(target, place)));
    }
    return questions;
  }

  /** Returns what would be done to a target. */
  public Intervention intervention(int target, Settings settings) {
    return settings.kinds().planned(component().name(target), scale(target));
  }

  Scale scale(int vertex) {
    return edgeModel.isPresent() ? edgeModel.get().scale(vertex) : Scale.NOMINAL;
  }

  private Prediction prediction(int target, int place) {
    if (edgeModel.isEmpty()) {
      throw new UnusableData(obstacle);
    }
    return predictions.get(target).get(place);
  }
}
