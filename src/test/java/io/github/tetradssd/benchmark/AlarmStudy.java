package io.github.tetradssd.benchmark;

import io.github.tetradssd.Draws;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.plan.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts the warnings that the checks on rows raise about sound experiments, and prints the table
 * of docs/results.md.
 */
public final class AlarmStudy {
  /** The warnings that would each be a false alarm here. */
  public static final List<String> ALARMS =
      List.of("outlier", "unequal-missing", "unused-column", "not-randomised");

  /** A sound experiment on b in the chain a, b, c, with a further effect d of b. */
  public enum Design {
    DOSES("Doses", false, 1),
    OFFSET_DOSES("Doses whose readings are all offset", false, 1),
    DOSES_IN_BATCHES("Doses in three batches", false, 3),
    TREATMENT("A treatment", true, 1),
    TREATMENT_IN_BATCHES("A treatment in three batches", true, 3),
    PAIRS("A treatment in pairs", true, 0);

    private final String words;
    private final boolean treats;
    private final int batches;

    Design(String words, boolean treats, int batches) {
      this.words = words;
      this.treats = treats;
      this.batches = batches;
    }
  }

  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final CausalGraph GRAPH = Graphs.parse("a --- b, b --- c, b --- d");

  private AlarmStudy() {}

  /** Prints the table. */
  public static void main(String[] arguments) {
    int draws = 2_000;
    System.out.println(
        "| Sound experiments | "
            + String.join(" | ", ALARMS.stream().map(code -> "`" + code + "`").toList())
            + " | Any |\n|---|---|---|---|---|---|");
    for (Design design : Design.values()) {
      Map<String, Integer> all = new HashMap<>();
      for (int n : new int[] {12, 60, 240}) {
        count(design, n, draws, new Random(n))
            .forEach((code, count) -> all.merge(code, count, Integer::sum));
      }
      row(design.words, all, 3 * draws);
    }
    Path tunnel = Fixtures.outside("data/light-tunnel");
    if (Files.isDirectory(tunnel)) {
      row("Real treatments of the light tunnel", lightTunnel(tunnel, draws / 2), 3 * draws);
    }
  }

  /**
   * Returns how many experiments raised each warning, and under "any" one at all. Each loses a
   * twentieth of its values at random, and has an unused column of labels that matters but was
   * assigned at random.
   */
  public static Map<String, Integer> count(Design design, int n, int draws, Random random) {
    Map<String, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < draws; draw++) {
      double slope = random.nextDouble(0.3, 1.2);
      double[][] observed =
          Stream.generate(() -> unit(slope, b -> b, random)).limit(300).toArray(double[][]::new);
      Study study = Study.of(GRAPH, columns(observed).build());
      tally(
          study,
          Experiments.none()
              .withTable(
                  experiment(design, n, slope, random),
                  "target",
                  design.treats ? List.of("ctrl") : List.of()),
          counts);
    }
    return counts;
  }

  private static DataTable experiment(Design design, int n, double slope, Random random) {
    int batches = design.batches == 0 ? n / 2 : design.batches;
    double[] offsets =
        DoubleStream.generate(random::nextGaussian)
            .map(z -> batches > 1 || design == Design.OFFSET_DOSES ? 2 * z : 0)
            .limit(batches)
            .toArray();
    double[][] rows = new double[n][];
    String[] hands =
        random.ints(n, 0, 2).mapToObj(hand -> hand == 0 ? "left" : "right").toArray(String[]::new);
    for (int row = 0; row < n; row++) {
      boolean treated = row % 2 == 0;
      double offset = offsets[row / 2 % batches];
      double[] values =
          unit(
              slope,
              b ->
                  !design.treats
                      ? Math.hypot(1, slope) * random.nextGaussian()
                      : treated ? b - 3 : b,
              random);
      values[2] += hands[row].equals("left") ? 0.5 : -0.5;
      rows[row] =
          Arrays.stream(values)
              .map(value -> random.nextInt(20) == 0 ? Double.NaN : value + offset)
              .toArray();
    }
    return columns(rows)
        .discrete(
            "target",
            IntStream.range(0, n)
                .mapToObj(row -> design.treats && row % 2 == 1 ? "ctrl" : "b")
                .toArray(String[]::new))
        .continuous("plate", IntStream.range(0, n).mapToDouble(row -> row / 2 % batches).toArray())
        .discrete("bench", hands)
        .build();
  }

  private static double[] unit(double slope, DoubleUnaryOperator done, Random random) {
    double a = random.nextGaussian();
    double b = done.applyAsDouble(slope * a + random.nextGaussian());
    return new double[] {
      a, b, slope * b + random.nextGaussian(), -slope * b + random.nextGaussian()
    };
  }

  private static DataTable.Builder columns(double[][] rows) {
    DataTable.Builder table = DataTable.builder();
    NAMES.forEach(
        name ->
            table.continuous(
                name, Stream.of(rows).mapToDouble(row -> row[NAMES.indexOf(name)]).toArray()));
    return table;
  }

  private static Map<String, Integer> lightTunnel(Path files, int draws) {
    Function<String, DataTable> read =
        name ->
            (DataTable)
                DataFile.read(files.resolve(name), DataFormat.DETECT, List.of(), new ArrayList<>());
    Study study = Study.of(GraphFile.read(files.resolve("graph.txt")), read.apply("data.txt"));
    DataTable controls = read.apply("controls.txt");
    Random random = new Random(1);
    Map<String, Integer> counts = new HashMap<>();
    for (String target : study.graph().variables()) {
      DataTable treated = read.apply("shift-" + target + ".txt");
      for (int draw = 0; draw < draws; draw++) {
        tally(
            study,
            Experiments.none()
                .with(target, Draws.rows(treated, 60, random))
                .withControls(Draws.rows(controls, 60, random)),
            counts);
      }
    }
    return counts;
  }

  private static void tally(Study study, Experiments experiments, Map<String, Integer> counts) {
    List<String> codes =
        study
            .orient(experiments, Draws.withoutNextRound(Settings.defaults(), study), Progress.NONE)
            .warnings()
            .stream()
            .map(Warning::code)
            .filter(ALARMS::contains)
            .distinct()
            .toList();
    codes.forEach(code -> counts.merge(code, 1, Integer::sum));
    counts.merge("any", codes.isEmpty() ? 0 : 1, Integer::sum);
  }

  private static void row(String words, Map<String, Integer> counts, int experiments) {
    System.out.println(
        "| "
            + words
            + " | "
            + Stream.concat(ALARMS.stream(), Stream.of("any"))
                .map(
                    code ->
                        Timing.format("%.1f", 1000.0 * counts.getOrDefault(code, 0) / experiments))
                .collect(Collectors.joining(" | "))
            + " |");
  }
}
