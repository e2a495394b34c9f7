package io.github.tetradssd.cli;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.host.HostJar;
import io.github.tetradssd.io.ExperimentFiles;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.Result;
import io.github.tetradssd.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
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

/** A command on a study's files. */
abstract class StudyCommand extends ResultCommand {
  @Option(
      names = "--dataset",
      paramLabel = "FILE",
      order = -20,
      description =
          "The observational data: a table (text, gzip or .xlsx) or Tetrad's covariance file."
              + " Experiments with controls can do without it.")
  @Nullable Path dataset;

  @Mixin GraphOptions graphOptions = new GraphOptions();

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      order = -14,
      description = "Start from the settings of a stored plan's JSON.")
  @Nullable Path stored;

  @Mixin SearchOptions searchOptions = new SearchOptions();

  @Mixin DataOptions dataOptions = new DataOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 80,
      description = "Also write the report, run sheet, figures, JSON and CSV there.")
  @Nullable Path out;

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      order = 81,
      description = "The start of those files' names; by default the command's name.")
  @Nullable String prefix;

  abstract Report report(StudyFiles files, Settings settings, Progress progress);

  /** Fails unless the options name the files that the command needs. */
  void checkInputs() {
    if (dataset == null && experimentFiles().isEmpty()) {
      throw new InputException("There are no observations. Give them with --dataset FILE.");
    }
    searchOptions.check(graphOptions.graph != null, true);
  }

  /** Returns the experiments' files, if the command reads any. */
  Optional<ExperimentFiles> experimentFiles() {
    return Optional.empty();
  }

  @Override
  public Integer call() {
    checkInputs();
    if (searchOptions.search == null || searchOptions.isHosted()) {
      return super.call();
    }
    CommandLine line = spec().commandLine();
    String[] arguments =
        spec().root().commandLine().getParseResult().originalArgs().toArray(String[]::new);
    return (Integer)
        requireNonNull(
            HostJar.open(
                    HostJar.orDefault(searchOptions.tetrad), HostJar.LIBRARY, "Tetrad's launch jar")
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
    List<Warning> notes = new ArrayList<>();
    Settings settings =
        SettingOptions.read(
            spec(), stored == null ? Settings.defaults() : SettingsJson.read(stored), notes);
    List<Path> inputs =
        Stream.concat(
                Stream.of(dataset, graphOptions.graph, graphOptions.knowledge, stored),
                SettingOptions.files(spec()))
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(ArrayList::new));
    StudyFiles files = new StudyFiles(this, settings, notes, progress);
    Report report = report(files, settings, progress);
    inputs.addAll(files.experimentPaths());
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

  /** Returns the sample sheet, if the command takes one and it was given. */
  Optional<Path> sampleSheet() {
    return Optional.empty();
  }
}
