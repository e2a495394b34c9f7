package io.github.tetradssd.built;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.tetradssd.Program;
import io.github.tetradssd.plan.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's examples in the unpacked archive. A text block that directly follows one holds
 * lines that it must print.
 */
class ManualIT {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^```(sh|python|java)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?");

  /** Maven's commands are run by .ci/run, pip's by ArchiveIT, and the GUI by GuiIT. */
  private static final Pattern RUN_ELSEWHERE =
      Pattern.compile("(?m)^(mvn [^&\n]*(&& )?|pip .*|tetrad-ssd gui.*)");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    Archive archive = Archive.unpackInto(folder);
    Files.createSymbolicLink(archive.home().resolve("target"), archive.home());
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      EXAMPLE
          .matcher(Files.readString(page))
          .results()
          .filter(example -> !code(example).isBlank())
          .forEach(
              example ->
                  tests.add(
                      dynamicTest(
                          page + ": " + code(example).strip().lines().findFirst().orElseThrow(),
                          () -> check(archive, example))));
    }
    assertThat(tests).hasSizeGreaterThan(10);
    return tests;
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      Pattern.compile("]\\((?!https?:)([^)#]+)")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link -> assertThat(page.resolveSibling(link.group(1))).as("in " + page).exists());
    }
  }

  @Test
  void everySettingIsInTheManual() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    assertThat(Setting.values())
        .allSatisfy(setting -> assertThat(manual).containsPattern(setting.option() + "[ `]"));
  }

  private static void check(Archive archive, MatchResult example) throws IOException {
    String code = code(example);
    if (code.contains("causal-cmd.jar")) {
      String jar = System.getProperty("causal.cmd.jar", "");
      assumeTrue(!jar.isEmpty(), "Maven does not serve causal-cmd; name it with -Dcausal.cmd.jar");
      link(archive.home().resolve("causal-cmd.jar"), Path.of(jar));
    }
    Program program;
    if (example.group(1).equals("python")) {
      archive.installPython();
      program = archive.python(archive.home(), "-c", code);
    } else if (example.group(1).equals("java")) {
      Path source = Files.writeString(archive.home().resolve("Example.java"), code);
      String classPath =
          Program.classPath(archive.home().resolve("tetrad-ssd.jar"), archive.tetrad());
      program = archive.run(archive.home(), Program.JAVA, "-cp", classPath, source);
    } else {
      program = archive.run(archive.home(), "sh", "-ec", code);
    }
    String printed = program.result() + program.err();
    if (example.group(3) != null) {
      assertThat(printed.lines().map(String::strip))
          .containsAll(
              example
                  .group(3)
                  .lines()
                  .map(String::strip)
                  .filter(line -> !line.isEmpty() && !line.equals("..."))
                  .toList());
    }
  }

  private static String code(MatchResult example) {
    return RUN_ELSEWHERE.matcher(example.group(2)).replaceAll("");
  }

  private static void link(Path link, Path target) throws IOException {
    if (!Files.exists(link)) {
      Files.createSymbolicLink(link, target.toAbsolutePath());
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("examples/README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }
}
