package io.github.tetradssd.cli;

import io.github.tetradssd.host.HostJar;
import io.github.tetradssd.host.Launcher;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Starts Tetrad with the Intervention Sample Size box.")
final class GuiCommand implements Runnable {
  @Option(
      names = "--tetrad",
      paramLabel = "JAR",
      description = "Your own Tetrad launch jar; by default the one beside ours.")
  @Nullable Path tetrad;

  @Override
  public void run() {
    Launcher.start(HostJar.orDefault(tetrad));
  }
}
