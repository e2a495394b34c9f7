package io.github.tetradssd.proposal;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.ProgressStage;
import java.util.Optional;

/**
 * What the last round of experiments did.
 *
 * @param open the edges that were open before it
 * @param settled those of them that now have a direction, are put down to a hidden cause or a loop,
 *     or are gone
 */
public record LastRound(int open, int settled) {
  /** So many draws are enough to count the open edges. */
  private static final int DRAWS = 400;

  /**
   * Compares today's graph with that of the rows before the last table. There is no answer if those
   * rows left nothing open, or cannot be read alone.
   */
  static Optional<LastRound> of(Learner study, LearnedGraph today, Progress progress) {
    // Fewer rows will show no hidden cause if all the rows show none.
    Settings brief =
        today
            .settings()
            .with(Setting.DRAWS, Math.min(DRAWS, today.settings().draws().orElse(DRAWS)))
            .with(
                Setting.HIDDEN_CAUSES,
                today
                    .fit()
                    .map(fit -> fit.model().study().all(StudyLayout.Role.HIDDEN).length)
                    .orElse(0));
    try {
      return study
          .beforeLastRound()
          .map(before -> before.learn(brief, ProgressStage.muted(progress)))
          .map(
              before ->
                  before.graph().undirected().stream()
                      .filter(edge -> before.kind(edge) == EdgeKind.OPEN)
                      .toList())
          .filter(open -> !open.isEmpty())
          .map(
              open ->
                  new LastRound(
                      open.size(),
                      (int)
                          open.stream().filter(edge -> today.kind(edge) != EdgeKind.OPEN).count()));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
