package io.github.tetradssd.gui.widget;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work at a time off the event thread. Starting another cancels the last. */
@Internal
public final class BackgroundTask {
  private static final String WORTH_KEEPING = "tetradSsdWorthKeeping";
  private static final Dimension NARROWEST = new Dimension(170, 22);
  private final JProgressBar bar = Widgets.plain(new JProgressBar(0, 1000));
  private final JPanel view;
  private @Nullable Run current;

  /** Creates a task with nothing to do yet. */
  public BackgroundTask() {
    bar.setStringPainted(true);
    bar.setForeground(Theme.ACCENT);

    view = Widgets.row(bar, Widgets.button("Cancel", "Stop this computation.", this::cancel));
    view.setOpaque(false);
    view.setVisible(false);
  }

  /** Returns a progress bar and a cancel button, which show while the work runs. */
  public JComponent view() {
    return view;
  }

  /** Starts work; one of the two callbacks follows on the event thread, unless it is superseded. */
  public <T> void start(
      Function<Progress, T> work, Consumer<T> onResult, Consumer<String> onFailure) {
    abandon();
    Run run = new Run(onFailure);
    current = run;
    bar.putClientProperty(WORTH_KEEPING, true);
    bar.setValue(0);
    bar.setPreferredSize(NARROWEST);
    showStage("Working");
    view.setVisible(true);
    Thread thread =
        new Thread(
            () -> {
              try {
                T result = work.apply(run);
                run.finish(() -> onResult.accept(result));
              } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                run.finish(() -> onFailure.accept(explain(e)));
              }
            },
            "tetrad-ssd");
    thread.setDaemon(true);
    thread.start();
  }

  /** Stops the work without a word. */
  public void abandon() {
    if (current != null) {
      current.cancelled = true;
    }
    current = null;
    makeExpendable();
    view.setVisible(false);
  }

  /**
   * The bar widens to hold its text. It does not shrink during the work, which would make the
   * window jump.
   */
  private void showStage(String stage) {
    int needed = bar.getFontMetrics(bar.getFont()).stringWidth(stage) + 16;
    if (needed > bar.getPreferredSize().width) {
      bar.setPreferredSize(new Dimension(needed, NARROWEST.height));
      bar.revalidate();
    }
    bar.setString(stage);
  }

  private void cancel() {
    Run run = current;
    abandon();
    if (run != null) {
      run.onFailure.accept("Cancelled.");
    }
  }

  private static String explain(Throwable e) {
    if (e instanceof InputException) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof OutOfMemoryError) {
      return "Java ran out of memory. Start again with more, as in java -Xmx8g -jar tetrad-ssd.jar"
          + " gui.";
    }
    e.printStackTrace();
    return "This is a fault in tetrad-ssd, not in your input. Please report it: " + e;
  }

  private final class Run implements Progress {
    private final Consumer<String> onFailure;
    private final AtomicBoolean painting = new AtomicBoolean();
    private volatile boolean cancelled;

    Run(Consumer<String> onFailure) {
      this.onFailure = onFailure;
    }

    @Override
    public void update(String stage, double fraction) {
      if (painting.compareAndSet(false, true)) { // at most one update waits in the queue
        EventQueue.invokeLater(
            () -> {
              painting.set(false);
              if (!cancelled) {
                bar.setValue((int) (1000 * fraction));
                showStage(stage);
              }
            });
      }
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    void finish(Runnable callback) {
      EventQueue.invokeLater(
          () -> {
            if (!cancelled) {
              abandon();
              callback.run();
            }
          });
    }
  }

  /** Lets the present work be stopped without asking. */
  public void makeExpendable() {
    bar.putClientProperty(WORTH_KEEPING, null);
  }

  /** Returns whether a progress bar is that of work which the user is waiting for. */
  public static boolean isWorthKeeping(JProgressBar bar) {
    return bar.getClientProperty(WORTH_KEEPING) != null;
  }
}
