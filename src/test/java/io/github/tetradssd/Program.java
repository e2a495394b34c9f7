package io.github.tetradssd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The outcome of a real process.
 *
 * @param status the exit status
 * @param out standard output
 * @param err standard error
 */
public record Program(int status, String out, String err) {
  /** The built jar. */
  public static final Path JAR = Path.of("target/tetrad-ssd.jar").toAbsolutePath();

  /** The Java that runs the tests. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Options for a Java that ends too soon to gain from its optimising compiler. */
  public static final List<String> SHORT_LIVED =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** Runs a command in a folder, without a display. */
  public static Program run(Path folder, Object... command) {
    try {
      Path out = Files.createTempFile("out", ".txt");
      Path err = Files.createTempFile("err", ".txt");
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
              .directory(folder.toAbsolutePath().toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().remove("DISPLAY");
      Process process = builder.start();
      if (!process.waitFor(10, TimeUnit.MINUTES)) { // a guard against a hang, not a speed goal
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
      Program result =
          new Program(process.exitValue(), Files.readString(out), Files.readString(err));
      Files.delete(out);
      Files.delete(err);
      return result;
    } catch (IOException | InterruptedException e) {
      return new Program(127, "", e.toString());
    }
  }

  /** Runs the built jar in the checkout. */
  public static Program jar(Object... arguments) {
    return run(
        Path.of(""),
        Stream.of(
                Stream.of(JAVA), SHORT_LIVED.stream(), Stream.of("-jar", JAR), Stream.of(arguments))
            .flatMap(each -> each)
            .toArray());
  }

  /** Returns a Java of version 21 or later, or skips the test. */
  public static Path newerJava() {
    Path java =
        Runtime.version().feature() >= 21
            ? JAVA
            : Path.of(System.getProperty("newer.java.home", ""), "bin", "java");
    Fixtures.need(Files.isExecutable(java), "Java 21 or newer, named by NEWER_JAVA_HOME");
    return java;
  }

  /** Joins a class path. */
  public static String classPath(Object... entries) {
    return Stream.of(entries)
        .map(entry -> Path.of(entry.toString()).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the output of a process that succeeded. */
  public String result() {
    assertThat(status).as(out + err).isZero();
    return out;
  }
}
