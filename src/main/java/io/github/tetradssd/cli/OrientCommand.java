package io.github.tetradssd.cli;

import io.github.tetradssd.Progress;
import io.github.tetradssd.io.ExperimentFiles;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Orients edges from the experiments' data, and plans the next round.")
final class OrientCommand extends StudyCommand {
  @Mixin ExperimentOptions experimentOptions = new ExperimentOptions();

  @Override
  Optional<ExperimentFiles> experimentFiles() {
    return Optional.of(experimentOptions.files());
  }

  @Override
  Report report(StudyFiles files, Settings settings, Progress progress) {
    return Report.of(files.study().verify(files.experiments(), settings, progress));
  }

  @Override
  List<String> usualOptions() {
    return List.of("--dataset", "--graph", "--experiments", "--control-label", "--out");
  }
}
