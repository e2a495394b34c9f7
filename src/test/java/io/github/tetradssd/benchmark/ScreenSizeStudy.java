package io.github.tetradssd.benchmark;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.learning.ObservedResponse;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ScreenSize;
import io.github.tetradssd.response.Drift;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.StudyLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sizes screens from pilots, fills them with further rows, and prints the table of docs/results.md.
 */
public final class ScreenSizeStudy {
  private static final Path DATA = Fixtures.outside("data");

  private ScreenSizeStudy() {}

  /** Takes the number of pilots of each kind. */
  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    DataTable papalexi = RealStudies.table(DATA.resolve("papalexi/counts.txt"));
    DataTable tunnel = RealStudies.table(DATA.resolve("light-tunnel-20/study.txt"));
    DataTable rpe1 = RealStudies.table(DATA.resolve("rpe1/screen.txt"));
    System.out.println(
        "| Rows | Pilot | Response | Answered | For each target | Promised | Real responses shown |"
            + " Planted ones shown |\n"
            + "|---|---|---|---|---|---|---|---|");
    real("papalexi", papalexi, "non-targeting", 30, seeing(0.5), repeats);
    real("papalexi", papalexi, "non-targeting", 30, seeing(0.35), repeats);
    real("Light tunnel", tunnel, "none", 10, seeing(1), repeats);
    real("Light tunnel", tunnel, "none", 10, seeing(0.5), repeats);
    real("rpe1", rpe1, "non-targeting", 15, seeing(0.6), repeats);
    real(
        "rpe1 with --drift 0.3",
        rpe1,
        "non-targeting",
        15,
        seeing(2).with(Setting.DRIFT, 0.3),
        repeats);
    for (int variables : new int[] {20, 500}) {
      Map<String, Summary> all = new HashMap<>();
      IntStream.range(0, repeats).forEach(seed -> sparse(variables, new Random(seed), all));
      print("Simulated, " + variables + " variables", 0, 0.5, all);
    }
  }

  /**
   * The pilot has so many rows for each target, and shared controls by the square-root rule. Only
   * the targets with enough further rows are screened.
   */
  private static void real(
      String name, DataTable rows, String control, int each, Settings given, int repeats) {
    double effect = given.smallestEffect();
    Map<String, Summary> all = new HashMap<>();
    Settings settings = given.with(Setting.TRUST, "experiments");
    LearnedGraph whole = RealStudies.study(rows, control).learn(settings, Progress.NONE);
    List<ObservedResponse> truth =
        whole.responses(0.95).stream()
            .filter(response -> Math.abs(response.change()) >= effect)
            .toList();
    int controls = (int) (each * Math.sqrt(rows.targets("target").rowsByLabel().size() - 1));
    for (int seed = 0; seed < repeats; seed++) {
      Random random = new Random(seed);
      List<DataTable> parts =
          RealStudies.split(
              rows, (label, count) -> label.equals(control) ? controls : each, random);
      Proposal proposal =
          Proposal.of(RealStudies.study(parts.get(0), control), settings, Progress.NONE);
      record(all, "answered", proposal.totalSamples() > 0 ? 1 : 0);
      if (proposal.totalSamples() > 0) {
        Map<String, Integer> wanted = new HashMap<>();
        proposal
            .experiments()
            .forEach(
                own ->
                    wanted.put(own.targets().isEmpty() ? control : own.targets().get(0), own.n()));
        DataTable more =
            RealStudies.split(parts.get(1), (label, count) -> wanted.getOrDefault(label, 0), random)
                .get(0);
        Map<String, int[]> got = more.targets("target").rowsByLabel();
        Predicate<String> filled =
            label -> got.getOrDefault(label, new int[0]).length == wanted.getOrDefault(label, 0);
        LearnedGraph result =
            Learner.of(
                    Experiments.none()
                        .withTable(parts.get(0), "target", List.of(control))
                        .withTable(more, "target", List.of(control)))
                .learn(settings, Progress.NONE);
        Set<Arrow> shown = shown(result);
        record(all, "each", proposal.screen().orElseThrow().size().perTarget());
        record(all, "promised", proposal.screen().orElseThrow().size().detected());
        truth.stream()
            .filter(response -> filled.test(response.treatment()))
            .forEach(
                response ->
                    record(
                        all,
                        "real",
                        shown.contains(new Arrow(response.treatment(), response.variable()))
                            ? 1
                            : 0));
        plant(result, whole, filled, effect, random)
            .forEach(found -> record(all, "planted", found ? 1 : 0));
      }
    }
    print(name, each, effect, all);
  }

  /**
   * Controls alone are the pilot, and each of ten targets moves one other variable by just the
   * smallest response.
   */
  private static void sparse(int variables, Random random, Map<String, Summary> all) {
    Truth truth = Truth.random(variables, 0, 0, x -> x, random);
    List<String> names = truth.dag().variables();
    Settings settings =
        Settings.defaults()
            .with(Setting.TRUST, "experiments")
            .with(Setting.TARGETS, names.subList(0, 10));
    ScreenSize size =
        Proposal.of(new Screen(truth, random).observe(30).learner(), settings, Progress.NONE)
            .screen()
            .orElseThrow()
            .size();
    Screen screen = new Screen(truth, random).observe(size.controls());
    IntStream.range(0, 10)
        .forEach(
            i ->
                screen.treat(
                    names.get(i),
                    size.perTarget(),
                    Map.of(names.get(i), -2.0, names.get(i + 10), 0.5)));
    Set<Arrow> shown = shown(screen.learner().learn(settings, Progress.NONE));
    record(all, "answered", 1);
    record(all, "each", size.perTarget());
    record(all, "promised", size.detected());
    IntStream.range(0, 10)
        .forEach(
            i ->
                record(
                    all,
                    "planted",
                    shown.contains(new Arrow(names.get(i), names.get(i + 10))) ? 1 : 0));
  }

  private static Set<Arrow> shown(LearnedGraph result) {
    return result.responses(0.95).stream()
        .map(each -> new Arrow(each.treatment(), each.variable()))
        .collect(Collectors.toSet());
  }

  private static void record(Map<String, Summary> all, String measure, double value) {
    all.merge(measure, new Summary(1, value, 0), Summary::plus);
  }

  private static void print(String name, int pilot, double effect, Map<String, Summary> all) {
    System.out.println(
        "| "
            + name
            + " | "
            + pilot
            + " | "
            + effect
            + Stream.of("answered", "each", "promised", "real", "planted")
                .map(
                    measure ->
                        all.containsKey(measure)
                            ? Timing.format(
                                " | %.2f (%d)", all.get(measure).mean(), all.get(measure).n())
                            : " | -")
                .collect(Collectors.joining())
            + " |");
  }

  /**
   * For each filled target, it picks a variable that all the rows show no response in, and adds the
   * smallest response to its analysed values in that arm. Returns whether each was shown.
   */
  private static List<Boolean> plant(
      LearnedGraph result,
      LearnedGraph whole,
      Predicate<String> filled,
      double effect,
      Random random) {
    Responses table = result.measured().responses();
    StudyLayout study = table.study();
    Set<Arrow> quiet =
        whole.responses(0).stream()
            .filter(each -> each.probability() < 0.5)
            .map(each -> new Arrow(each.treatment(), each.variable()))
            .collect(Collectors.toSet());
    Map<Integer, Integer> chosen = new TreeMap<>();
    table
        .experiments()
        .filter(i -> filled.test(table.contrasts().get(i).label()))
        .forEach(
            i ->
                random
                    .ints(50, 0, study.measured().size())
                    .filter(
                        variable ->
                            quiet.contains(
                                new Arrow(table.contrasts().get(i).label(), study.name(variable))))
                    .findFirst()
                    .ifPresent(variable -> chosen.put(i, variable)));
    StudyLayout changed =
        new StudyLayout() {
          @Override
          public List<Variable> variables() {
            return study.variables();
          }

          @Override
          public List<Treatment> treatments() {
            return study.treatments();
          }

          @Override
          public List<? extends ArmLayout> arms() {
            return study.arms();
          }

          @Override
          public double[] values(int variable) {
            double[] values = study.values(variable);
            chosen.forEach(
                (contrast, own) -> {
                  for (int arm :
                      own == variable ? table.contrasts().get(contrast).arms() : new int[0]) {
                    int start = study.arms().stream().limit(arm).mapToInt(ArmLayout::rows).sum();
                    IntStream.range(start, start + study.arms().get(arm).rows())
                        .forEach(
                            row ->
                                values[row] +=
                                    (contrast % 2 == 0 ? effect : -effect)
                                        * table.of(contrast, variable).unit());
                  }
                });
            return values;
          }
        };
    Responses after =
        new Responses(
            changed,
            Drift.given(result.settings().drift()),
            table.gamma(),
            new ArrayList<>(),
            Progress.NONE);
    return chosen.entrySet().stream()
        .map(each -> after.of(each.getKey(), each.getValue()).isShown())
        .toList();
  }

  private static Settings seeing(double effect) {
    return Settings.defaults().with(Setting.SMALLEST_EFFECT, effect);
  }
}
