package io.github.tetradssd.model.mixed;

import edu.cmu.tetrad.algcomparison.simulation.Simulation;
import io.github.tetradssd.BayesNet;
import io.github.tetradssd.Draws;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.world.Assignment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans from 2,000 rows of discrete or mixed data, runs the experiments in the true model, and
 * tallies what they achieve.
 */
public final class DiscretePromises {
  private static final int ROWS = 2000;
  private static final Settings SETTINGS =
      Settings.defaults().with(Setting.TO_CPDAG, "true").with(Setting.MAX_N, 2000);

  final DoubleSummaryStatistics promised = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics achieved = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics wrong = new DoubleSummaryStatistics();
  private final Random random = new Random(1);
  private final List<Integer> sizes = new ArrayList<>();

  /** Runs so many studies of a Bayes net. */
  public DiscretePromises inNetwork(Path file, int studies) throws IOException {
    BayesNet truth = new BayesNet(file);
    CausalGraph dag = truth.dag();
    for (int study = 0; study < studies; study++) {
      measure(
          dag,
          truth.sample(dag.variables(), ROWS, "", List.of(), random),
          (target, levels) ->
              truth.sample(
                  Stream.of(List.of(target), dag.parents(target), dag.children(target))
                      .flatMap(List::stream)
                      .toList(),
                  levels.size(),
                  target,
                  levels,
                  random));
    }
    return this;
  }

  /** Runs a study of each of so many models from one of Tetrad's simulations. */
  public DiscretePromises inSimulation(Class<? extends Simulation> kind, int models, Path folder)
      throws Exception {
    for (TetradSimulations.Model model : TetradSimulations.draw(kind, models, folder)) {
      DataTable all = (DataTable) Adapters.data(model.data());
      CausalGraph dag = Adapters.graph(model.dag());
      measure(
          dag,
          all.select(IntStream.range(0, ROWS).toArray()),
          new MatchedPool(all.select(IntStream.range(ROWS, all.rows()).toArray()), dag, random)
              ::run);
    }
    return this;
  }

  /**
   * Returns the tests, the median size, and the promised, achieved and wrong shares, as cells of a
   * table.
   */
  public String row() {
    return String.format(
        Locale.ROOT,
        "%,d | %d | %.3f | %.3f | %.3f",
        sizes.size(),
        sizes.stream().sorted().toList().get(sizes.size() / 2),
        promised.getAverage(),
        achieved.getAverage(),
        wrong.getAverage());
  }

  /**
   * Every variable with an edge in reach is a target in turn, so each edge is tested from both
   * ends.
   */
  private void measure(
      CausalGraph dag, DataTable observed, BiFunction<String, List<String>, DataTable> laboratory) {
    Study study = Study.of(dag, observed);
    for (ComponentPlan component :
        study.plan(SETTINGS.with(Setting.TARGETS, dag.variables()), Progress.NONE).components()) {
      for (Experiment experiment : component.experiments()) {
        String target = experiment.variable();
        for (int draw = 0; draw < 10; draw++) {
          DataTable rows =
              laboratory.apply(
                  target,
                  component.target(target).intervention().assign(experiment.n(), random).stream()
                      .map(Assignment::value)
                      .toList());
          List<TestOutcome> outcomes =
              study
                  .orient(
                      Map.of(target, rows), Draws.withoutNextRound(SETTINGS, study), Progress.NONE)
                  .edges()
                  .stream()
                  .flatMap(edge -> edge.tests().stream())
                  .toList();
          experiment.tests().stream()
              .filter(PlannedTest::meetsAssurance)
              .forEach(
                  test -> {
                    Hypothesis truth =
                        dag.children(target).contains(test.edge().neighbor())
                            ? Hypothesis.H1
                            : Hypothesis.H0;
                    Optional<Hypothesis> found =
                        outcomes.stream()
                            .filter(outcome -> outcome.neighbor().equals(test.edge().neighbor()))
                            .findAny()
                            .flatMap(TestOutcome::decisiveFor);
                    sizes.add(test.edge().n().orElse(experiment.n()));
                    promised.accept(
                        truth == Hypothesis.H1 ? test.chances().p1() : test.chances().p0());
                    achieved.accept(found.filter(truth::equals).isPresent() ? 1 : 0);
                    wrong.accept(found.filter(other -> other != truth).isPresent() ? 1 : 0);
                  });
        }
      }
    }
  }
}
