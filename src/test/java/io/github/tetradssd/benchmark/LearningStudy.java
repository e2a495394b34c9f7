package io.github.tetradssd.benchmark;

import io.github.tetradssd.BayesNet;
import io.github.tetradssd.CurvedStudies;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.HiddenStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.SettingArguments;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Measures how right and how well calibrated {@code learn} is, and prints the tables of
 * docs/results.md.
 */
public final class LearningStudy {
  private static final Path DATA = Fixtures.outside("data");
  private static final double[] BANDS = {0.05, 0.3, 0.5, 0.7, 0.85, 0.95, 1.01};

  private final int repeats;
  private final Pattern chosen;
  private final String curves;

  /**
   * For each band of stated probability: the arrows, the sum of their probabilities, and the true
   * ones.
   */
  private final double[][] calibration = new double[BANDS.length - 1][3];

  private LearningStudy(int repeats, String chosen, String curves) {
    this.curves = curves;
    this.repeats = repeats;
    this.chosen = Pattern.compile(chosen);
  }

  private record Case(Learner learner, CausalGraph truth, Settings settings) {
    Case(Learner learner, Truth truth) {
      this(learner, truth.dag(), Settings.defaults());
    }
  }

  /**
   * Takes the number of studies of each kind, a pattern for the names of the kinds to run, and a
   * value for --curves.
   */
  public static void main(String[] arguments) throws IOException {
    LearningStudy study =
        new LearningStudy(
            arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20,
            arguments.length > 1 ? arguments[1] : "",
            arguments.length > 2 ? arguments[2] : "auto");
    System.out.println(
        "| Study | Right | Backward | Undirected | False | Missing | Warnings |\n"
            + "|---|---|---|---|---|---|---|");
    Truth ecoli = new GaussianNet(DATA.resolve("networks/ecoli70.json")).truth();
    Truth alarm = new BayesNet(DATA.resolve("networks/alarm.bif")).truth();
    study.sound(ecoli, alarm);
    study.printCalibration();
    study.failing(ecoli);
    study.printCalibration();
    study.hidden(ecoli);
    study.printCalibration();
    study.curved();
    study.printCalibration();
    study.incomplete(ecoli, alarm);
    study.printCalibration();
    study.real();
    study.printCalibration();
  }

  private void sound(Truth ecoli, Truth alarm) throws IOException {
    run("ecoli70, doses", random -> new Case(dosed(ecoli, 200, 12, 0, random).learner(), ecoli));
    run(
        "ecoli70, treatments with side effects",
        random -> new Case(treated(ecoli, 2, 0, random).learner(), ecoli));
    run(
        "ecoli70, treatments with drift",
        random -> new Case(treated(ecoli, 0, 0.25, random).learner(), ecoli));
    run(
        "ecoli70, doses with drift",
        random -> new Case(dosed(ecoli, 200, 30, 0.25, random).learner(), ecoli));
    run(
        "ecoli70, observations alone",
        random -> new Case(new Screen(ecoli, random).observe(1000).learner(), ecoli));

    run("Random linear", random -> dosedAtRandom(0, x -> x, random));
    run("Random mixed", random -> dosedAtRandom(0.4, x -> x, random));
    printCalibration();
    run("alarm, levels", random -> new Case(dosed(alarm, 1000, 100, 0, random).learner(), alarm));
    Truth insurance = new BayesNet(DATA.resolve("networks/insurance.bif")).truth();
    run(
        "insurance, levels",
        random -> new Case(dosed(insurance, 1000, 100, 0, random).learner(), insurance));
    run("Random discrete, causes add up", random -> dosedAtRandom(1, x -> x, random));
    run(
        "Random discrete, any tables",
        random -> {
          Truth truth = Truth.tables(30, 30, random);
          return new Case(dosed(truth, 1000, 20, 0, random).learner(), truth);
        });
  }

