package io.github.tetradssd.benchmark;

import edu.cmu.tetrad.data.CovarianceMatrix;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DataUtils;
import edu.cmu.tetrad.graph.GraphUtils;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.search.Fges;
import edu.cmu.tetrad.search.Ida;
import edu.cmu.tetrad.search.score.SemBicScore;
import io.github.tetradssd.CurvedStudies;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.HiddenStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.learning.outcome.OutcomeEffect;
import io.github.tetradssd.learning.outcome.OutcomeWorlds;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Lever;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.tetrad.Adapters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tests the first lever of many outcomes beside two rivals, and prints the tables of
 * docs/results.md.
 */
public final class OutcomeStudy {
  private static final Path DATA = Fixtures.outside("data");

  /** Each experiment is run this often in its true model. */
  private static final int RUNS = 20;

  private final Map<String, Summary> measures = new LinkedHashMap<>();

  private OutcomeStudy() {}

  /** Takes the number of outcomes of each kind, and a pattern for the names of the kinds to run. */
  public static void main(String[] arguments) throws IOException {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
    Pattern chosen = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    Truth ecoli = new GaussianNet(DATA.resolve("networks/ecoli70.json")).truth();
    Map<String, BiConsumer<OutcomeStudy, Random>> kinds = new LinkedHashMap<>();
    kinds.put("ecoli70", (study, random) -> study.simulated(ecoli, Settings.defaults(), random));
    kinds.put(
        "Random linear",
        (study, random) -> study.simulated(Truth.linear(25, random), Settings.defaults(), random));
    kinds.put(
        "Random linear, treatments",
        (study, random) ->
            study.simulated(
                Truth.linear(25, random), Settings.defaults().with(Setting.SHIFT, -2), random));
    kinds.put(
        "Saturating",
        (study, random) ->
            study.simulated(CurvedStudies.SATURATING.truth(random), Settings.defaults(), random));
    kinds.put(
        "ecoli70, two hubs hidden",
        (study, random) ->
            study.simulated(ecoli, Settings.defaults(), random, HiddenStudies.HUBS.hidden()));
    kinds.put("Light tunnel", OutcomeStudy::lightTunnel);
    kinds.forEach(
        (name, once) -> {
          OutcomeStudy study = new OutcomeStudy();
          for (int seed = 0; seed < repeats && chosen.matcher(name).find(); seed++) {
            once.accept(study, new Random(Seeds.stream(seed, name).nextLong()));
          }
          study.measures.forEach(
              (measure, all) ->
                  System.out.println(
                      Timing.format(
                          "| %s | %s | %.3f | %.3f | %d |",
                          name, measure, all.mean(), Math.sqrt(all.squares()) / all.n(), all.n())));
        });
    if (chosen.matcher("Riboflavin").find()) {
      seeds();
    }
  }

  private void record(String measure, double value) {
    measures.merge(measure, new Summary(1, value, 0), Summary::plus);
  }

  /**
   * The outcome is any variable, with or without causes. One with no lever counts as a failure that
   * was promised.
   */
  private void simulated(Truth truth, Settings settings, Random random, String... hidden) {
    DataTable table = new Screen(truth, random).observe(300).table(hidden);
    DataTable rows = table.only(table.variables().stream().skip(1).toList());
    String outcome = rows.variables().get(random.nextInt(rows.variables().size()));
    long start = System.nanoTime();
    Learner.of(rows).learn(Settings.defaults(), Progress.NONE);
    long learned = System.nanoTime();
    Proposal proposal =
        Proposal.of(Learner.of(rows), settings.with(Setting.OUTCOME, outcome), Progress.NONE);
    record("seconds of learn", (learned - start) / 1e9);
    record("seconds with the outcome", (System.nanoTime() - learned) / 1e9);
    Optional<Lever> first = causes(proposal, rows, truth.dag());
    record("promised", first.map(Lever::success).orElse(0.0));
    record(
        "achieved",
        first
            .map(
                lever ->
                    success(
                        () -> new Screen(truth, random).run(proposal),
                        lever.variable(),
                        outcome,
                        truth,
                        settings))
            .orElse(0.0));
    int n = first.map(Lever::n).orElse(50);
    rivals(rows, outcome)
        .forEach(
            (rival, target) ->
                record(
                    rival + ": achieved",
                    success(
                        () ->
                            settings.isGiven(Setting.SHIFT)
                                ? new Screen(truth, random)
                                    .observe(n / 2)
                                    .treat(target, n / 2, Map.of(target, -2.0))
                                : new Screen(truth, random).dose(n, target),
                        target,
                        outcome,
                        truth,
                        settings)));
    for (OutcomeEffect effect : proposal.today().outcome().orElseThrow().effects()) {
      if (effect.cause() > 0.5 && Truth.causes(truth.dag(), effect.variable(), outcome)) {
        double real = truth.effect(effect.variable(), outcome);
        record("90% intervals that cover", effect.low() <= real && real <= effect.high() ? 1 : 0);
      }
    }
  }

  private static String withCauses(CausalGraph truth, List<String> variables, Random random) {
    List<String> effects =
        variables.stream()
            .filter(name -> variables.stream().anyMatch(other -> Truth.causes(truth, other, name)))
            .toList();
    return effects.get(random.nextInt(effects.size()));
  }

