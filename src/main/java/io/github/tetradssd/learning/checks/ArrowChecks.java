package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Decides which edges are arrows: those whose direction is probable enough, and that no check
 * withholds.
 *
 * @param gamma the share of an edge's probability that its direction needs
 * @param unequallyLost the targets into which no arrow may point, since their experiments lost too
 *     many rows
 * @param seed the seed of any further sampling
 */
@Internal
public record ArrowChecks(double gamma, Set<String> unequallyLost, long seed) {
  /** The checks fit the best of this many drawn DAGs. */
  private static final int CANDIDATES = 20;

  /**
   * Returns the arrows among some pairs, and says why any was withheld. Those that the knowledge
   * requires always stand.
   */
  public Set<Verdicts.Pair> arrows(
      StudyModel model,
      DagPosterior posterior,
      List<Verdicts.Pair> pairs,
      Effort effort,
      List<Warning> notes,
      Progress progress) {
    Set<Verdicts.Pair> arrows = Verdicts.arrows(pairs, gamma);
    List<Verdicts.Pair> free =
        arrows.stream()
            .filter(pair -> !model.families().rules().required().has(pair.tail(), pair.head()))
            .toList();
    List<Dag> candidates = posterior.spaced(CANDIDATES);
    List<Double> scores = candidates.stream().map(model.families()::of).toList();
    Dag best = candidates.get(scores.indexOf(Collections.max(scores)));
    Set<Integer> computed = FitChecks.exactRelations(model, best, notes);
    free.stream()
        .filter(
            pair ->
                computed.contains(pair.tail())
                    || computed.contains(pair.head())
                    || unequallyLost.contains(model.study().name(pair.head())))
        .forEach(arrows::remove);
    ResponseChecks responses = new ResponseChecks(model, best);
    responses.withHiddenCauses(free, notes).forEach(arrows::remove);
    responses.contradicted(free, notes).forEach(arrows::remove);
    SecondOpinion.against(model, free, effort, seed, notes, progress).forEach(arrows::remove);
    return arrows;
  }
}
