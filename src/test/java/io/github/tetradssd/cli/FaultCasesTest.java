package io.github.tetradssd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Truth;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.support.Lazy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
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

  @TestFactory
  Stream<DynamicTest> columns() throws IOException {
    return cases(Path.of("src/test/resources/column-faults"));
  }

  @TestFactory
  Stream<DynamicTest> reports() throws IOException {
    return cases(Path.of("src/test/resources/report-faults"));
  }

  @Test
  void aWarningAloneWithholdsNothing() {
    Path folder = Path.of("src/test/resources/study-faults");
    String counts = "learn --experiments counts.csv --control-label ctrl";
    Case warned = new Case(folder, counts, counts + " --seed 2");
    warned.check("says:raw counts");
    assertThatThrownBy(() -> warned.check("withholds:raw counts"))
        .isInstanceOf(AssertionError.class);
  }

  private static Stream<DynamicTest> cases(Path folder) throws IOException {
    return Fixtures.rows(folder.resolve("cases.tsv")).stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0],
                    () -> {
                      Case run = new Case(folder, row[1], row.length > 3 ? row[3] : "");
                      assertThat(row[2].split("\\|"))
                          .as(run.text.out() + run.text.err())
                          .anySatisfy(run::check);
                    }));
  }

  /** One command, and the command whose result it is compared with. */
  private static final class Case {
    private final Path folder;
    private final Cli text;
    private final Lazy<JsonObject> json;
    private final Lazy<Cli> like;

    Case(Path folder, String command, String twin) {
      this.folder = folder;
      text = Cli.in(folder, command + " --full");
      json = new Lazy<>(() -> Cli.in(folder, command + " --format json").json());
      like = new Lazy<>(() -> Cli.in(folder, twin + " --full"));
    }

    void check(String expected) {
      String word = expected.substring(expected.indexOf(':') + 1);
      switch (expected.split(":")[0]) {
        case "refuses" -> text.assertRefused(word);
        case "says" -> assertSaid(word);
        case "open" -> assertThat(arrows(text)).isEmpty();
        case "arrows" ->
            assertThat(arrowsOrElseEdges(text))
                .isNotEmpty()
                .isEqualTo(arrowsOrElseEdges(like.get()));
        case "variable" ->
            assertThat(json.get().get("variables").toString()).contains('"' + word + '"');
        case "forward" -> {
          assertSaid(word);
          CausalGraph truth = GraphFile.read(folder.resolve("truth.txt"));
          assertThat(arrows(text))
              .isNotEmpty()
              .allMatch(arrow -> Truth.causes(truth, arrow.split(" ")[0], arrow.split(" ")[2]));
        }
        case "withholds" -> assertWithheld(word);
        case "same" -> assertSame(text.result(), like.get().result());
        default -> throw new IllegalArgumentException(expected);
      }
    }

    /** The word may be in a message, or be the code of a warning. */
    private void assertSaid(String word) {
      assertThat(text.status()).as(text.err()).isIn(0, 2);
      if (!text.err().contains(word)) {
        assertThat(Cli.objects(json.get(), "warnings"))
            .anyMatch(warning -> warning.get("code").getAsString().equals(word));
      }
    }

    /**
     * Either some of the twin's claims are missing, or the doubtful rows had no part in the result.
     */
    private void assertWithheld(String word) {
      assertSaid(word);
      assertThat(claims(text)).isSubsetOf(claims(like.get()));
      if (claims(text).equals(claims(like.get()))) {
        assertSame(text.result(), like.get().result());
      }
    }

    /** That an experiment shows an arrow is a further claim. */
    private static Set<String> claims(Cli run) {
      Set<String> claims = new TreeSet<>(arrows(run));
      String spaced = run.result().replaceAll(" +", " ");
      arrows(run).stream()
          .map(arrow -> arrow + " experiment")
          .filter(spaced::contains)
          .forEach(claims::add);
      return claims;
    }

    /** Two results without any arrow agree only if they have the same open edges. */
    private static Set<String> arrowsOrElseEdges(Cli run) {
      return arrows(run).isEmpty()
          ? arrows(new Cli(0, run.result().replace(" --- ", " --> open:"), ""))
          : arrows(run);
    }

    /** The full text goes on to list the possible edges that the graph leaves out. */
    private static Set<String> arrows(Cli run) {
      return new Cli(0, run.result().replaceFirst("(?s)Possible edges that.*", ""), "").arrows();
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
