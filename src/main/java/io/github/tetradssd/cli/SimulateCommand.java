package io.github.tetradssd.cli;

import io.github.tetradssd.Progress;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Simulates a plan's experiments, to check their chances of success.")
final class SimulateCommand extends StudyCommand {
  @Option(
      names = "--sequential",
      order = -10,
      description = "Also simulate one experiment at a time, planning afresh after each.")
  boolean sequential;

  @Override
  Report report(StudyFiles files, Settings settings, Progress progress) {
    Plan plan = files.study().plan(settings, progress);
    return Report.of(
        sequential
            ? PlanSimulation.withSequential(plan, progress)
            : PlanSimulation.of(plan, progress));
  }

  @Override
  List<String> usualOptions() {
    return List.of("--dataset", "--graph", "--search", "--runs", "--out");
  }
}