  private void failing(Truth ecoli) {
    run(
        "Random, relations that level off",
        random -> dosedAtRandom(0, x -> 2 * Math.tanh(x), random));
    run(
        "Random, relations with a threshold",
        random -> dosedAtRandom(0, x -> 1.5 * Math.max(0, x), random));
    String[] hubs =
        ecoli.dag().variables().stream()
            .sorted(Comparator.comparingInt(name -> -ecoli.dag().children(name).size()))
            .limit(2)
            .toArray(String[]::new);
    run(
        "ecoli70, doses, sucA and cspG hidden",
        random -> new Case(dosed(ecoli, 200, 30, 0, random).learner(hubs), ecoli));
    run(
        "The same, all others dosed",
        random -> {
          Screen screen = new Screen(ecoli, random).observe(1000);
          ecoli.dag().variables().stream()
              .filter(name -> !List.of(hubs).contains(name))
              .forEach(name -> screen.dose(50, name));
          return new Case(screen.learner(hubs), ecoli);
        });
    run(
        "ecoli70, treatments given as doses",
        random ->
            new Case(
                Learner.of(
                    Experiments.none()
                        .withTable(treated(ecoli, 0, 0, random).table(), "target", List.of())),
                ecoli));
  }

  private void curved() {
    for (CurvedStudies kind : CurvedStudies.values()) {
      for (boolean doses : List.of(true, false)) {
        run(
            "Shape " + Words.id(kind) + (doses ? ", doses" : ", treatments"),
            random -> {
              Truth truth = kind.truth(random);
              return new Case(CurvedStudies.screen(truth, doses, random).learner(), truth);
            });
      }
    }
  }

  /** Each kind of study is the same at every share of empty cells. */
  private void incomplete(Truth ecoli, Truth alarm) {
    Map<String, Function<Random, Screen>> kinds = new LinkedHashMap<>();
    kinds.put("40 variables", random -> dosed(Truth.linear(40, random), 300, 20, 0, random));
    kinds.put("ecoli70, treatments", random -> treated(ecoli, 2, 0, random));
    kinds.put(
        "mixed", random -> dosed(Truth.random(30, 45, 0.4, x -> x, random), 300, 20, 0, random));
    kinds.put("alarm", random -> dosed(alarm, 1000, 100, 0, random));
    kinds.put("loading factor", random -> HiddenStudies.LOADING.screen(ecoli, true, random));
    kinds.put(
        "saturating",
        random -> CurvedStudies.screen(CurvedStudies.SATURATING.truth(random), true, random));
    kinds.forEach(
        (kind, draw) -> {
          for (double share : List.of(0.0, 0.05, 0.15)) {
            run(
                "Empty cells, " + kind + ", " + Words.percent(share),
                kind,
                random -> {
                  Screen screen = draw.apply(random).losing(share);
                  return new Case(screen.learner(), screen.truth());
                });
          }
        });
  }

  private void real() {
    DataTable tunnel = table("light-tunnel-20/study.txt");
    CausalGraph wiring = GraphFile.read(DATA.resolve("light-tunnel-20/truth.txt"));
    run(
        "Light tunnel, 200 rows and 15 each",
        random -> {
          int[] rows =
              tunnel.targets("target").rowsByLabel().entrySet().stream()
                  .flatMapToInt(
                      arm ->
                          random
                              .ints(0, arm.getValue().length)
                              .distinct()
                              .limit(arm.getKey().equals("none") ? 200 : 15)
                              .map(i -> arm.getValue()[i]))
                  .sorted()
                  .toArray();
          return new Case(
              Learner.of(
                  Experiments.none().withTable(tunnel.select(rows), "target", List.of("none"))),
              wiring,
              Settings.defaults());
        });
    run(
        "Light tunnel, all rows",
        random ->
            new Case(
                Learner.of(Experiments.none().withTable(tunnel, "target", List.of("none"))),
                wiring,
                seeded(random)));
    run(
        "Light tunnel without its lights",
        random ->
            new Case(
                RealStudies.study(RealStudies.withoutLights(tunnel), "none"),
                wiring,
                seeded(random)));
    run(
        "inspre-10",
        random ->
            new Case(
                RealStudies.study(table("inspre-10/study.txt"), "control"),
                GraphFile.read(DATA.resolve("inspre-10/truth.txt")),
                seeded(random)));
    Learner sachs =
        Learner.of(table("sachs/data.txt"))
            .with(
                Experiments.none()
                    .withTable(table("sachs/experiments.txt"), "condition", List.of()));
    CausalGraph pathway = GraphFile.read(DATA.resolve("sachs/reconstructed.txt"));
    UnaryOperator<Settings> drugs =
        settings ->
            SettingArguments.apply(
                settings.with(Setting.TRANSFORM, "log"),
                Setting.TARGET_MAP,
                DATA.resolve("sachs/targets.txt").toString(),
                new ArrayList<>());
    run("Sachs", random -> new Case(sachs, pathway, drugs.apply(seeded(random))));
  }