  /**
   * Records whether the first lever and the rivals' first choices are causes, and returns that
   * lever.
   */
  private Optional<Lever> causes(Proposal proposal, DataTable rows, CausalGraph truth) {
    String outcome = proposal.today().outcome().orElseThrow().variable();
    Optional<Lever> first = proposal.levers().orElseThrow().proposed().stream().findFirst();
    record(
        "share with further fits",
        proposal
                .today()
                .outcome()
                .orElseThrow()
                .evidence()
                .worlds()
                .filter(own -> own.chances().fits().size() > 1)
                .isPresent()
            ? 1
            : 0);
    record(
        "fits",
        proposal
            .today()
            .outcome()
            .orElseThrow()
            .evidence()
            .worlds()
            .map(own -> own.chances().fits().size())
            .orElse(0));
    record("stated chance of a cause", first.map(Lever::cause).orElse(0.0));
    record(
        "is a cause",
        first.filter(lever -> Truth.causes(truth, lever.variable(), outcome)).isPresent() ? 1 : 0);
    rivals(rows, outcome)
        .forEach(
            (rival, target) ->
                record(rival + ": is a cause", Truth.causes(truth, target, outcome) ? 1 : 0));
    return first;
  }

  /**
   * Returns the share of experiments that show a true cause decisively, as learn reads their rows.
   */
  private static double success(
      Supplier<Screen> experiment, String target, String outcome, Truth truth, Settings settings) {
    if (!Truth.causes(truth.dag(), target, outcome)) {
      return 0;
    }
    Settings reading =
        Settings.defaults()
            .with(Setting.OUTCOME, outcome)
            .with(Setting.TRUST, "experiments")
            .with(Setting.TRANSFORM, "none");
    String[] others =
        truth.dag().variables().stream()
            .filter(name -> !name.equals(target) && !name.equals(outcome))
            .toArray(String[]::new);
    return Stream.generate(experiment)
        .limit(RUNS)
        .map(
            screen ->
                screen
                    .learner(others)
                    .learn(reading, Progress.NONE)
                    .outcome()
                    .orElseThrow()
                    .evidence()
                    .tested()
                    .get(target))
        .mapToDouble(
            tested -> tested != null && tested.logBayesFactor() >= Math.log(settings.k()) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** Returns the first choice of each rival. Ida follows FGES on standardised data. */
  private static Map<String, String> rivals(DataTable rows, String outcome) {
    DataSet data = DataUtils.standardizeData(Adapters.toTetrad(rows));
    Node own = data.getVariable(outcome);
    List<Node> others = data.getVariables().stream().filter(node -> node != own).toList();
    SemBicScore score = new SemBicScore(new CovarianceMatrix(data));
    score.setPenaltyDiscount(2);
    Map<Node, Double> effects =
        new Ida(
                data,
                GraphUtils.replaceNodes(new Fges(score).search(), data.getVariables()),
                new ArrayList<>(others))
            .calculateMinimumEffectsOnY(own);
    return new TreeMap<>(
        Map.of(
            "Ida",
                Collections.max(
                        others,
                        Comparator.comparingDouble(
                            node -> Math.abs(effects.getOrDefault(node, 0.0))))
                    .getName(),
            "Most correlated", mostCorrelated(rows, outcome).get(0)));
  }

  private static List<String> mostCorrelated(DataTable rows, String outcome) {
    Map<String, Double> strengths = new TreeMap<>();
    rows.variables().stream()
        .filter(name -> !name.equals(outcome))
        .forEach(
            name ->
                strengths.put(
                    name,
                    Math.abs(rows.moments(List.of(name, outcome), List.of()).correlation(0, 1))));
    return strengths.keySet().stream()
        .sorted(Comparator.comparingDouble(name -> -strengths.get(name)))
        .toList();
  }

  private void lightTunnel(Random random) {
    DataTable all = RealStudies.table(DATA.resolve("light-tunnel-20/study.txt"));
    CausalGraph wiring = GraphFile.read(DATA.resolve("light-tunnel-20/truth.txt"));
    DataTable rows =
        RealStudies.split(all, (label, size) -> label.equals("none") ? 200 : 0, random)
            .get(0)
            .only(wiring.variables());
    String outcome = withCauses(wiring, wiring.variables(), random);
    causes(
        Proposal.of(
            Learner.of(rows), Settings.defaults().with(Setting.OUTCOME, outcome), Progress.NONE),
        rows,
        wiring);
  }

  /**
   * Prints how far the chances of the yield's causes differ between seeds, among its 60 closest
   * correlates.
   */
  private static void seeds() {
    DataTable all = RealStudies.table(DATA.resolve("riboflavin/data.txt"));
    String outcome = "q_RIBFLV";
    Learner study =
        Learner.of(
            all.only(
                Stream.concat(mostCorrelated(all, outcome).stream().limit(60), Stream.of(outcome))
                    .toList()));
    Map<String, DoubleSummaryStatistics> chances = new TreeMap<>();
    for (int seed = 1; seed <= 5; seed++) {
      LearnedGraph result =
          study.learn(
              Settings.defaults().with(Setting.OUTCOME, outcome).with(Setting.SEED, seed),
              Progress.NONE);
      OutcomeWorlds worlds = result.outcome().orElseThrow().evidence().worlds().orElseThrow();
      List<String> names = result.graph().variables();
      names.forEach(
          name ->
              chances
                  .computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                  .accept(worlds.chances().of(names.indexOf(name))));
      System.out.println(
          Timing.format(
              "| Riboflavin | seed %d | %d hidden causes | warned: %s | %s |",
              seed,
              result.hiddenCauses().size(),
              result.warnings().stream()
                  .anyMatch(
                      each ->
                          WarningCode.CHAINS_DISAGREE.marks(each)
                              && each.message().contains("causes of")),
              Report.of(result).answer()));
    }
    System.out.println(
        Timing.format(
            "| Riboflavin | largest difference between five seeds | %.3f |",
            chances.values().stream()
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow()));
  }
}
