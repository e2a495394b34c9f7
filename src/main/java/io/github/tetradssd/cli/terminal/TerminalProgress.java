package io.github.tetradssd.cli.terminal;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import java.io.PrintWriter;

/** Shows progress on one line of a terminal, once the work has taken more than a second. */
@Internal
public final class TerminalProgress implements Progress, AutoCloseable {
  private static final long INTERVAL = 200_000_000;

  private final PrintWriter err;
  private final boolean terminal;
  private long next = System.nanoTime() + 5 * INTERVAL;
  private int shown;

  /** Takes where to write, and whether that is a terminal. If it is not, only advice is shown. */
  public TerminalProgress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public void update(String stage, double fraction) {
    if (terminal) {
      show(fraction == 0 ? stage : stage + ": " + (int) (100 * fraction) + "%", false);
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
    if (now || System.nanoTime() >= next) {
      next = System.nanoTime() + INTERVAL;
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
      err.flush();
      shown = line.length();
    }
  }
}
