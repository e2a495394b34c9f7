package io.github.tetradssd.benchmark;

import static io.github.tetradssd.benchmark.Timing.WORK;
import static io.github.tetradssd.benchmark.Timing.alternately;
import static io.github.tetradssd.benchmark.Timing.format;
import static io.github.tetradssd.benchmark.Timing.relative;
import static io.github.tetradssd.benchmark.Timing.row;
import static io.github.tetradssd.benchmark.Timing.study;

import io.github.tetradssd.Models;
import io.github.tetradssd.Program;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.graph.GraphText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Inputs near the stated limits, some of them timed against the first release. */
final class LargeCases {
  private static final String RELEASE = "724e70c";

  private LargeCases() {}

  static void run(Path riboflavin, Path thickening) throws IOException {
    Path release = buildRelease();
    against(
        release,
        "riboflavin",
        riboflavin.resolve("data.txt"),
        riboflavin.resolve("graph.txt"),
        9,
        0.5);
    against(
        release,
        "thickening-1024",
        simulate("thickening-1024", GraphFile.read(thickening), 2000),
        thickening,
        3,
        0.25);
    CausalGraph clique =
        graph(60 * 60, i -> i / 60 < i % 60 ? new Link("c" + i / 60, "c" + i % 60) : null);
    against(
        release,
        "a clique of 60, 300 rows",
        simulate("clique", clique, 300),
        write("clique", clique),
        3,
        0.2);
    path();
    pairs();
    CausalGraph stars = graph(15 * 1999, i -> new Link("hub" + i / 1999, "leaf" + i));
    double time = study("-Xmx512m", "plan", simulate("stars", stars, 30), write("stars", stars));
    row("`plan` on 15 stars of 2,000, 30 rows", format("%.1f s", time), "fits in 512 MB", true);
  }

  /** Writes rows from a model of a graph. */
  static Path simulate(String name, CausalGraph graph, int rows) throws IOException {
    Random random = new Random(1);
    return Models.write(
        new Models(graph, random).columns(rows, "", random), WORK.resolve(name + ".txt"));
  }

  private static void path() throws IOException {
    CausalGraph path = graph(499, i -> new Link(format("p%04d", i), format("p%04d", i + 1)));
    Path data = simulate("path", path, 200);
    Path graph = write("path", path);
    Path rows =
        Models.write(
            new Models(path, new Random(1)).columns(300, "p0499", new Random(2)),
            WORK.resolve("path-experiment.txt"));
    relative(
        "`orient` on a path of 500, set at its end",
        study("-Xmx1g", "orient", data, graph, "--experiment", "p0499=" + rows),
        study("-Xmx1g", "plan", data, graph),
        3,
        "`plan`");
  }

  private static void pairs() throws IOException {
    CausalGraph pairs = graph(4000, i -> new Link("a" + i, "b" + i));
    Path data = simulate("pairs", pairs, 50);
    Path graph = write("pairs", pairs);
    Path knowledge =
        Files.writeString(WORK.resolve("pairs-knowledge.txt"), "forbiddirect\nb* a*\n");
    relative(
        "`--knowledge` with wildcards on 4,000 pairs",
        study("-Xmx1g", "plan", data, graph, "--knowledge", knowledge),
        study("-Xmx1g", "plan", data, graph),
        2,
        "`plan`");
  }

  private static void against(
      Path release, String name, Path data, Path graph, int repeats, double goal) {
    double[] times =
        alternately(
            List.of(release, Program.JAR),
            repeats,
            "-Xmx2g",
            "plan",
            "--dataset",
            data,
            "--graph",
            graph);
    row(
        "`plan` on " + name,
        format(
            "%.2f s, %.2f of release %s's %.2f s",
            times[1], times[1] / times[0], RELEASE, times[0]),
        format("%.2f", goal),
        times[1] <= goal * times[0]);
  }

  private static Path buildRelease() {
    Path folder = WORK.resolve(RELEASE).toAbsolutePath();
    Path jar = folder.resolve("target/tetrad-ssd.jar");
    if (!Files.exists(jar)) {
      Program.run(Path.of(""), "git", "clone", "-q", ".", folder).result();
      Program.run(folder, "git", "checkout", "-q", RELEASE).result();
      Program.run(folder, "mvn", "-B", "-q", "-DskipTests", "package").result();
    }
    return jar;
  }

  private static CausalGraph graph(int count, IntFunction<Link> edge) {
    CausalGraph.Builder graph = CausalGraph.builder();
    IntStream.range(0, count)
        .mapToObj(edge)
        .filter(Objects::nonNull)
        .forEach(link -> graph.edge(link.a(), "---", link.b()));
    return graph.build();
  }

  private static Path write(String name, CausalGraph graph) throws IOException {
    return Files.writeString(WORK.resolve(name + "-graph.txt"), GraphText.write(graph));
  }
}
