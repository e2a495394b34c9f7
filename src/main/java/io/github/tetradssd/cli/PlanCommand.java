package io.github.tetradssd.cli;

import io.github.tetradssd.Progress;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    description =
        "Says which variables to intervene on, and with how many samples, to orient a CPDAG or a"
            + " PAG.")
final class PlanCommand extends StudyCommand {
  @Override
  Report report(StudyFiles files, Settings settings, Progress progress) {
    return Report.of(files.study().plan(settings, progress));
  }

  @Override
  List<String> usualOptions() {
    return List.of("--dataset", "--graph", "--search", "--shift", "--budget", "--out");
  }
}
