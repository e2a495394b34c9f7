package io.github.tetradssd.cli;

import io.github.tetradssd.Progress;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.settings.Task;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    description =
        "Proposes the experiments and samples that settle the open edges of the graph that learn"
            + " gives, or that test the likely causes of an outcome. It also sizes a screen or a"
            + " new trial from a pilot.")
final class ProposeCommand extends LearnCommand {
  @Override
  Task task() {
    return Task.PROPOSE;
  }

  @Override
  Report report(StudyFiles files, Settings settings, Progress progress) {
    return Report.of(Proposal.of(files.learner(), settings, progress));
  }

  @Override
  List<String> usualOptions() {
    return List.of("--dataset", "--experiments", "--outcome", "--budget", "--out");
  }
}
