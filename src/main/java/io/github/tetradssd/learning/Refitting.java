package io.github.tetradssd.learning;

import io.github.tetradssd.Progress;
import io.github.tetradssd.learning.fit.HiddenSearch;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.outcome.CauseChances;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import java.util.List;

/**
 * Fits a study's model again from the start, with a new search for its curves and hidden causes,
 * and a short chain.
 */
final class Refitting {
  /** The most fits at the usual number of draws. */
  private static final int MOST = 96;

  /**
   * Past this many variables, the most fits fall with the square of their number, as a fit's time
   * grows.
   */
  private static final double CHEAP = 64;

  private static final int DRAWS = 100;

  private Refitting() {}

  /**
   * Returns the further fits of a straight model that the settings allow. More draws allow more.
   */
  static CauseChances.Refits of(
      StudyModel straight, Settings settings, int usualDraws, Progress progress) {
    Progress quiet = ProgressStage.muted(progress);
    double size = Math.max(1, straight.study().size() / CHEAP);
    return new CauseChances.Refits(
        (int) (MOST * settings.draws().orElse(usualDraws) / (double) usualDraws / size / size),
        number -> {
          long seed = Seeds.stream(settings.seed(), "fit " + number).nextLong();
          StudyModel.Searched plain = straight.firstSearch(seed, quiet);
          StudyModel.Searched found =
              HiddenSearch.in(
                  settings.allowsCurves() ? plain.withCurves(seed, quiet) : plain,
                  settings.hiddenCauses(),
                  false,
                  seed,
                  quiet);
          return new CauseChances.Fit(
              found.model(),
              found.model().posterior(List.of(found.dag()), DRAWS, Effort.ONE_CHAIN, seed, quiet));
        });
  }
}
