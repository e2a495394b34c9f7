package io.github.tetradssd.benchmark;

import io.github.tetradssd.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Timing the built jar, and printing a row of the table. */
final class Timing {
  static final Path WORK = Path.of("target/benchmark");

  /** A command that is quicker than this many seconds is run three times. */
  private static final double QUICK = 10;

  private Timing() {}

  /** Times a command on some data and their graph. */
  static void study(
      String work, String heap, String command, Path data, Path graph, Object... more) {
    command(
        work,
        heap,
        Stream.concat(Stream.of(command, "--dataset", data, "--graph", graph), Stream.of(more))
            .toArray());
  }

  /**
   * Prints the median wall time of a command, the start of Java included, and returns its output.
   */
  static String command(String work, String heap, Object... arguments) {
    Object[] command =
        Stream.concat(
                Stream.of(Program.JAVA, "-Xmx" + heap, "-jar", Program.JAR), Stream.of(arguments))
            .toArray();
    List<Double> times = new ArrayList<>();
    String output;
    do {
      long start = System.nanoTime();
      output = Program.run(Path.of(""), command).result();
      times.add((System.nanoTime() - start) / 1e9);
    } while (times.size() < 3 && times.get(0) < QUICK);
    Collections.sort(times);
    row(work, format("%.2f s", times.get(times.size() / 2)), heap);
    return output;
  }

  static void row(String work, String time, String heap) {
    System.out.printf("| %s | %s | %s |%n", work, time, heap);
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
