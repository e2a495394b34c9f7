package io.github.tetradssd.cli.terminal;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/**
 * Shows progress on one line of a terminal, once the work has taken more than a second. A log gets
 * a plain line now and then.
 */
@Internal
public final class TerminalProgress implements Progress, AutoCloseable {
  private static final long INTERVAL = 200_000_000;

  private static final long LOG_INTERVAL = 30_000_000_000L;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier nanos;
  private long next;
  private int shown;

  /** Takes where to write, and whether that is a terminal. */
  public TerminalProgress(PrintWriter err, boolean terminal) {
    this(err, terminal, System::nanoTime);
  }

  TerminalProgress(PrintWriter err, boolean terminal, LongSupplier nanos) {
    this.err = err;
    this.terminal = terminal;
    this.nanos = nanos;
    next = nanos.getAsLong() + (terminal ? 5 * INTERVAL : LOG_INTERVAL);
  }

  @Override
  public void update(String stage, double fraction) {
    String line = fraction == 0 ? stage : stage + ": " + (int) (100 * fraction) + "%";
    if (terminal) {
      show(line, false);
    } else {
      log(line);
    }
  }

  private synchronized void log(String line) {
    if (nanos.getAsLong() >= next) {
      next = nanos.getAsLong() + LOG_INTERVAL;
      advise(line);
    }
  }

  /** Advice is shown in a log too, where a long silence would look like a hang. */
  @Override
  public void advise(String sentence) {
    close();
    err.println(sentence);
    err.flush();
  }

  @Override
  public void close() {
    if (shown > 0) {
      show("", true);
    }
  }

  private synchronized void show(String line, boolean now) {
    if (now || nanos.getAsLong() >= next) {
      next = nanos.getAsLong() + INTERVAL;
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
      err.flush();
      shown = line.length();
    }
  }
}
