package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work on a thread of its own, so that its caller can stop waiting for it. */
@Internal
public final class Background {
  private Background() {}

  /**
   * Returns the work's result. If the wait ends sooner, the work's thread is interrupted.
   *
   * @param meanwhile is called a few times a second, and may end the wait by throwing
   * @throws CancellationException if the calling thread is interrupted
   */
  public static <T> T await(Supplier<T> work, Runnable meanwhile) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Thread(task, "tetrad-ssd");
    worker.setDaemon(true);
    try {
      worker.start();
      for (worker.join(200); !task.isDone(); worker.join(200)) {
        meanwhile.run();
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Stopped.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }
}