  private static Settings seeded(Random random) {
    return Settings.defaults().with(Setting.SEED, random.nextInt(1000));
  }

  private static DataTable table(String file) {
    return RealStudies.table(DATA.resolve(file));
  }

  private static Case dosedAtRandom(double discrete, DoubleUnaryOperator shape, Random random) {
    Truth truth = Truth.random(30, 45, discrete, shape, random);
    return new Case(dosed(truth, 300, 20, 0, random).learner(), truth);
  }

  /** Returns untreated rows, and doses of 15 random targets. */
  static Screen dosed(Truth truth, int untreated, int each, double drift, Random random) {
    Screen screen = new Screen(truth, random).drifting(drift).observe(untreated);
    truth.some(15, random).forEach(target -> screen.dose(each, target));
    return screen;
  }

  /**
   * Returns 200 controls, and 30 rows for each of 15 random targets, which are lowered by 2 SDs. A
   * side effect is of 1 SD.
   */
  private static Screen treated(Truth truth, int sideEffects, double drift, Random random) {
    Screen screen = new Screen(truth, random).drifting(drift).observe(200);
    for (String target : truth.some(15, random)) {
      Map<String, Double> shifts = new HashMap<>();
      truth
          .some(sideEffects, random)
          .forEach(other -> shifts.put(other, random.nextBoolean() ? 1.0 : -1.0));
      shifts.put(target, -2.0);
      screen.treat(target, 30, shifts);
    }
    return screen;
  }

  private void run(String name, Function<Random, Case> study) {
    run(name, name, study);
  }

  private void run(String name, String stream, Function<Random, Case> study) {
    if (!chosen.matcher(name).find()) {
      return;
    }
    List<EdgeCounts> counts = new ArrayList<>();
    Map<String, Integer> warned = new TreeMap<>();
    for (int seed = 0; seed < repeats; seed++) {
      Case drawn = study.apply(new Random(Seeds.stream(seed, stream).nextLong()));
      LearnedGraph result =
          drawn.learner().learn(drawn.settings().with(Setting.CURVES, curves), Progress.NONE);
      counts.add(EdgeCounts.of(result.graph(), drawn.truth()));
      if (!result.hiddenCauses().isEmpty()) {
        warned.merge("(with hidden causes)", 1, Integer::sum);
        warned.merge("(causes)", result.hiddenCauses().size(), Integer::sum);
      }
      result.warnings().stream()
          .map(Warning::code)
          .distinct()
          .forEach(code -> warned.merge(code, 1, Integer::sum));
      for (LearnedEdge edge : result.edges()) {
        tally(
            edge.forward(),
            drawn.truth().parents(edge.likelier().to()).contains(edge.likelier().from()));
        tally(
            edge.backward(),
            drawn.truth().parents(edge.likelier().from()).contains(edge.likelier().to()));
      }
    }
    System.out.println("| " + name + " | " + EdgeCounts.mean(counts) + " | " + warned + " |");
  }

  private void tally(double stated, boolean holds) {
    for (int band = 0; band < calibration.length; band++) {
      if (stated >= BANDS[band] && stated < BANDS[band + 1]) {
        calibration[band][0]++;
        calibration[band][1] += stated;
        calibration[band][2] += holds ? 1 : 0;
      }
    }
  }

  private void printCalibration() {
    if (calibration[0][0] == 0) {
      return;
    }
    System.out.println("\n| Stated from | Arrows | Mean stated | True |\n|---|---|---|---|");
    for (int band = 0; band < calibration.length; band++) {
      double[] sums = calibration[band];
      System.out.println(
          Timing.format(
              "| %.2f | %.0f | %.3f | %.3f |",
              BANDS[band], sums[0], sums[1] / sums[0], sums[2] / sums[0]));
    }
    System.out.println();
    Arrays.stream(calibration).forEach(sums -> Arrays.fill(sums, 0));
  }

  /** Doses and treatments take turns. */
  private void hidden(Truth ecoli) {
    for (HiddenStudies kind : HiddenStudies.values()) {
      AtomicInteger turn = new AtomicInteger();
      run(
          "ecoli70 with " + Words.id(kind),
          random ->
              new Case(
                  kind.screen(ecoli, turn.getAndIncrement() % 2 == 0, random)
                      .learner(kind.hidden()),
                  ecoli.dag(),
                  Settings.defaults()));
    }
  }
}
