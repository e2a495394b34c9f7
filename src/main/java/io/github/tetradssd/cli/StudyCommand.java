package io.github.tetradssd.cli;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.host.HostJar;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.Result;
import io.github.tetradssd.tetrad.Resampling;
import io.github.tetradssd.tetrad.TetradSearch;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on observational data and a graph, which is read or searched for. */
abstract class StudyCommand extends ResultCommand {
  private static final int MOST_RESAMPLES = 100_000;

  private enum Search {
    PC,
    FGES
  }

  @Option(
      names = "--dataset",
      paramLabel = "FILE",
      required = true,
      order = -20,
      description =
          "The observational data: a table (text, gzip or .xlsx) or Tetrad's covariance file.")
  Path dataset = Path.of("");

  @Mixin GraphOptions graphOptions = new GraphOptions();

  @Option(
      names = "--search",
      paramLabel = "NAME",
      order = -18,
      description = "Instead of --graph, run Tetrad's pc or fges on the data.")
  @Nullable String search;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      order = -14,
      description = "Start from the settings of a stored plan's JSON.")
  @Nullable Path stored;

  @Mixin DataOptions dataOptions = new DataOptions();

  @Option(
      names = "--alpha",
      paramLabel = "X",
      order = 70,
      description = "PC's significance level; by default Tetrad's.")
  @Nullable Double alpha;

  @Option(
      names = "--penaltyDiscount",
      paramLabel = "X",
      order = 71,
      description = "FGES's penalty discount; by default Tetrad's.")
  @Nullable Double penaltyDiscount;

  @Option(
      names = "--numberResampling",
      paramLabel = "B",
      order = 71,
      description =
          "Repeat the search on this many resamples of the rows, which gives each edge the"
              + " probability that --verify-below needs.")
  int numberResampling;

  @Option(
      names = "--tetrad",
      paramLabel = "JAR",
      order = 72,
      description = "The Tetrad that searches; by default the launch jar beside ours.")
  @Nullable Path tetrad;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 80,
      description = "Also write the JSON, CSV, graph, HTML report and run sheet there.")
  @Nullable Path out;

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      order = 81,
      description = "The start of those files' names; by default the command's name.")
  @Nullable String prefix;

  /** Works out the result. It may add the further files that it reads to {@code inputs}. */
  abstract Report report(Study study, Settings settings, List<Path> inputs, Progress progress);

  @Override
  public Integer call() {
    checkSearchOptions();
    if (search == null || isHosted()) {
      return super.call();
    }
    CommandLine line = spec().commandLine();
    String[] arguments =
        spec().root().commandLine().getParseResult().originalArgs().toArray(String[]::new);
    return (Integer)
        requireNonNull(
            HostJar.open(HostJar.orDefault(tetrad), HostJar.LIBRARY, "Tetrad's launch jar")
                .call(
                    Map.of(),
                    Main.class.getName(),
                    "run",
                    arguments,
                    line.getOut(),
                    line.getErr()));
  }

  @Override
  Result compute(Progress progress) {
    Settings settings =
        SettingOptions.read(
            spec(), stored == null ? Settings.defaults() : SettingsJson.read(stored));
    List<Path> inputs =
        Stream.concat(
                Stream.of(dataset, graphOptions.graph, graphOptions.knowledge, stored),
                SettingOptions.files(spec()))
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(ArrayList::new));
    Report report = report(study(settings, progress), settings, inputs, progress);
    dataOptions.checkSheetWasFound();
    if (out != null || prefix != null) {
      List<Path> written =
          report.writeTo(
              out == null ? Path.of("") : out,
              prefix == null ? spec().name() : prefix,
              inputs.stream().map(TextFile::onDisk).toList());
      spec().commandLine().getErr().println("Wrote " + Words.list(written) + ".");
      Result.lines(report.runSheetWarnings(), full)
          .forEach(line -> spec().commandLine().getErr().println("Warning: " + line));
    }
    return report;
  }

  private Study study(Settings settings, Progress progress) {
    List<Warning> notes = new ArrayList<>();
    DataFormat format = dataOptions.format();
    Path file = dataOptions.withSheet(dataset);
    CausalGraph graph;
    Observations data;
    BackgroundKnowledge knowledge;
    if (search == null) {
      CausalGraph given =
          graphOptions.read(
              () -> DataFile.read(file, format, List.of(), new ArrayList<>()).variables(), notes);
      List<Warning> dataNotes = new ArrayList<>();
      data = DataFile.read(file, format, given.variables(), dataNotes);
      graph = GraphFile.namedAfter(data.variables(), given, notes);
      if (graph != given) {
        data = DataFile.read(file, format, graph.variables(), notes);
      } else {
        notes.addAll(dataNotes);
      }
      knowledge = graphOptions.knowledge(graph.variables(), notes);
    } else {
      data = Study.read(DataFile.read(file, format, List.of(), notes), settings, new ArrayList<>());
      knowledge = graphOptions.knowledge(data.variables(), notes);
      Map<String, Double> parameters = new HashMap<>();
      Optional.ofNullable(alpha).ifPresent(value -> parameters.put("alpha", value));
      Optional.ofNullable(penaltyDiscount)
          .ifPresent(value -> parameters.put("penaltyDiscount", value));
      progress.update("Searching with Tetrad", 0);
      graph =
          TetradSearch.run(
              EnumOptions.parse(Search.class, "--search", search) == Search.FGES,
              data,
              knowledge,
              parameters,
              new Resampling(numberResampling, settings.seed()),
              notes,
              progress);
    }
    try {
      return Study.of(graph, data).with(knowledge).withNotes(notes);
    } catch (InputException e) {
      throw e.at(dataset.toString());
    }
  }

  private void checkSearchOptions() {
    Search chosen = EnumOptions.parse(Search.class, "--search", search);
    if ((chosen == null) == (graphOptions.graph == null)) {
      throw new InputException(
          "Give either --graph FILE, or --search pc or --search fges to find the graph.");
    }
    if (numberResampling != 0
        && (chosen == null || numberResampling < 0 || numberResampling > MOST_RESAMPLES)) {
      throw new InputException(
          "--numberResampling goes with --search, and must be from 0 to "
              + Words.whole(MOST_RESAMPLES)
              + ".");
    }
    if (alpha != null && (chosen != Search.PC || !(alpha > 0 && alpha < 1))) {
      throw new InputException("--alpha goes with --search pc, and must lie above 0 and below 1.");
    }
    if (penaltyDiscount != null
        && (chosen != Search.FGES || !(penaltyDiscount > 0 && Double.isFinite(penaltyDiscount)))) {
      throw new InputException("--penaltyDiscount goes with --search fges, and must be above 0.");
    }
  }

  /** Returns whether Tetrad shares our class loader, as it does on the second time through. */
  private boolean isHosted() {
    ClassLoader loader = StudyCommand.class.getClassLoader();
    return loader instanceof URLClassLoader
        || (tetrad == null
            && loader.getResource(HostJar.LIBRARY.replace('.', '/') + ".class") != null);
  }

  @Override
  Collection<Setting> settings() {
    return List.of(Setting.values());
  }
}
