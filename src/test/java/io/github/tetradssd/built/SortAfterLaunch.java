package io.github.tetradssd.built;

import io.github.tetradssd.cli.Main;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Runs a command, and as it exits sorts as some of Tetrad's searches do: by an inconsistent order.
 */
final class SortAfterLaunch {
  private SortAfterLaunch() {}

  /** Prints "sorted" only if Java's old, tolerant sort is in use. */
  public static void main(String[] arguments) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  Random random = new Random(1);
                  Arrays.sort(
                      IntStream.range(0, 100_000).boxed().toArray(),
                      (a, b) -> random.nextInt(3) - 1);

                  System.out.println("sorted");
                }));
    Main.main(new String[] {"count", "--graph", "examples/graph.txt"});
  }
}
