package io.github.tetradssd.benchmark;

import static io.github.tetradssd.benchmark.Timing.WORK;
import static io.github.tetradssd.benchmark.Timing.absolute;
import static io.github.tetradssd.benchmark.Timing.format;
import static io.github.tetradssd.benchmark.Timing.relative;
import static io.github.tetradssd.benchmark.Timing.row;
import static io.github.tetradssd.benchmark.Timing.seconds;
import static io.github.tetradssd.benchmark.Timing.study;

import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.graph.GraphText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the built jar against the speed goals, and prints the table of docs/performance.md. */
public final class Benchmarks {
  private static final Path RIBOFLAVIN = Path.of("../shared/data/riboflavin");
  private static final Path CHORDAL = Path.of("../shared/reference/chordal");

  private Benchmarks() {}

  /** Runs every benchmark. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    System.out.printf(
        "%d cores, Java %s%n%n| Work | Time | Goal | Met |%n|---|---|---|---|%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version());
    oneEdge();
    if (!Files.isDirectory(RIBOFLAVIN)) {
      System.err.println("The other benchmarks need the data in ../shared.");
      return;
    }
    Files.createDirectories(WORK);
    double edge = seconds("-Xmx256m", "edge", "--correlation", 0.3, "--observations", 100);
    row("`edge`", format("%.2f s", edge), "", true);
    riboflavin(edge);
    DiscreteCases.run(edge);
    chordal();
    LargeCases.run(RIBOFLAVIN, CHORDAL.resolve("thickening-1024.txt"));
  }

  private static void oneEdge() throws RunnerException {
    Result<?> slow = jmh("algorithmOne");
    Result<?> exact = jmh("exact");
    double ratio = slow.getScore() / exact.getScore();
    row(
        "One edge's n* by Algorithm 1, 10,000 draws",
        format("%.0f ± %.0f ms", slow.getScore(), slow.getScoreError()),
        "",
        true);
    row(
        "The same, exactly",
        format("%.3f ± %.3f ms, %.0f times faster", exact.getScore(), exact.getScoreError(), ratio),
        "300 times",
        ratio >= 300);
    double informed = jmh("informed").getScore();
    row(
        "The same, with informed evidence",
        format("%.3f ms, %.1f times as long", informed, informed / exact.getScore()),
        "5 times",
        informed <= 5 * exact.getScore());
  }

  private static void riboflavin(double edge) throws IOException {
    double plan = onRiboflavin("plan");
    relative("`plan` on riboflavin, 256 MB heap", plan, edge, 6, "`edge`");
    copyRiboflavin(10);
    relative(
        "`plan` on ten copies of riboflavin",
        study("-Xmx1g", "plan", WORK.resolve("copies.txt"), WORK.resolve("copies-graph.txt")),
        plan,
        10,
        "`plan`");
    List<String> names =
        GraphFile.read(RIBOFLAVIN.resolve("graph.txt")).undirected().stream()
            .flatMap(link -> Stream.of(link.a(), link.b()))
            .distinct()
            .toList();
    String everyTenth =
        IntStream.range(0, names.size() / 10)
            .mapToObj(i -> names.get(10 * i))
            .collect(Collectors.joining(","));
    Path knowledge =
        Files.writeString(
            WORK.resolve("knowledge.txt"),
            "/knowledge\naddtemporal\n1 "
                + everyTenth.replace(',', ' ')
                + "\n2 "
                + IntStream.range(0, names.size())
                    .filter(i -> i % 10 == 1)
                    .mapToObj(names::get)
                    .collect(Collectors.joining(" ")));
    Random random = new Random(1);
    Path costs =
        Files.write(
            WORK.resolve("costs.csv"),
            names.stream()
                .map(name -> name + "," + random.nextInt(500) + "," + random.nextInt(1, 10))
                .toList());
    option("`--knowledge`", plan, "--knowledge", knowledge);
    option("`--cannot-intervene`", plan, "--cannot-intervene", everyTenth);
    option("`--objective least-cost --costs`", plan, "--objective", "least-cost", "--costs", costs);
    option("`--budget 20000`", plan, "--budget", 20_000);
    option("`--budget 100000 --costs`", plan, "--budget", 100_000, "--costs", costs);
    option("`--sizes 100`", plan, "--sizes", 100);
    option(
        "with informed evidence and shared controls",
        plan,
        "--evidence",
        "informed",
        "--shift",
        2,
        "--controls",
        "shared");
    relative(
        "`plan --verify all` on riboflavin, 512 MB",
        study(
            "-Xmx512m",
            "plan",
            RIBOFLAVIN.resolve("data.txt"),
            RIBOFLAVIN.resolve("graph.txt"),
            "--verify",
            "all"),
        plan,
        5,
        "`plan`");
    relative("`simulate` on riboflavin, 2,000 runs", onRiboflavin("simulate"), plan, 10, "`plan`");
  }

  private static void chordal() throws IOException {
    try (Stream<Path> files = Files.list(CHORDAL)) {
      for (Path graph : files.filter(f -> f.toString().endsWith(".txt")).sorted().toList()) {
        String name = graph.getFileName().toString().replace(".txt", "");
        absolute("`count` on " + name, seconds("-Xmx1g", "count", "--graph", graph), 3);
      }
    }
    Path data =
        LargeCases.simulate(
            "thickening-32", GraphFile.read(CHORDAL.resolve("thickening-32.txt")), 2000);
    absolute(
        "`plan` on thickening-32",
        study("-Xmx2g", "plan", data, CHORDAL.resolve("thickening-32.txt")),
        3);
  }

  /** Writes riboflavin's columns and graph several times side by side, under new names. */
  private static void copyRiboflavin(int copies) throws IOException {
    CausalGraph graph = GraphFile.read(RIBOFLAVIN.resolve("graph.txt"));
    CausalGraph.Builder all = CausalGraph.builder();
    List<String> lines = Files.readAllLines(RIBOFLAVIN.resolve("data.txt"));
    List<String> suffixes = IntStream.range(0, copies).mapToObj(i -> "_copy" + i).toList();
    for (String s : suffixes) {
      graph.variables().forEach(name -> all.variable(name + s));
      graph.undirected().forEach(link -> all.edge(link.a() + s, "---", link.b() + s));
      graph.bidirected().forEach(link -> all.edge(link.a() + s, "<->", link.b() + s));
      graph.arrows().forEach(arrow -> all.edge(arrow.from() + s, "-->", arrow.to() + s));
    }
    String header =
        suffixes.stream()
            .map(s -> lines.get(0).replace("\t", s + "\t") + s)
            .collect(Collectors.joining("\t"));
    Stream<String> rows = lines.stream().skip(1).map(l -> l + ("\t" + l).repeat(copies - 1));
    Files.write(WORK.resolve("copies.txt"), Stream.concat(Stream.of(header), rows).toList());
    Files.writeString(WORK.resolve("copies-graph.txt"), GraphText.write(all.build()));
  }

  private static void option(String name, double plan, Object... options) {
    relative("`plan` " + name + " on riboflavin", onRiboflavin("plan", options), plan, 3, "`plan`");
  }

  private static double onRiboflavin(String command, Object... options) {
    return study(
        "-Xmx256m",
        command,
        RIBOFLAVIN.resolve("data.txt"),
        RIBOFLAVIN.resolve("graph.txt"),
        options);
  }

  private static Result<?> jmh(String method) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("EdgeBenchmark\\." + method)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult();
  }
}
