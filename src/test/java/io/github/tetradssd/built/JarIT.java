package io.github.tetradssd.built;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Program;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.io.Workbooks;
import io.github.tetradssd.support.PluginDescriptor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar, with its libraries relocated, in processes of its own. */
class JarIT {
  private static final Path EXAMPLE = Path.of("examples");
  private static final Path TETRAD = Path.of("target", PluginDescriptor.get("tetrad.bundled"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"7.4.0", "7.5.0", "7.6.5", "7.6.6"})
  void pcThenPlanWorksOnEachTetradLibrary(String version) throws IOException {
    List<Path> host;
    try (Stream<Path> jars = Files.list(Path.of("target/hosts"))) {
      host =
          jars.filter(
                  jar ->
                      !jar.toString().contains("tetrad-lib")
                          || jar.endsWith("tetrad-lib-" + version + ".jar"))
              .toList();
    }
    Program program =
        Program.run(
            Path.of(""),
            version.equals("7.6.6") ? Program.newerJava() : Program.JAVA,
            "-cp",
            Program.classPath(
                Stream.concat(Stream.of(Program.JAR, "target/test-classes"), host.stream())
                    .toArray()),
            PcThenPlan.class.getName(),
            folder.resolve("plan.json"));
    assertThat(program.result()).contains("tetrad-lib-" + version + ".jar");
    assertThat(folder.resolve("plan.json"))
        .hasContent(Cli.on(EXAMPLE, "plan", "--format", "json").result());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc", "fges"})
  void theBundledTetradSearchesAndPrintsNothingOfItsOwn(String search) {
    assertThat(
            Program.jar(
                    "plan",
                    "--dataset",
                    "examples/data.txt",
                    "--search",
                    search,
                    "--format",
                    "json")
                .result())
        .isEqualTo(Cli.on(EXAMPLE, "plan", "--format", "json").result());
  }

  @Test
  void riboflavinIsPlannedInASmallHeap() {
    Path files = Fixtures.shared("data/riboflavin");
    assertThat(
            Program.run(
                    files,
                    Program.JAVA,
                    "-Xmx256m",
                    "-jar",
                    Program.JAR,
                    "plan",
                    "--dataset",
                    "data.txt",
                    "--graph",
                    "graph.txt",
                    "--out",
                    folder)
                .result())
        .isEqualTo(Cli.on(files, "plan").result());
  }

  @Test
  void aWorkbookIsReadWithTheRelocatedLibraries() throws IOException {
    Path workbook =
        Files.write(
            folder.resolve("data.xlsx"),
            Workbooks.of(Files.readString(EXAMPLE.resolve("data.txt"))));
    assertThat(Program.jar("plan", "--dataset", workbook, "--graph", "examples/graph.txt").result())
        .isEqualTo(Cli.on(EXAMPLE, "plan").result());
  }

  @Test
  void nothingInTheJarCanClashWithAHost() throws IOException {
    try (ZipFile jar = new ZipFile(Program.JAR.toFile())) {
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.endsWith(".class") || name.startsWith("META-INF/services/")))
          .isNotEmpty()
          .allMatch(
              name ->
                  name.startsWith("io/github/tetradssd/")
                      || name.startsWith("edu/cmu/tetrad/algcomparison/algorithm/tetradssd/"));
    }
  }

  @Test
  void aTetradThatCannotBeStartedGetsAPlainMessage() throws IOException {
    assertRefused(folder.resolve("absent.jar"), "there is no such file");
    assertRefused(EXAMPLE.resolve("data.txt"), "not a readable jar");
    assertRefused(Path.of("target/hosts/tetrad-lib-7.4.0.jar"), "is not Tetrad's launch jar");
    assertRefused(oddTetrad(99, "9.0.0"), "needs Java 99");
    assertRefused(oddTetrad(17, "7.3.4"), "needs 7.4.0 or newer");
    assertRefused(oddTetrad(17, "8.0.0"), "laid out in a way");
    assertRefused(TETRAD, "no display");
  }

  private static void assertRefused(Path jar, String words) {
    Program program = Program.jar("gui", "--tetrad", jar);
    new Cli(program.status(), program.out(), program.err()).assertRefused(words);
  }

  /** Writes a jar with Tetrad's class names, for some Java, and with no list of boxes. */
  private Path oddTetrad(int java, String version) throws IOException {
    byte[] classStart = {0, 0, 0, 0, 0, 0, 0, (byte) (44 + java)};
    Map<String, byte[]> entries =
        Map.of(
            "edu/cmu/tetradapp/Tetrad.class", classStart,
            "edu/cmu/tetrad/graph/Graph.class", classStart,
            "resources/version", version.getBytes(StandardCharsets.UTF_8));
    Path jar = folder.resolve(version + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return jar;
  }

  @Test
  void theLauncherAsksForTheOldSortBeforeAnythingSorts() {
    assertThat(
            Program.run(
                    Path.of(""),
                    Program.JAVA,
                    "-cp",
                    Program.classPath(Program.JAR, "target/test-classes", TETRAD),
                    SortAfterLaunch.class.getName())
                .result())
        .contains("sorted");
  }

  /**
   * FGES takes many minutes on this star, so the program must speak first, and end when it is told
   * to.
   */
  @Test
  void aLongSearchSaysSoAndSuggestsBoss() throws IOException, InterruptedException {
    Truth star =
        Truth.of(
            Stream.concat(
                    Stream.of("hub"), IntStream.range(0, 25).mapToObj(i -> "leaf" + i + " 1 hub"))
                .toArray(String[]::new));
    Path data = new Screen(star, new Random(1)).observe(500).write(folder.resolve("star.txt"));
    Process search =
        new ProcessBuilder(
                Program.JAVA.toString(),
                "-XX:ActiveProcessorCount=1",
                "-jar",
                Program.JAR.toString(),
                "plan",
                "--dataset",
                data.toString(),
                "--search",
                "fges")
            .start();
    try {
      assertThat(search.errorReader().readLine()).contains("still searching", "--search boss");
      search.destroy();
      assertThat(search.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      search.destroyForcibly();
    }
  }
}
