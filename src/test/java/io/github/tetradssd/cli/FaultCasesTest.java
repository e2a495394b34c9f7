package io.github.tetradssd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Truth;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Small inputs that a release got wrong. Each folder's cases.tsv gives the commands and what to
 * expect.
 */
class FaultCasesTest {
  @TestFactory
  Stream<DynamicTest> files() throws IOException {
    return cases(Fixtures.shared("faults"));
  }

  @TestFactory
  Stream<DynamicTest> tables() throws IOException {
    return cases(Path.of("src/test/resources/table-faults"));
  }

  @TestFactory
  Stream<DynamicTest> studies() throws IOException {
    return cases(Path.of("src/test/resources/study-faults"));
  }

  private static Stream<DynamicTest> cases(Path folder) throws IOException {
    return Fixtures.rows(folder.resolve("cases.tsv")).stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0],
                    () -> {
                      Cli text = Cli.in(folder, row[1]);
                      Cli run =
                          text.status() == 0 && row[1].startsWith("learn") && row[2].contains(":")
                              ? new Cli(
                                  0,
                                  text.out(),
                                  text.err()
                                      + Cli.in(folder, row[1] + " --format json")
                                          .json()
                                          .get("warnings"))
                              : text;
                      assertThat(row[2].split("\\|"))
                          .as(run.out() + run.err())
                          .anySatisfy(
                              expected -> check(run, expected, () -> Cli.in(folder, row[3])));
                    }));
  }

  private static void check(Cli run, String expected, Supplier<Cli> like) {
    String word = expected.substring(expected.indexOf(':') + 1);
    switch (expected.split(":")[0]) {
      case "refuses" -> run.assertRefused(word);
      case "says" -> assertThat(run.result() + run.err()).contains(word);
      case "open" -> assertThat(run.arrows()).isEmpty();
      case "arrows" -> assertThat(run.arrows()).isNotEmpty().isEqualTo(like.get().arrows());
      case "forward" -> {
        assertThat(run.err()).contains(word);
        CausalGraph truth = GraphFile.read(Path.of("src/test/resources/study-faults/truth.txt"));
        assertThat(run.arrows())
            .isNotEmpty()
            .allMatch(arrow -> Truth.causes(truth, arrow.split(" ")[0], arrow.split(" ")[2]));
      }
      case "withholds" -> {
        assertThat(run.err()).contains(word);
        assertThat(run.arrows()).isSubsetOf(like.get().arrows());
      }
      default -> assertSame(run.result(), like.get().result());
    }
  }

  /** One case has names such as KLF1.1 where its twin has KLF1, which also widens its table. */
  private static void assertSame(String text, String twin) {
    String undotted = text.replaceAll("(?<=[A-Z]1)\\.\\d\\b", "");
    if (undotted.equals(text)) {
      assertThat(text).isEqualTo(twin);
    } else {
      assertThat(undotted.replace("-", "")).isEqualToNormalizingWhitespace(twin.replace("-", ""));
    }
  }
}
