package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.experiment.inference.ArrowInference;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Finds the planned experiment that is expected to orient the most edges for its cost. */
@Internal
public final class ExperimentRanking {
  private static final int RUNS = 400;

  /** Past this many candidates times variables, simulating whole worlds takes too long. */
  private static final int MOST_SIMULATED = 2_000;

  /**
   * An experiment, and the edges that it is expected to orient correctly, implied ones included.
   */
  public record Ranked(Experiment experiment, double expectedEdges) {}

  private ExperimentRanking() {}

  /**
   * Ranks some of a plan's experiments by a short simulation of each alone.
   *
   * @param moreRows for targets already experimented on, the rows that are still needed
   */
  public static Optional<Ranked> best(
      Plan plan, Predicate<Experiment> eligible, Map<String, Integer> moreRows, Progress progress) {
    ToDoubleFunction<Ranked> perCost =
        next -> {
          String target = next.experiment().variable();
          int rows = moreRows.getOrDefault(target, next.experiment().n());
          return next.expectedEdges() / Math.max(1e-9, plan.settings().costs().of(target).of(rows));
        };
    return Parallel.map(
            plan.groups(),
            component -> {
              List<Experiment> candidates =
                  component.experiments().stream().filter(eligible).toList();
              ToDoubleFunction<Experiment> gain = gain(component, candidates.size(), progress);
              return Parallel.map(candidates, e -> new Ranked(e, gain.applyAsDouble(e)));
            })
        .stream()
        .flatMap(List::stream)
        .max(Comparator.comparingDouble(perCost));
  }

  /** Returns how many edges an experiment is expected to orient correctly. */
  private static ToDoubleFunction<Experiment> gain(
      ComponentPlan component, int candidates, Progress progress) {
    if (candidates == 0 || component.model().dags().isEmpty()) {
      return ExperimentRanking::testedEdges;
    }
    if ((long) candidates * component.variables().size() > MOST_SIMULATED
        || !component.model().local().orElseThrow().simulatesAnySizeAlike()) {
      return fromPromises(component, progress);
    }
    try {
      ComponentSimulator simulator = new ComponentSimulator(component);
      return experiment -> {
        try {
          return simulator
              .batch(List.of(experiment), RUNS, "rank", ProgressStage.quiet(progress))
              .right();
        } catch (UnusableData e) {
          return testedEdges(experiment);
        }
      };
    } catch (UnusableData e) {
      return ExperimentRanking::testedEdges;
    }
  }

  /** Draws only the DAGs, once for all candidates, and each test's verdict from its chances. */
  private static ToDoubleFunction<Experiment> fromPromises(
      ComponentPlan component, Progress progress) {
    DagDistribution possible = component.model().dags().orElseThrow();
    ArrowInference inference = new ArrowInference(possible);
    long seed = component.settings().seed();
    RandomGenerator dags = Seeds.stream(seed, "rank" + component.variables().get(0));
    List<BitSet> truths =
        Stream.generate(() -> inference.arrowsOf(VertexSets.positions(possible.draw(dags))))
            .limit(RUNS)
            .toList();
    return experiment -> {
      progress.checkCancelled();
      RandomGenerator random = Seeds.stream(seed, "verdicts" + experiment.variable());
      int[] outward =
          inference.outward(component.model().component().indexOf(experiment.variable()));
      Map<BitSet, BitSet> inferred = new HashMap<>();
      long right = 0;
      for (BitSet truth : truths) {
        BitSet arrows =
            (BitSet)
                inferred
                    .computeIfAbsent(
                        verdicts(experiment, outward, truth, random),
                        decisive -> inference.infer(decisive).arrows())
                    .clone();
        arrows.and(truth);
        right += arrows.cardinality();
      }
      return right / (double) RUNS;
    };
  }

  private static BitSet verdicts(
      Experiment experiment, int[] outward, BitSet truth, RandomGenerator random) {
    BitSet decisive = new BitSet();
    for (int i = 0; i < outward.length; i++) {
      Chances chances = experiment.tests().get(i).chances();
      boolean out = truth.get(outward[i]);
      int arrow = out ? outward[i] : outward[i] ^ 1;
      double draw = random.nextDouble();
      if (draw < (out ? chances.p1() : chances.p0())) {
        decisive.set(arrow);
      } else if (1 - draw < (out ? chances.misleading1() : chances.misleading0())) {
        decisive.set(arrow ^ 1);
      }
    }
    return decisive;
  }

  /** Without a model to simulate, only the tested edges count. */
  private static double testedEdges(Experiment experiment) {
    return experiment.tests().stream().mapToDouble(test -> test.chances().overall()).sum();
  }
}
