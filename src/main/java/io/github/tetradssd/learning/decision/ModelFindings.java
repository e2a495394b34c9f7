package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.checks.AdditiveCheck;
import io.github.tetradssd.learning.checks.CompelledArrows;
import io.github.tetradssd.learning.checks.Predictions;
import io.github.tetradssd.learning.checks.ResponseChecks;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.response.Responses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the model of all the rows says of each pair, and how its arrows stand up to the checks. */
@Internal
public final class ModelFindings {
  private final StudyModel model;
  private final DagPosterior posterior;
  private final Dag best;
  private final Predictions predictions;
  private final ResponseChecks experiments;
  private final HiddenNodes hidden;
  private final List<Verdicts.Pair> pairs;
  private final Set<Verdicts.Pair> directed;
  private final Map<Verdicts.Pair, Verdicts.Pair> disputed;
  private final Set<Verdicts.Pair> uncompelled;

  /**
   * Reads a posterior. A second model of discrete data is sampled with the given effort and seed.
   */
  public ModelFindings(
      StudyModel model,
      DagPosterior posterior,
      Responses responses,
      Effort effort,
      long seed,
      Progress progress) {
    this.model = model;
    this.posterior = posterior;
    best = model.best(posterior);
    predictions = new Predictions(model, best, responses);
    experiments = new ResponseChecks(model, best, responses, predictions);
    hidden = new HiddenNodes(model, posterior.arrows(), responses);
    List<Verdicts.Pair> own = Verdicts.pairs(posterior.arrows(), model.study(), Verdicts.LISTED);
    Map<Set<Integer>, Verdicts.Pair> all = new LinkedHashMap<>();
    Stream.concat(own.stream(), hidden.edges())
        .forEach(
            pair ->
                all.merge(
                    pair.ends(),
                    pair,
                    (first, other) -> first.edge() > Verdicts.PRESENT ? first : other));
    pairs = List.copyOf(all.values());
    directed = Verdicts.arrows(pairs, responses.gamma());
    List<Verdicts.Pair> arrows = own.stream().filter(directed::contains).toList();
    disputed = AdditiveCheck.against(model, arrows, effort, seed, progress);
    uncompelled = Set.copyOf(CompelledArrows.lacking(model, posterior, arrows));
  }

  /** Returns the model. */
  public StudyModel model() {
    return model;
  }

  /** Returns its posterior. */
  public DagPosterior posterior() {
    return posterior;
  }

  /** Returns the responses that its best DAG predicts. */
  public Predictions predictions() {
    return predictions;
  }

  /** Returns how its edges compare with the experiments. */
  public ResponseChecks experiments() {
    return experiments;
  }

  /** Returns its hidden nodes. */
  public HiddenNodes hidden() {
    return hidden;
  }

  /** Returns the pairs that are probable enough to list. */
  public List<Verdicts.Pair> pairs() {
    return pairs;
  }

  Dag best() {
    return best;
  }

  boolean isDirected(Verdicts.Pair pair) {
    return directed.contains(pair);
  }

  boolean isDisputed(Verdicts.Pair pair) {
    return disputed.containsKey(pair);
  }

  /** Returns a disputed pair with the mean probabilities of the two models. */
  Verdicts.Pair byBothModels(Verdicts.Pair pair) {
    return disputed.getOrDefault(pair, pair);
  }

  boolean isCompelled(Verdicts.Pair pair) {
    return !uncompelled.contains(pair);
  }
}
