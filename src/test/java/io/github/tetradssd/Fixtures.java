package io.github.tetradssd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Files that tests read in place. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns a file in the folder of outside data, which the property outside.data names. */
  public static Path outside(String name) {
    return Path.of(System.getProperty("outside.data", "../shared"))
        .toAbsolutePath()
        .normalize()
        .resolve(name);
  }

  /** Does the same for a test, which is skipped if the file is absent. */
  public static Path shared(String name) {
    assumeTrue(Files.exists(outside(name)), "needs " + outside(name) + "; see docs/data.md");
    return outside(name);
  }

  /** Returns the rows of a tab-separated file, without its header. */
  public static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  /** Skips a test that lacks a tool, with a notice; under .ci/run it fails instead. */
  public static void need(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("REQUIRE_TOOLS")).as("CI must provide " + what).isNull();
      System.err.println("NOTICE: a test is skipped because it needs " + what + ".");
    }
    assumeTrue(present, "needs " + what);
  }

  /**
   * Returns the size of a seeded study: the small one, or the full one under the profile
   * "thorough".
   */
  public static int runs(int quick, int thorough) {
    return Boolean.getBoolean("thorough") ? thorough : quick;
  }
}
