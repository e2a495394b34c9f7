package io.github.tetradssd.benchmark;

import static io.github.tetradssd.benchmark.Timing.WORK;
import static io.github.tetradssd.benchmark.Timing.format;
import static io.github.tetradssd.benchmark.Timing.study;

import io.github.tetradssd.Models;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.graph.GraphText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Inputs near the stated limits. */
public final class LargeCases {

  private LargeCases() {}

  static void run(Path thickening) throws IOException {
    study(
        "`plan` on thickening-1024",
        "2g",
        "plan",
        simulate("thickening-1024", GraphFile.read(thickening), 2000),
        thickening);
    CausalGraph clique =
        graph(60 * 60, i -> i / 60 < i % 60 ? new Link("c" + i / 60, "c" + i % 60) : null);
    study(
        "`plan` on a clique of 60",
        "2g",
        "plan",
        simulate("clique", clique, 300),
        write("clique", clique));
    path();
    circles();
    CausalGraph stars = graph(15 * 1999, i -> new Link("hub" + i / 1999, "leaf" + i));
    study(
        "`plan` on 15 stars of 2,000",
        "512m",
        "plan",
        simulate("stars", stars, 30),
        write("stars", stars));
  }

  /** The same tree of 1,001 variables, as a CPDAG and as a PAG with 2,000 circles. */
  private static void circles() throws IOException {
    Random random = new Random(1);
    CausalGraph tree = graph(1000, i -> new Link("v" + (i + 1), "v" + random.nextInt(i + 1)));
    CausalGraph.Builder pag = CausalGraph.builder();
    tree.links().forEach(link -> pag.edge(link.a(), "o-o", link.b()));
    Path data = simulate("tree", tree, 500);
    study("`plan` on a tree of 1,000 undirected edges", "1g", "plan", data, write("tree", tree));
    study(
        "`plan` on the same tree with 2,000 circles",
        "1g",
        "plan",
        data,
        write("circles", pag.build()));
  }

  /** Times just the PAG and its CPDAG. */
  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(WORK);
    circles();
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
    study(
        "`orient` on a path of 500, set at its end",
        "1g",
        "orient",
        data,
        graph,
        "--experiment",
        "p0499=" + rows);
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
