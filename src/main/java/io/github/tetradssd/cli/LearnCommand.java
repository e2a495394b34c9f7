package io.github.tetradssd.cli;

import io.github.tetradssd.Progress;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.io.ExperimentFiles;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.settings.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Says what each experiment changed and what moves an outcome, and learns one graph from all"
            + " the rows.")
class LearnCommand extends StudyCommand {
  @Mixin ExperimentOptions experimentOptions = new ExperimentOptions();

  @Option(
      names = "--sample-sheet",
      paramLabel = "FILE",
      order = -16,
      description =
          "A separate table that gives each sample's or cell's target, guide or batch, by its"
              + " name.")
  @Nullable Path sampleSheet;

  @Override
  Optional<Path> sampleSheet() {
    return Optional.ofNullable(sampleSheet);
  }

  @Override
  Task task() {
    return Task.LEARN;
  }

  @Override
  void checkInputs() {
    searchOptions.check(graphOptions.graph != null, false);
    if (Experiments.areInTheData(
        !experimentOptions.files().isEmpty(),
        spec().commandLine().getParseResult().matchedOptionValue("--target-column", ""),
        experimentOptions.controlLabels)) {
      Optional.ofNullable(dataset).ifPresent(experimentOptions.pooled::add);
      dataset = null;
    }
  }

  @Override
  Optional<ExperimentFiles> experimentFiles() {
    return Optional.of(experimentOptions.files()).filter(files -> !files.isEmpty());
  }

  @Override
  Report report(StudyFiles files, Settings settings, Progress progress) {
    return Report.of(files.learner().learn(settings, progress));
  }

  @Override
  List<String> usualOptions() {
    return List.of("--dataset", "--experiments", "--control-label", "--outcome", "--out");
  }
}
