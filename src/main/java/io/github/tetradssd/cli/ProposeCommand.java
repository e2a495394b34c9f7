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
        "Proposes the next experiments: for one outcome, for the whole graph, or for a screen or a"
            + " trial.")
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
