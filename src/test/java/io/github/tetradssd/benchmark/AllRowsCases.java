package io.github.tetradssd.benchmark;

import io.github.tetradssd.BayesNet;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.HiddenStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Learning and proposing, at growing sizes. */
public final class AllRowsCases {
  private AllRowsCases() {}

  static void run(Path data) throws IOException {
    Random random = new Random(1);
    Truth ecoli = new GaussianNet(data.resolve("networks/ecoli70.json")).truth();
    Truth sparse = Truth.linear(200, random);
    learn("ecoli70, 1,000 rows", ecoli, 1, random);
    learn("ecoli70, 10,000 rows", ecoli, 10, random);
    learn("200 variables, 1,000 rows", sparse, 1, random);
    learn("1,000 variables, 1,000 rows", Truth.linear(1000, random), 1, random);
    learn("ecoli70 with a loading factor", HiddenStudies.LOADING.addedTo(ecoli, random), 1, random);
    learn("200 variables with one", HiddenStudies.LOADING.addedTo(sparse, random), 1, random);
    learn(
        "1,000 variables with one",
        HiddenStudies.LOADING.addedTo(Truth.linear(1000, random), random),
        1,
        random);
    learn("alarm, 1,000 rows", new BayesNet(data.resolve("networks/alarm.bif")).truth(), 1, random);
    propose("ecoli70, 300 rows", new Screen(ecoli, random).observe(300));
    secondRound(ecoli, random);
    learn(
        "ecoli70, 1,000 rows, 15% empty",
        LearningStudy.dosed(ecoli, 700, 20, 0, random).losing(0.15));
    learn(
        "ecoli70, 10,000 rows, 15% empty",
        LearningStudy.dosed(ecoli, 7000, 200, 0, random).losing(0.15));
    learn(
        "200 variables, 1,000 rows, 15% empty",
        LearningStudy.dosed(sparse, 700, 20, 0, random).losing(0.15));
    propose("ecoli70, 300 rows, 15% empty", new Screen(ecoli, random).observe(300).losing(0.15));
    if (!Boolean.getBoolean("quick")) {
      propose("200 variables, 300 rows", new Screen(sparse, random).observe(300));
      Timing.command(
          "`learn` on riboflavin", "2g", "learn", "--dataset", data.resolve("riboflavin/data.txt"));
    }
  }

  /** Three rows in ten are doses of 15 random targets. The graph's errors follow the time. */
  private static void learn(String name, Truth truth, int thousands, Random random)
      throws IOException {
    learn(name, LearningStudy.dosed(truth, 700 * thousands, 20 * thousands, 0, random));
  }

  private static void learn(String name, Screen screen) throws IOException {
    Truth truth = screen.truth();
    Path rows = screen.write(Timing.WORK.resolve("rows.txt"));
    Timing.command(
        "`learn` on " + name, "2g", "learn", "--experiments", rows, "--out", Timing.WORK);
    Timing.row(
        "Its backward, false and missing edges",
        Timing.format(
            "%.0f of %d",
            EdgeCounts.of(GraphFile.read(Timing.WORK.resolve("learn_graph.txt")), truth.dag())
                .wrong(),
            truth.dag().arrows().size()),
        "");
  }

  private static void propose(String name, Screen screen) throws IOException {
    Timing.command(
        "`propose` on " + name,
        "2g",
        "propose",
        "--experiments",
        screen.write(Timing.WORK.resolve("rows.txt")));
  }

  private static void secondRound(Truth ecoli, Random random) throws IOException {
    Screen first = new Screen(ecoli, random).observe(300);
    Proposal proposal = Proposal.of(first.learner(), Settings.defaults(), Progress.NONE);
    Timing.command(
        "A second round of `propose` on ecoli70",
        "2g",
        "propose",
        "--experiments",
        first.write(Timing.WORK.resolve("rows.txt")),
        new Screen(ecoli, random).run(proposal).write(Timing.WORK.resolve("round.txt")));
  }

  /** Times just these cases. The property quick leaves out the two that take minutes. */
  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(Timing.WORK);
    run(Fixtures.outside("data"));
  }
}
