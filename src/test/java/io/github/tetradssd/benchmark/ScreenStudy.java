package io.github.tetradssd.benchmark;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.LoopedScreen;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Measures how often shown responses and arrows are true, in screens that break the model, and
 * prints the tables of docs/results.md.
 */
public final class ScreenStudy {
  private static final Path DATA = Fixtures.outside("data");
  private static final Settings ALONE = Settings.defaults().with(Setting.TRUST, "experiments");

  private ScreenStudy() {}

  /** Takes the number of studies of each kind. */
  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    System.out.println(
        "| Screen | Responses shown | True | Arrows | Direct | Causes | Rival's arrows | Direct |\n"
            + "|---|---|---|---|---|---|---|---|");
    simulated("No loops", repeats, random -> screen(0, 0, 0, random));
    simulated("Six loops", repeats, random -> screen(6, 0, 0, random));
    simulated(
        "A fifth of the guides have a side effect", repeats, random -> screen(0, 0.2, 0, random));
    simulated("A third of the guides are dead", repeats, random -> screen(0, 0, 0.33, random));
    simulated("All three", repeats, random -> screen(6, 0.2, 0.33, random));
    simulated(
        "One row for each of 100 genes, 11 controls",
        repeats,
        random -> {
          LoopedScreen screen = new LoopedScreen(100, 5, random).add("control", "", 11, Map.of());
          IntStream.range(0, 100)
              .forEach(gene -> screen.add(LoopedScreen.name(gene), "", 1, Map.of(gene, -8.0)));
          return screen;
        });
    real(repeats);
  }

  /** Lowers each of 30 genes by 2 SDs, with three guides of 40 cells. */
  private static LoopedScreen screen(int loops, double stray, double dead, Random random) {
    LoopedScreen screen = new LoopedScreen(30, loops, random);
    IntStream.range(0, 10).forEach(guide -> screen.add("control", "NT" + guide, 50, Map.of()));
    for (int guide = 0; guide < 90; guide++) {
      Map<Integer, Double> pushes =
          new HashMap<>(
              random.nextDouble() < stray
                  ? Map.of(random.nextInt(30), random.nextBoolean() ? 1.5 : -1.5)
                  : Map.of());
      pushes.put(guide / 3, random.nextDouble() < dead ? 0 : -2.0);
      screen.add(LoopedScreen.name(guide / 3), "g" + guide, 40, pushes);
    }
    return screen;
  }

  /** The rival draws an arrow for each response that passes 4 standard errors. */
  private static void simulated(String name, int repeats, Function<Random, LoopedScreen> draw) {
    double[] sums = new double[7];
    for (int seed = 0; seed < repeats; seed++) {
      LoopedScreen screen = draw.apply(new Random(seed));
      LearnedGraph result = screen.learner().learn(ALONE, Progress.NONE);
      List<Arrow> shown =
          result.responses(0.95).stream()
              .map(each -> new Arrow(each.target(), each.variable()))
              .toList();
      List<Arrow> arrows =
          Stream.concat(
                  result.graph().arrows().stream(),
                  result.graph().undirected().stream()
                      .flatMap(
                          loop ->
                              Stream.of(
                                  new Arrow(loop.a(), loop.b()), new Arrow(loop.b(), loop.a()))))
              .toList();
      List<Arrow> rival =
          result.responses(0).stream()
              .filter(each -> Math.abs(each.change()) > 4 * each.standardError())
              .map(each -> new Arrow(each.target(), each.variable()))
              .toList();
      ToLongFunction<List<Arrow>> direct =
          some -> some.stream().filter(arrow -> screen.isArrow(arrow.from(), arrow.to())).count();
      ToLongFunction<List<Arrow>> causes =
          some -> some.stream().filter(arrow -> screen.isCause(arrow.from(), arrow.to())).count();
      sums =
          MathArrays.ebeAdd(
              sums,
              new double[] {
                shown.size(),
                causes.applyAsLong(shown),
                arrows.size(),
                direct.applyAsLong(arrows),
                causes.applyAsLong(arrows),
                rival.size(),
                direct.applyAsLong(rival)
              });
    }
    System.out.println(
        Timing.format(
            "| %s | %.1f | %.3f | %.1f | %.3f | %.3f | %.1f | %.3f |",
            name,
            sums[0] / repeats,
            sums[1] / sums[0],
            sums[2] / repeats,
            sums[3] / sums[2],
            sums[4] / sums[2],
            sums[5] / repeats,
            sums[6] / sums[5]));
  }

  private static void real(int repeats) {
    DataTable rpe1 = RealStudies.table(DATA.resolve("rpe1/screen.txt"));
    for (String trust : List.of("auto", "model")) {
      int arrows = 0;
      long responding = 0;
      for (int seed = 0; seed < repeats; seed++) {
        List<DataTable> halves =
            RealStudies.split(rpe1, (label, rows) -> rows / 2, new Random(seed));
        List<Arrow> found =
            RealStudies.study(halves.get(0), "non-targeting")
                .learn(
                    Settings.defaults().with(Setting.TRUST, trust).with(Setting.DRAWS, 400),
                    Progress.NONE)
                .graph()
                .arrows();
        arrows += found.size();
        responding +=
            found.stream()
                .filter(arrow -> RealStudies.responds(halves.get(1), "non-targeting", arrow))
                .count();
      }
      System.out.println(
          "RPE1 with --trust "
              + trust
              + ": "
              + responding
              + " of "
              + arrows
              + " arrows respond in the other half.");
    }
  }
}
