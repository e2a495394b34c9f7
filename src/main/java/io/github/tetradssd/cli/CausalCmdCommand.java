package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.host.HostJar;
import io.github.tetradssd.tetrad.AlgorithmParameters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the user's own causal-cmd on one class loader with our algorithm. */
@Internal
@Command(description = "Runs your causal-cmd with the algorithm intervention-sample-size added.")
public final class CausalCmdCommand implements Runnable {
  private static final String MAIN = "edu.pitt.dbmi.causal.cmd.CausalCmdApplication";
  private static final String ALGORITHM = "intervention-sample-size";

  @Option(
      names = "--jar",
      paramLabel = "JAR",
      required = true,
      description = "causal-cmd's jar with dependencies.")
  Path jar = Path.of("");

  @Parameters(paramLabel = "ARGS", description = "causal-cmd's own arguments.")
  List<String> arguments = new ArrayList<>();

  CausalCmdCommand() {}

  /**
   * Runs on the shared class loader. causal-cmd builds its options before it loads an algorithm.
   */
  public static void hosted(String[] arguments) throws ReflectiveOperationException {
    if (Arrays.stream(arguments).anyMatch(a -> a.endsWith(ALGORITHM) || a.equals("--help-all"))) {
      AlgorithmParameters.register();
    }
    System.setProperty(AlgorithmParameters.IN_CAUSAL_CMD, "true");
    Class.forName(MAIN).getMethod("main", String[].class).invoke(null, (Object) arguments);
  }

  @Override
  public void run() {
    HostJar host = HostJar.open(jar, MAIN, "causal-cmd's jar with dependencies");
    if (arguments.stream().anyMatch(a -> a.endsWith(ALGORITHM))
        && arguments.stream()
            .noneMatch(a -> a.startsWith("--external-graph") || a.startsWith("--help"))) {
      throw new InputException(
          ALGORITHM
              + " needs the graph to plan. Add --external-graph with the *_out.txt of a search.");
    }
    host.call(
        Map.of(),
        CausalCmdCommand.class.getName(),
        "hosted",
        (Object) arguments.toArray(String[]::new));
  }
}
