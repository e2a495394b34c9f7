package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.host.Launcher;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. Status 0 is a result, 2 is bad input, and 1 is a fault of ours. */
@Internal
@Command(
    name = "tetrad-ssd",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = {
      "Which variables to intervene on, and with how many samples, to find the directions of a"
          + " causal graph's edges.",
      "",
      "With data, a trial or a screen, start with tetrad-ssd learn, and then tetrad-ssd propose.",
      "With a graph from PC, FGES or FCI, start with tetrad-ssd plan, and then tetrad-ssd orient.",
      ""
    })
public final class Main {
  static final int BAD_INPUT = 2;
  private static final int FAULT = 1;

  private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("plan", PlanCommand::new);
    COMMANDS.put("simulate", SimulateCommand::new);
    COMMANDS.put("orient", OrientCommand::new);
    COMMANDS.put("propose", ProposeCommand::new);
    COMMANDS.put("learn", LearnCommand::new);
    COMMANDS.put("edge", EdgeCommand::new);
    COMMANDS.put("count", CountCommand::new);
    COMMANDS.put("gui", GuiCommand::new);
    COMMANDS.put("causal-cmd", CausalCmdCommand::new);
  }

  private Main() {}

  /** Runs a command; with none and no terminal, as after a double click, starts the GUI. */
  public static void main(String[] arguments) {
    // Some of Tetrad's searches need this, and Java reads it once, at the first sort of objects.
    System.setProperty("java.util.Arrays.useLegacyMergeSort", "true");
    if (arguments.length == 0 && System.console() == null && Launcher.hasDisplay()) {
      Launcher.startFromDesktop();
      return;
    }

    if (arguments.length > 0 && !arguments[0].equals("gui")) {
      // Figures are painted without a display, even where one is named that does not answer.
      System.setProperty("java.awt.headless", "true");
    }
    // No option needs these, and loading them takes a tenth of a short command's time.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Charset charset =
        System.console() == null ? StandardCharsets.UTF_8 : System.console().charset();
    int status =
        run(
            arguments,
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset),
            new PrintWriter(System.err, true, charset));
    if (status != 0 || !arguments[0].equals("gui")) {
      System.exit(status);
    }
  }

  /** Runs a command, and returns its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new Main());
    // Building a command's options takes time, so only the one asked for is built.
    boolean known = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    COMMANDS.forEach(
        (name, command) -> {
          if (!known || name.equals(arguments[0])) {
            line.addSubcommand(name, withSettings(command.get()));
          }
        });
    line.setExecutionStrategy(Main::execute)
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, ignored) -> explain(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> explain(e, err));
    Optional.ofNullable(line.getSubcommands().get("causal-cmd"))
        .ifPresent(c -> c.setUnmatchedOptionsArePositionalParams(true));
    try {
      if (arguments.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      return line.execute(CausalCmdCommand.guarded(arguments));
    } catch (OutOfMemoryError e) {
      err.println(
          "Error: the input needs more than Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory. Allow more, as in java -Xmx8g -jar tetrad-ssd.jar.");
      return BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine withSettings(Object command) {
    CommandLine line = new CommandLine(command);
    if (command instanceof ResultCommand result) {
      SettingOptions.add(line.getCommandSpec(), result.task(), result.settings());
      line.getHelpSectionMap()
          .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::options);
    }
    return line;
  }

  private static int explain(Exception e, PrintWriter err) {
    if (e instanceof ParameterException bad) {
      List<String> near =
          bad instanceof CommandLine.UnmatchedArgumentException unknown
              ? unknown.getSuggestions()
              : List.of();
      err.println(
          "Error: "
              + Words.oneLine(String.valueOf(bad.getMessage())).replaceFirst("^Error: ", "")
              + "."
              + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?")
              + " See "
              + bad.getCommandLine().getCommandSpec().qualifiedName()
              + " --help.");
      return BAD_INPUT;
    }
    if (e instanceof InputException) {
      err.println("Error: " + Words.oneLine(String.valueOf(e.getMessage())));
      return BAD_INPUT;
    }
    err.println(
        "This is a fault in tetrad-ssd, not in your input. Please report it with what follows.");
    e.printStackTrace(err);
    return FAULT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tetrad-ssd " + PluginDescriptor.version()};
    }
  }

  /** The library knows only one option for help. */
  private static int execute(CommandLine.ParseResult parsed) {
    if (parsed.hasSubcommand() && parsed.subcommand().hasMatchedOption(GroupedHelp.ALL)) {
      CommandLine command = parsed.subcommand().commandSpec().commandLine();
      command.usage(command.getOut());
      return 0;
    }
    return new CommandLine.RunLast().execute(parsed);
  }
}
