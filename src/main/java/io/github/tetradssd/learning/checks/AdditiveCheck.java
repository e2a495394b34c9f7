package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.ArrowShares;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.study.CodedStudy;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Checks the arrows of discrete data against a second model. BDeu pays for every combination of a
 * variable's parents, so with few rows it turns true arrows to keep families small. A model in
 * which the parents' effects add up has no such bias, though it finds more false edges.
 */
@Internal
public final class AdditiveCheck {
  private static final int DRAWS = 120;

  /**
   * The probability that the second model must give the reverse arrow. A threshold of one half
   * would also withhold right arrows where the effects do not add up.
   */
  private static final double CLEARLY = 0.9;

  private AdditiveCheck() {}

  /**
   * Returns the arrows that the second model clearly turns, each with the two models' mean
   * probabilities.
   */
  public static Map<Verdicts.Pair, Verdicts.Pair> against(
      StudyModel model, List<Verdicts.Pair> arrows, Effort effort, long seed, Progress progress) {

    CodedStudy study = model.study();
    if (!study.isDiscrete() || arrows.isEmpty()) {
      return Map.of();
    }
    ArrowShares additive = model.additivePosterior(DRAWS, effort, seed, progress).arrows();
    return arrows.stream()
        .filter(arrow -> additive.of(arrow.head(), arrow.tail()) > CLEARLY)
        .collect(
            Collectors.toMap(
                arrow -> arrow,
                arrow ->
                    Verdicts.Pair.of(
                        arrow.tail(),
                        arrow.head(),
                        (arrow.forward() + additive.of(arrow.tail(), arrow.head())) / 2,
                        (arrow.backward() + additive.of(arrow.head(), arrow.tail())) / 2)));
  }
}
