package io.github.tetradssd.benchmark;

import io.github.tetradssd.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Timing the built jar, and printing a row of the table. */
final class Timing {
  static final Path WORK = Path.of("target/benchmark");
  private static final int REPEATS = 5;

  private Timing() {}

  static double study(String heap, String command, Path data, Path graph, Object... more) {
    Stream<Object> start = Stream.of(command, "--dataset", data, "--graph", graph);
    return seconds(heap, Stream.concat(start, Stream.of(more)).toArray());
  }

  /** Returns the median wall time of a command, the start of Java included. */
  static double seconds(String heap, Object... arguments) {
    return alternately(List.of(Program.JAR), REPEATS, heap, arguments)[0];
  }

  /** Does the same for several jars in turn, so that a change in the machine's load hits all. */
  static double[] alternately(List<Path> jars, int repeats, String heap, Object... arguments) {
    double[][] times = new double[jars.size()][repeats];
    for (int i = 0; i < repeats; i++) {
      for (int j = 0; j < jars.size(); j++) {
        Object[] command =
            Stream.concat(Stream.of(Program.JAVA, heap, "-jar", jars.get(j)), Stream.of(arguments))
                .toArray();
        long start = System.nanoTime();
        Program.run(Path.of(""), command).result();
        times[j][i] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Stream.of(times)
        .mapToDouble(own -> DoubleStream.of(own).sorted().toArray()[repeats / 2])
        .toArray();
  }

  static void relative(String work, double time, double base, int goal, String baseName) {
    row(
        work,
        format("%.2f s, %.1f times %s", time, time / base, baseName),
        goal + " times",
        time <= goal * base);
  }

  static void absolute(String work, double time, int goal) {
    row(work, format("%.2f s", time), goal + " s", time < goal);
  }

  static void row(String work, String time, String goal, boolean met) {
    System.out.printf(
        "| %s | %s | %s | %s |%n", work, time, goal, goal.isEmpty() ? "" : met ? "yes" : "NO");
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
