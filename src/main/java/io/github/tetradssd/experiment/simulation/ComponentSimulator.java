package io.github.tetradssd.experiment.simulation;

import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.experiment.inference.ArrowInference;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.plan.SizedTarget;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Runs a component's experiments in simulated worlds. It never uses the formulas for p0 and p1. */
final class ComponentSimulator {
  /** Runs are dealt into this many seeded streams, however many threads take them up. */
  private static final int STREAMS = 4;

  private static final int MOST_REMEMBERED = 100_000;

  /**
   * Chooses the next experiment of a run from the ones done, their cost and the arrows known, or
   * stops.
   */
  @FunctionalInterface
  interface Policy {
    Optional<Experiment> next(List<String> done, double spent, BitSet arrows);
  }

  private record Test(Analysis analysis, Thresholds thresholds) {}

  private final ChainComponent component;
  private final Settings settings;
  private final ComponentPlan plan;
  private final Function<RandomGenerator, ComponentWorld> worlds;
  private final ArrowInference inference;

  /** For each target, the test of each of its edges. */
  private final List<List<Test>> tests = new ArrayList<>();

  private final Map<BitSet, BitSet> inferred = new ConcurrentHashMap<>();

  /**
   * Prepares a component.
   *
   * @throws UnusableData if it cannot be simulated
   */
  ComponentSimulator(ComponentPlan plan) {
    DagDistribution dags =
        plan.model().dags().orElseThrow(() -> new UnusableData("no DAG fits it"));
    this.plan = plan;
    component = plan.model().component();
    settings = plan.settings();
    worlds = plan.model().local().orElseThrow().worlds(dags);
    inference = new ArrowInference(dags);
    for (int u = 0; u < component.size(); u++) {
      Intervention intervention = plan.target(component.name(u)).intervention();
      tests.add(
          plan.target(component.name(u)).questions().stream()
              .map(edge -> new Test(intervention.analysis(edge), edge.thresholds()))
              .toList());
    }
  }

  ArrowInference inference() {
    return inference;
  }

  /** Runs a fixed list of experiments. */
  Tally batch(List<Experiment> experiments, int runs, String purpose, ProgressStage work) {
    return repeat(runs, purpose, work, run -> experiments.forEach(run::perform));
  }

  /** Runs one experiment at a time, for as long as a policy names one. */
  Tally sequential(Policy policy, int runs, String purpose, ProgressStage work) {
    return repeat(
        runs,
        purpose,
        work,
        run -> {
          List<String> done = new ArrayList<>();
          double spent = 0;
          for (Optional<Experiment> next = policy.next(done, spent, run.arrows());
              next.isPresent();
              next = policy.next(done, spent, run.arrows())) {
            run.perform(next.get());
            done.add(next.get().variable());
            spent += next.get().cost();
          }
        });
  }

  private Tally repeat(int runs, String purpose, ProgressStage work, Consumer<Run> experiments) {
    return Parallel.map(
            IntStream.range(0, STREAMS).boxed().toList(),
            stream -> {
              RandomGenerator random =
                  Seeds.stream(settings.seed(), purpose + stream + component.name(0));
              Tally tally = new Tally(inference.links().size());
              for (int i = stream; i < runs; i += STREAMS) {
                work.progress().checkCancelled();
                Run run = new Run(tally, random);
                experiments.accept(run);
                run.finish();
                if (tally.runs % 100 == 0) {
                  work.advance(100);
                }
              }
              work.advance((int) (tally.runs % 100));
              return tally;
            })
        .stream()
        .reduce(Tally::plus)
        .orElseThrow();
  }

  /** One world, and the evidence gathered in it so far. */
  private final class Run {
    private final Tally tally;
    private final RandomGenerator random;
    private final ComponentWorld world;
    private final BitSet truth;
    private final BitSet decisive = new BitSet();
    private long samples;

    Run(Tally tally, RandomGenerator random) {
      this.tally = tally;
      this.random = random;
      world = worlds.apply(random);
      truth = inference.arrowsOf(world.positions());
    }

    void perform(Experiment experiment) {
      int target = component.indexOf(experiment.variable());
      SizedTarget sized = plan.target(experiment.variable());
      List<Readings> readings =
          sized.intervention().simulate(world, target, sized.questions(), experiment.n(), random);
      for (int i = 0; i < readings.size(); i++) {
        Test test = tests.get(target).get(i);
        int outward = inference.outward(target)[i];
        Optional<Hypothesis> verdict =
            readings.get(i).verdict(test.thresholds(), test.analysis().logBf01(readings.get(i)));
        if (verdict.isPresent()) {
          int arrow = verdict.get() == Hypothesis.H1 ? outward : outward ^ 1;
          decisive.set(arrow);
          tally.correct[outward] += truth.get(arrow) ? 1 : 0;
        }
      }
      samples += experiment.n();
    }

    BitSet arrows() {
      BitSet arrows = inferred.get(decisive);
      if (arrows == null) {
        arrows = inference.infer(decisive).arrows();
        if (inferred.size() < MOST_REMEMBERED) {
          inferred.put((BitSet) decisive.clone(), arrows);
        }
      }
      return arrows;
    }

    void finish() {
      BitSet arrows = arrows();
      BitSet right = (BitSet) truth.clone();
      right.and(arrows);
      tally.add(right.cardinality(), arrows.cardinality() - right.cardinality(), samples);
    }
  }
}
