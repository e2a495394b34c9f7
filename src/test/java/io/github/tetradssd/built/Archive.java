package io.github.tetradssd.built;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Program;
import io.github.tetradssd.support.PluginDescriptor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The built archive, unpacked as a user would.
 *
 * @param home the folder that it unpacks to
 */
record Archive(Path home) {
  private static final String NAME = "tetrad-ssd-" + PluginDescriptor.version();
  private static final String PYTHON = System.getProperty("python", "python3");

  static Archive unpackInto(Path folder) throws IOException {
    Fixtures.need(Program.run(folder, "unzip", "-v").status() == 0, "unzip and a Unix shell");
    Path parent = Files.createDirectory(folder.resolve("my tools"));
    Program.run(parent, "unzip", "-q", Program.JAR.resolveSibling(NAME + ".zip")).result();
    return new Archive(parent.resolve(NAME));
  }

  Path tetrad() {
    return home.resolve(PluginDescriptor.get("tetrad.bundled"));
  }

  /** Installs the Python package with pip, beside a stand-in for py-tetrad with a real Tetrad. */
  void installPython() throws IOException {
    Fixtures.need(
        Program.run(home, PYTHON, "-c", "import jpype, networkx, pandas, pytest, pip, wheel")
                .status()
            == 0,
        "a Python with JPype, NetworkX, pandas, pytest, pip and wheel, named by -Dpython");
    if (Files.exists(site())) {
      return;
    }
    python(
            home,
            "-m",
            "pip",
            "install",
            "--no-index",
            "--no-deps",
            "--no-build-isolation",
            "--target",
            site(),
            "./python")
        .result();
    Program.run(Path.of(""), "cp", "-R", "src/test/python/stand_in/pytetrad", site()).result();
    Path resources = Files.createDirectory(site().resolve("pytetrad/resources"));
    Files.copy(tetrad(), resources.resolve("tetrad-current.jar"));
  }

  Program python(Path folder, Object... arguments) {
    return run(folder, Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toArray());
  }

  /** Runs a command with the start script on the path and the Python package installed. */
  Program run(Path folder, Object... command) {
    Stream<Object> environment =
        Stream.of(
            "env",
            "JAVA_HOME=" + System.getProperty("java.home"),
            "PATH="
                + Program.classPath(home, Program.JAVA.getParent())
                + File.pathSeparator
                + System.getenv("PATH"),
            "JAVA_OPTS=" + String.join(" ", Program.SHORT_LIVED),
            "PYTHONPATH=" + site(),
            "PYTHONDONTWRITEBYTECODE=1",
            "OUTSIDE_DATA=" + Fixtures.outside(""),
            "TETRAD_SSD_HOME=" + home);
    return Program.run(folder, Stream.concat(environment, Stream.of(command)).toArray());
  }

  private Path site() {
    return home.resolveSibling("site-packages");
  }
}
