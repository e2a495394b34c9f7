package io.github.tetradssd.model.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import edu.cmu.tetrad.algcomparison.simulation.ConditionalGaussianSimulation;
import edu.cmu.tetrad.algcomparison.simulation.LeeHastieSimulation;
import edu.cmu.tetrad.algcomparison.simulation.Simulation;
import io.github.tetradssd.BayesNet;
import io.github.tetradssd.Draws;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.model.Assignment;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.tetrad.Adapters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plans from 2,000 rows, runs the experiments in the true model, and orients. It prints the
 * manual's table.
 */
class CalibrationTest {
  private static final int ROWS = 2000;
  private static final Settings SETTINGS =
      Settings.defaults().with(Setting.TO_CPDAG, "true").with(Setting.MAX_N, 2000);

  @TempDir Path folder;

  private final Random random = new Random(1);
  private final List<Integer> sizes = new ArrayList<>();
  private final DoubleSummaryStatistics promised = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics achieved = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics wrong = new DoubleSummaryStatistics();

  @ParameterizedTest
  @ValueSource(strings = {"asia", "child", "alarm"})
  void discreteNetworksKeepThePromise(String name) throws IOException {
    BayesNet truth = new BayesNet(Fixtures.shared("data/networks/" + name + ".bif"));
    CausalGraph dag = truth.dag();
    for (int study = 0; study < 20; study++) {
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
    report(name, 0.04, 0.03);
  }

  @Test
  void leeAndHastiesMixedDataKeepThePromise() throws Exception {
    simulated(LeeHastieSimulation.class);
    report("Lee and Hastie", 0.04, 0.03);
  }

  /**
   * Its responses need not be monotone, nor its causes additive, so it is only held to what the
   * manual says.
   */
  @Test
  void conditionalGaussianDataFallShortByNoMoreThanIsStated() throws Exception {
    simulated(ConditionalGaussianSimulation.class);
    report("Conditional Gaussian", 0.1, 0.05);
  }

  private void simulated(Class<? extends Simulation> kind) throws Exception {
    for (TetradSimulations.Model model : TetradSimulations.draw(kind, folder)) {
      DataTable all = (DataTable) Adapters.data(model.data());
      CausalGraph dag = Adapters.graph(model.dag());
      measure(
          dag,
          all.select(IntStream.range(0, ROWS).toArray()),
          new MatchedPool(all.select(IntStream.range(ROWS, all.rows()).toArray()), dag, random)
              ::run);
    }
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

  private void report(String name, double shortfall, double mostWrong) {
    Collections.sort(sizes);
    System.out.printf(
        "| %s | %,d | %d | %.3f | %.3f | %.3f |%n",
        name,
        sizes.size(),
        sizes.get(sizes.size() / 2),
        promised.getAverage(),
        achieved.getAverage(),
        wrong.getAverage());
    assertThat(achieved.getAverage()).isGreaterThan(promised.getAverage() - shortfall);
    assertThat(wrong.getAverage()).isLessThanOrEqualTo(mostWrong);
  }
}
