package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Program;
import io.github.tetradssd.PromisesTest;
import io.github.tetradssd.support.PluginDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs the real Tetrad under Xvfb. The property tetrad.jar picks the launch jar. */
@Execution(ExecutionMode.CONCURRENT)
class GuiIT {
  private static final Path EXAMPLE = Path.of("examples");
  private static final Path STORED = Path.of("src/test/resources/stored");
  private static final Path SCREENSHOTS = Path.of("target/screenshots");
  private static final Path BUNDLED = Path.of("target", PluginDescriptor.get("tetrad.bundled"));
  private static final Path TETRAD = Path.of(System.getProperty("tetrad.jar", BUNDLED.toString()));

  /** Tests that start together would otherwise pick the same free display. */
  private static final AtomicInteger DISPLAYS = new AtomicInteger(100);

  @TempDir Path folder;

  @BeforeEach
  void needsADisplay() {
    Fixtures.need(
        Program.run(folder, "xvfb-run", "--help").status() == 0
            && Files.exists(Path.of(System.getProperty("java.home"), "lib/libawt_xawt.so")),
        "xvfb-run and a Java with AWT");
  }

  @Test
  void theUsersWayGivesTheCommandLinesNumbers() throws IOException {
    walk(TetradWalk.class);
    assertThat(folder.resolve("default.json")).hasContent(json("plan"));
    assertThat(folder.resolve("changed.json")).hasContent(json("plan", "--assurance", 0.9));
    assertThat(folder.resolve("upstream.json")).hasContent(json("plan", "--assurance", 0.9));
    assertThat(folder.resolve("treatment.json"))
        .hasContent(
            json(
                "plan",
                "--assurance",
                0.9,
                "--shift",
                -2,
                "--controls",
                "shared",
                "--evidence",
                "informed",
                "--out",
                folder));
    assertThat(folder.resolve("run_sheet.csv"))
        .hasSameTextualContentAs(folder.resolve("plan_run_sheet.csv"));
    assertThat(folder.resolve("discrete.json")).content().contains("\"level\": \"");
    assertThat(folder.resolve("budget.json"))
        .hasContent(
            json("plan", "--assurance", 0.9, "--costs", "examples/costs.csv", "--budget", 900));
    assertThat(folder.resolve("knowledge.json"))
        .hasContent(json("plan", "--assurance", 0.9, "--knowledge", "examples/knowledge.txt"));
    assertThat(folder.resolve("plan.html")).content().contains("<svg");
    assertThat(ImageIO.read(folder.resolve("chances.png").toFile()).getWidth()).isGreaterThan(1000);
    assertThat(folder.resolve("verified.json"))
        .hasContent(
            json(
                "orient",
                "--assurance",
                0.9,
                "--verify",
                "Growth",
                "--experiment",
                "Kinase=examples/kinase.txt",
                "Receptor=examples/receptor.txt"));
    assertReopened();
    Files.copy(
        folder.resolve("saved.tet"),
        SCREENSHOTS.resolve("saved.tet"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  @Test
  void theWayThroughAllTheRowsGivesTheCommandLinesNumbers() throws IOException {
    walk(AllRowsWalk.class);
    String learned = json("learn", "--experiment", "Kinase=examples/kinase.txt", "--gamma", 0.9);
    assertThat(folder.resolve("learned.json")).hasContent(learned);
    assertThat(folder.resolve("reopened.json")).hasContent(learned);
    assertThat(folder.resolve("screen.json"))
        .hasContent(
            Cli.run(
                    "learn",
                    "--experiments",
                    "examples/counts.csv",
                    "--control-label",
                    "non-targeting",
                    "--format",
                    "json")
                .result());
    assertThat(folder.resolve("screen-size.json"))
        .hasContent(
            Cli.in(
                    EXAMPLE,
                    "propose --experiments counts.csv --control-label non-targeting"
                        + " --smallest-effect 0.4 --format json")
                .result());
    assertThat(folder.resolve("levers.json"))
        .hasContent(
            Cli.in(
                    EXAMPLE,
                    "propose --dataset data.txt --outcome Growth --cannot-intervene Factor,Stress"
                        + " --format json")
                .result());
    assertThat(folder.resolve("found.svg")).content().contains("Near v12");
    Files.copy(
        folder.resolve("responses.png"),
        SCREENSHOTS.resolve("heat-map.png"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(folder.resolve("filled.csv")).hasSameBinaryContentAs(EXAMPLE.resolve("round1.csv"));
    String propose = "propose --dataset examples/data.txt --runs 40 --format json";
    assertThat(folder.resolve("proposal.json"))
        .hasContent(Cli.run((Object[]) propose.split(" ")).result());
    assertThat(folder.resolve("second.json"))
        .hasContent(
            Cli.run((Object[]) (propose + " --experiments examples/round1.csv").split(" "))
                .result());
  }

  @Test
  void theWayAfterFciEndsWithTheRefinedPagInAGraphBox() throws IOException {
    walk(PagWalk.class);
    String study = " --dataset culture.txt --graph culture_pag.txt --format json";
    assertThat(folder.resolve("pag-plan.json"))
        .hasContent(Cli.in(EXAMPLE, "plan" + study).result());
    assertThat(folder.resolve("pag-orientation.json"))
        .hasContent(
            Cli.in(EXAMPLE, "orient" + study + " --experiments culture_filled.csv").result());
    for (String graph : List.of("pag-graph.txt", "pag-reopened.txt")) {
      assertThat(folder.resolve(graph))
          .content()
          .contains("Glucose --> Enzyme", "Hormone --> Transporter", "Lactate o-> Glucose");
    }
  }

  private void walk(Class<?> way) throws IOException {
    underXvfb(
        Files.isSameFile(TETRAD, BUNDLED) ? Program.JAVA : Program.newerJava(),
        Program.classPath(Program.JAR, "target/test-classes"),
        way,
        TETRAD,
        folder,
        SCREENSHOTS);
  }

  /** The fixtures are never regenerated: they stand for the files that users have. */
  @Test
  void aFileSavedInFormatOneOpensWhole() {
    reopen("format-1.tet");
    assertReopened();
  }

  @Test
  void aFileWithTreatmentsControlsAndArrowsToVerifyOpensWhole() throws IOException {
    reopen("treatments.tet");
    PromisesTest.assertKept(
        STORED.resolve("treatments-plan.json"), Files.readString(folder.resolve("reopened.json")));
    PromisesTest.assertKept(
        STORED.resolve("treatments-orient.json"),
        Files.readString(folder.resolve("orientation.json")));
  }

  private void reopen(String stored) {
    underXvfb(
        Program.JAVA,
        Program.classPath(Program.JAR, "target/test-classes"),
        TetradWalk.class,
        BUNDLED,
        folder,
        SCREENSHOTS,
        STORED.resolve(stored));
  }

  @Test
  void theEditorShowsNamesAsTextAndCanBeCancelled() throws IOException {
    for (String file : List.of("data.txt", "graph.txt")) {
      Files.writeString(
          folder.resolve(file),
          Files.readString(EXAMPLE.resolve(file))
              .replace("Receptor", "<html><b>Receptor")
              .replace("Factor", "<html><i>F"));
    }
    assertThat(editorAlone(folder, "names")).exists();
  }

  @Test
  void theEditorWorksOnRiboflavin() {
    assertThat(editorAlone(Fixtures.shared("data/riboflavin"), "riboflavin")).exists();
  }

  private Path editorAlone(Path files, String name) {
    underXvfb(
        Program.JAVA,
        Program.classPath(Program.JAR, "target/test-classes", BUNDLED),
        EditorWalk.class,
        files,
        SCREENSHOTS,
        name);
    return SCREENSHOTS.resolve(name + "-budget.png");
  }

  private void assertReopened() {
    assertThat(folder.resolve("reopened.json")).hasContent(json("plan", "--assurance", 0.9));
    assertThat(folder.resolve("orientation.json"))
        .hasContent(
            json(
                "orient",
                "--assurance",
                0.9,
                "--experiment",
                "Kinase=examples/kinase.txt",
                "--experiment",
                "Receptor=examples/receptor.txt"));
  }

  private void underXvfb(Path java, String classPath, Class<?> main, Object... arguments) {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "xvfb-run",
                "-n",
                DISPLAYS.addAndGet(10),
                "-a",
                "-s",
                "-screen 0 1280x800x24",
                java));
    command.addAll(Program.SHORT_LIVED);
    command.addAll(
        List.of(
            "-Djava.util.prefs.userRoot=" + folder,
            "-Duser.home=" + folder,
            "-cp",
            classPath,
            main.getName()));
    command.addAll(List.of(arguments));
    Program program = Program.run(Path.of(""), command.toArray());
    program.result();
    assertThat(program.err()).doesNotContain("at io.github.tetradssd");
  }

  private static String json(String command, Object... options) {
    return Cli.on(
            EXAMPLE,
            command,
            Stream.concat(Stream.of("--format", "json"), Stream.of(options)).toArray())
        .result();
  }
}
