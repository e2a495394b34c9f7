package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.RecursiveAction;
import java.util.function.Function;

/** Spreads work over the cores. */
@Internal
public final class Parallel {
  private Parallel() {}

  /**
   * Maps in parallel, in the caller's fork-join pool if it has one. Results keep their order, and
   * of several failures the first item's is thrown, so nothing depends on the number of threads.
   */
  public static <T, R> List<R> map(List<T> items, Function<T, R> task) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    RuntimeException[] failures = new RuntimeException[items.size()];
    new Range<>(items, task, results, failures, 0, items.size()).invoke();
    for (RuntimeException failure : failures) {
      if (failure != null) {
        throw failure;
      }
    }
    return Collections.unmodifiableList(results);
  }

  /** Gives half of what is left away whenever another thread might be idle. */
  @SuppressWarnings("serial")
  private static final class Range<T, R> extends RecursiveAction {
    private final List<T> items;
    private final Function<T, R> task;
    private final List<R> results;
    private final RuntimeException[] failures;
    private final int from;
    private final int to;

    Range(
        List<T> items,
        Function<T, R> task,
        List<R> results,
        RuntimeException[] failures,
        int from,
        int to) {
      this.items = items;
      this.task = task;
      this.results = results;
      this.failures = failures;
      this.from = from;
      this.to = to;
    }

    @Override
    protected void compute() {
      Deque<Range<T, R>> given = new ArrayDeque<>(0);
      for (int i = from, end = to; i < end; i++) {
        if (end - i > 1 && getQueuedTaskCount() == 0) {
          int middle = (i + end + 1) >>> 1;
          given.push(new Range<>(items, task, results, failures, middle, end));
          given.element().fork();
          end = middle;
        }
        try {
          results.set(i, task.apply(items.get(i)));
        } catch (RuntimeException failure) {
          failures[i] = failure;
        }
      }
      for (Range<T, R> other : given) {
        other.join();
      }
    }
  }
}
