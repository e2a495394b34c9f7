package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.host.HostJar;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.tetrad.algorithm.AlgorithmEntry;
import io.github.tetradssd.tetrad.algorithm.AlgorithmParameters;
import io.github.tetradssd.tetrad.algorithm.CausalCmdInputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the user's own causal-cmd on one class loader with our algorithm. */
@Internal
@Command(
    description =
        "Runs your causal-cmd with our algorithms added, such as intervention-sample-size.")
public final class CausalCmdCommand implements Runnable {
  private static final String MAIN = "edu.pitt.dbmi.causal.cmd.CausalCmdApplication";
  private static final String ALGORITHM = AlgorithmEntry.COMMAND;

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
    boolean ours =
        Arrays.stream(arguments)
            .anyMatch(a -> AlgorithmEntry.COMMANDS.stream().anyMatch(a::endsWith));
    if (ours || List.of(arguments).contains("--help-all")) {
      AlgorithmParameters.register();
    }
    System.setProperty(AlgorithmParameters.IN_CAUSAL_CMD, "true");
    Class.forName(MAIN)
        .getMethod("main", String[].class)
        .invoke(
            null, (Object) (ours ? withFlagValues(CausalCmdInputs.take(arguments)) : arguments));
  }

  /** Our parameters are text to causal-cmd, which therefore wants a value even after a switch. */
  private static String[] withFlagValues(String[] arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    for (Setting setting : Setting.values()) {
      int next = all.indexOf("--" + setting.key()) + 1;
      if (setting.type().isFlag()
          && next > 0
          && (next == all.size() || all.get(next).startsWith("--"))) {
        all.add(next, "true");
      }
    }
    return all.toArray(String[]::new);
  }

  /**
   * Returns a command line in which all that follows causal-cmd's jar is its own, {@code --help}
   * too.
   */
  static String[] guarded(String[] line) {
    List<String> all = new ArrayList<>(List.of(line));
    int jar =
        IntStream.range(0, line.length)
            .filter(i -> line[i].matches("--jar(=.*)?"))
            .findFirst()
            .orElse(-1);
    int end = jar + (jar >= 0 && line[jar].contains("=") ? 1 : 2);
    if (jar < 0 || end > line.length || !line[0].equals("causal-cmd") || all.contains("--")) {
      return line;
    }
    List<String> ours = List.copyOf(all.subList(jar, end));
    all.subList(jar, end).clear();
    all.add(1, "--");
    all.addAll(1, ours);
    return all.toArray(String[]::new);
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
