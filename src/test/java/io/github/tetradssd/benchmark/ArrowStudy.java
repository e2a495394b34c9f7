package io.github.tetradssd.benchmark;

import io.github.tetradssd.Draws;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.tetrad.Resampling;
import io.github.tetradssd.tetrad.Search;
import io.github.tetradssd.tetrad.TetradSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Spends samples on ecoli70 in several ways, and prints the table of docs/results.md. */
public final class ArrowStudy {
  private static final int SEEDS = 10;
  private static final int RESAMPLES = 50;
  private static final Settings PLAIN =
      Settings.defaults().with(Setting.EVIDENCE, Evidence.INFORMED);
  private static final Settings ALL = PLAIN.with(Setting.VERIFY, "all");

  private final GaussianNet truth;
  private final int rows;
  private final Map<String, List<long[]>> results = new LinkedHashMap<>();

  private ArrowStudy(GaussianNet truth, int rows) {
    this.truth = truth;
    this.rows = rows;
  }

  /** Runs the study. */
  public static void main(String[] arguments) throws IOException {
    GaussianNet truth = new GaussianNet(Fixtures.outside("data/networks/ecoli70.json"));
    System.out.printf(
        "| N | Samples spent on | Mean | Median | Backward | False edges | Undirected | Right"
            + " |%n|---|---|---|---|---|---|---|---|%n");
    for (int rows : new int[] {100, 1000}) {
      ArrowStudy study = new ArrowStudy(truth, rows);
      for (int seed = 1; seed <= SEEDS; seed++) {
        study.spend(false, seed);
        study.spend(true, seed);
      }
      study.results.forEach(study::print);
    }
  }

  private void spend(boolean fges, int seed) {
    DataTable observed = truth.observe(rows, new Random(seed));
    CausalGraph graph = search(fges, observed, new Resampling(RESAMPLES, seed));
    Study study = Study.of(graph, observed);
    Random random = new Random(-seed);
    note("Nothing: the search alone", 0, graph);
    run("The plain plan", study, PLAIN, PLAIN, random);
    Settings unstable = PLAIN.with(Setting.VERIFY_BELOW, 0.9);
    run("`--verify-below 0.9`", study, unstable, unstable, random);
    Plan all = run("`--verify all`", study, ALL, ALL, random);

    List<String> targets =
        new ArrayList<>(
            graph.variables().stream().filter(v -> !graph.adjacent(v).isEmpty()).toList());
    Collections.shuffle(targets, random);
    int count = all.experiments().size();
    Map<String, Integer> sizes = new HashMap<>();
    IntStream.range(0, count)
        .forEach(i -> sizes.put(targets.get(i), (int) (all.totalSamples() + i) / count));
    run("As many, on as many random targets", study, ALL.withSizes(sizes), ALL, random);
    note(
        "As many, on more observational rows",
        all.totalSamples(),
        search(fges, truth.observe(rows + (int) all.totalSamples(), random), Resampling.NONE));
  }

  private Plan run(String name, Study study, Settings planning, Settings orienting, Random random) {
    Plan plan = study.plan(planning, Progress.NONE);
    note(
        name,
        plan.totalSamples(),
        study
            .orient(
                truth.run(plan, random), Draws.withoutNextRound(orienting, study), Progress.NONE)
            .graph());
    return plan;
  }

  private void note(String name, long samples, CausalGraph graph) {
    long backward = truth.arrows(graph, false);
    long right = truth.arrows(graph, true);
    results
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(
            new long[] {
              samples,
              backward,
              graph.arrows().size() - backward - right,
              graph.undirected().size() + graph.bidirected().size(),
              right
            });
  }

  private void print(String name, List<long[]> runs) {
    IntToDoubleFunction mean = i -> runs.stream().mapToLong(run -> run[i]).average().orElseThrow();
    System.out.println(
        Timing.format(
            "| %,d | %s | %,.0f | %,d | %.1f | %.1f | %.1f | %.1f |",
            rows,
            name,
            mean.applyAsDouble(0),
            runs.stream().mapToLong(run -> run[0]).sorted().toArray()[runs.size() / 2],
            mean.applyAsDouble(1),
            mean.applyAsDouble(2),
            mean.applyAsDouble(3),
            mean.applyAsDouble(4)));
  }

  private static CausalGraph search(boolean fges, DataTable data, Resampling resampling) {
    return TetradSearch.run(
        fges ? Search.FGES : Search.PC,
        data,
        BackgroundKnowledge.NONE,
        Map.of(),
        resampling,
        new ArrayList<>(),
        Progress.NONE);
  }
}
