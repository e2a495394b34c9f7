package io.github.tetradssd;

import java.util.concurrent.CancellationException;

/** Follows long work, and may cancel it. Its methods are called from worker threads. */
@FunctionalInterface
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress NONE = (stage, fraction) -> {};

  /** Says that a stage, named in words for the user, is this far done, from 0 to 1. */
  void update(String stage, double fraction);

  /** Returns true to make the work end soon with a {@link CancellationException}. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws a {@link CancellationException} if the work has been cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** Says something that the user should read while the work goes on. */
  @Internal
  default void advise(String sentence) {}
}
