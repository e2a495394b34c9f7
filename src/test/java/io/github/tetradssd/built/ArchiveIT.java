package io.github.tetradssd.built;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  @TempDir Path folder;
  private Archive archive;

  @BeforeEach
  void unpack() throws IOException {
    archive = Archive.unpackInto(folder);
  }

  @Test
  void theStartScriptSearchesAndPlansFromAnyFolderAndThroughALink() throws IOException {
    Path link =
        Files.createSymbolicLink(folder.resolve("link"), archive.home().resolve("tetrad-ssd"));
    Path data = archive.home().resolve("examples/data.txt");
    assertThat(archive.run(folder, link, "plan", "--dataset", data, "--search", "pc").result())
        .isEqualTo(Cli.on(Path.of("examples"), "plan").result());
    assertThat(archive.run(folder, link, "plan").status()).isEqualTo(2);
    assertThat(archive.run(folder, link).err()).contains("no display");
    assertThat(archive.home().resolve("tetrad-ssd.bat")).content().contains("%*\r\n");
  }

  @Test
  void thePythonPackageInstallsAndPassesItsTests() throws IOException {
    archive.installPython();
    Program tests =
        archive.python(
            folder,
            "-m",
            "pytest",
            "-q",
            "-rs",
            "-p",
            "no:cacheprovider",
            "-p",
            "no:faulthandler",
            Path.of("src/test/python").toAbsolutePath());
    System.out.println(tests.out());
    assertThat(tests.result()).contains(" passed");
    assertThat(tests.result().lines())
        .as("only the real data may be lacking")
        .noneMatch(line -> line.startsWith("SKIPPED") && !line.contains("real screens"));
  }

  @Test
  void installingFromACheckoutWithoutMavenSaysSo() throws IOException {
    archive.installPython();
    Path sources = Files.createDirectories(folder.resolve("checkout/src/main"));
    Program.run(Path.of(""), "cp", "-R", "src/main/python", sources).result();
    Files.copy(Path.of("pom.xml"), folder.resolve("checkout/pom.xml"));
    Program pip =
        archive.python(
            folder,
            "-c",
            "import os, sys; os.environ['PATH'] = '/none'; os.execv(sys.executable,"
                + " [sys.executable, '-m', 'pip', 'wheel', '--no-index', '--no-deps',"
                + " '--no-build-isolation', 'checkout/src/main/python'])");
    assertThat(pip.out() + pip.err()).contains("Maven is missing");
  }
}
