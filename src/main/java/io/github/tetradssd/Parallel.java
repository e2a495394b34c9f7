package io.github.tetradssd;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Spreads work over the cores. */
@Internal
public final class Parallel {
  private Parallel() {}

  /**
   * Maps in parallel, in the caller's fork-join pool if it has one. Results keep their order, and
   * of several failures the first item's is thrown, so nothing depends on the number of threads.
   */
  public static <T, R> List<R> map(List<T> items, Function<T, R> task) {
    return items.parallelStream().map(item -> attempt(task, item)).toList().stream()
        .map(Supplier::get)
        .toList();
  }

  private static <T, R> Supplier<R> attempt(Function<T, R> task, T item) {
    try {
      R result = task.apply(item);
      return () -> result;
    } catch (RuntimeException failure) {
      return () -> {
        throw failure;
      };
    }
  }
}
