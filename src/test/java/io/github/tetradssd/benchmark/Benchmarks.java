package io.github.tetradssd.benchmark;

import static io.github.tetradssd.benchmark.Timing.WORK;
import static io.github.tetradssd.benchmark.Timing.command;
import static io.github.tetradssd.benchmark.Timing.format;
import static io.github.tetradssd.benchmark.Timing.row;
import static io.github.tetradssd.benchmark.Timing.study;

import io.github.tetradssd.Fixtures;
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

/** Times the built jar, and prints the table of docs/performance.md. */
public final class Benchmarks {
  private static final Path RIBOFLAVIN = Fixtures.outside("data/riboflavin");
  private static final Path CHORDAL = Fixtures.outside("reference/chordal");

  private Benchmarks() {}

  /** Runs every benchmark. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    System.out.printf(
        "%d cores, Java %s%n%n| Work | Time | Heap |%n|---|---|---|%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version());
    command("`edge`", "256m", "edge", "--correlation", 0.3, "--observations", 100);
    if (!Files.isDirectory(RIBOFLAVIN)) {
      System.err.println("The other benchmarks need the data that docs/data.md lists.");
      return;
    }
    Files.createDirectories(WORK);
    riboflavin();
    DiscreteCases.run();
    chordal();
    LargeCases.run(CHORDAL.resolve("thickening-1024.txt"));
    oneEdge();
    AllRowsCases.run(RIBOFLAVIN.getParent());
    LargeScreen.main(new String[0]);
  }

  private static void oneEdge() throws RunnerException {
    row(
        "One edge's size by the paper's Algorithm 1, 10,000 draws",
        format("%.0f ms", jmh("algorithmOne").getScore()),
        "");
    row("The same, exactly", format("%.3f ms", jmh("exact").getScore()), "");
    row("The same, with informed evidence", format("%.3f ms", jmh("informed").getScore()), "");
  }

  private static void riboflavin() throws IOException {
    onRiboflavin("", "256m", "plan");
    copyRiboflavin(10);
    study(
        "`plan` on ten copies of riboflavin",
        "1g",
        "plan",
        WORK.resolve("copies.txt"),
        WORK.resolve("copies-graph.txt"));
    List<String> names =
        GraphFile.read(RIBOFLAVIN.resolve("graph.txt")).undirected().stream()
            .flatMap(link -> Stream.of(link.a(), link.b()))
            .distinct()
            .toList();
    Random random = new Random(1);
    Path costs =
        Files.write(
            WORK.resolve("costs.csv"),
            names.stream()
                .map(name -> name + "," + random.nextInt(500) + "," + random.nextInt(1, 10))
                .toList());
    onRiboflavin(
        ", least cost with costs", "256m", "plan", "--objective", "least-cost", "--costs", costs);
    onRiboflavin(", a budget with costs", "256m", "plan", "--budget", 100_000, "--costs", costs);
    onRiboflavin(
        ", informed with shared controls",
        "256m",
        "plan",
        "--evidence",
        "informed",
        "--shift",
        2,
        "--controls",
        "shared");
    onRiboflavin(", verifying all arrows", "512m", "plan", "--verify", "all");
    onRiboflavin("", "256m", "simulate");
  }

  private static void chordal() {
    for (String name : List.of("peo-256", "subtree-512", "thickening-1024")) {
      command("`count` on " + name, "1g", "count", "--graph", CHORDAL.resolve(name + ".txt"));
    }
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

  private static void onRiboflavin(String variant, String heap, String command, Object... options) {
    study(
        "`" + command + "` on riboflavin" + variant,
        heap,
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
