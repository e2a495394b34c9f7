package io.github.tetradssd.built;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.PromisedApi;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Builds the Javadoc of the promised API in target/apidocs. Any fault that Javadoc's checks find
 * fails the build.
 */
class JavadocIT {
  private static final Path PAGES = Path.of("target/apidocs");

  @Test
  void thePromisedApiIsDocumentedWithoutAWarning() {
    Stream<String> options =
        Stream.of(
            "-quiet",
            "-Xdoclint:all,-missing",
            "-Werror",
            "-encoding",
            "UTF-8",
            "-notimestamp",
            "-d",
            PAGES.toString(),
            "-classpath",
            System.getProperty("java.class.path"));
    Stream<String> sources =
        PromisedApi.types(Path.of("target/classes"))
            .map(type -> type.getNestHost().getName())
            .distinct()
            .map(name -> "src/main/java/" + name.replace('.', '/') + ".java");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemDocumentationTool()
            .run(null, log, log, Stream.concat(options, sources).toArray(String[]::new));
    assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
    assertThat(PAGES.resolve("io/github/tetradssd/plan/Plan.html"))
        .content()
        .contains("totalSamples");
    assertThat(PAGES.resolve("io/github/tetradssd/planner/Planner.html")).doesNotExist();
  }
}
