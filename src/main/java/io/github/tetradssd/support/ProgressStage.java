package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the steps of one stage for a {@link Progress}. */
@Internal
public final class ProgressStage {
  private final Progress progress;
  private final String stage;
  private final long steps;
  private final AtomicLong done = new AtomicLong();

  /** Starts a stage of so many steps. */
  public ProgressStage(Progress progress, String stage, long steps) {
    this.progress = progress;
    this.stage = stage;
    this.steps = Math.max(1, steps);
  }

  /** Returns a stage that reports nothing but can still be cancelled. */
  public static ProgressStage quiet(Progress progress) {
    return new ProgressStage(muted(progress), "", 1);
  }

  /** Returns a view of a progress that keeps only its power to cancel. */
  public static Progress muted(Progress progress) {
    return new Progress() {
      @Override
      public void update(String stage, double fraction) {}

      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }

  /** Records finished steps, and stops here if the work was cancelled. */
  public void advance(int count) {
    progress.update(stage, Math.min(1, done.addAndGet(count) / (double) steps));
    progress.checkCancelled();
  }

  /** Returns the progress that this stage reports to. */
  public Progress progress() {
    return progress;
  }
}
