package io.github.tetradssd.benchmark;

import static io.github.tetradssd.benchmark.Timing.WORK;
import static io.github.tetradssd.benchmark.Timing.absolute;
import static io.github.tetradssd.benchmark.Timing.format;
import static io.github.tetradssd.benchmark.Timing.relative;
import static io.github.tetradssd.benchmark.Timing.row;
import static io.github.tetradssd.benchmark.Timing.study;

import io.github.tetradssd.BayesNet;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.rates.Rate;
import io.github.tetradssd.evidence.rates.RateCurve;
import io.github.tetradssd.evidence.rates.RatePrior;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The goals for discrete data. */
final class DiscreteCases {
  private static final Path ALARM = Path.of("../shared/data/networks/alarm.bif");

  private DiscreteCases() {}

  static void run(double edge) throws IOException {
    BayesNet alarm = new BayesNet(ALARM);
    Path graph = Files.writeString(WORK.resolve("alarm-graph.txt"), GraphText.write(alarm.dag()));
    IntFunction<DataTable> rows =
        n -> alarm.sample(alarm.dag().variables(), n, "", List.of(), new Random(1));
    double plan = study("-Xmx512m", "plan", write("alarm", rows.apply(2000)), graph, "--to-cpdag");
    relative("`plan` on alarm, 2,000 rows", plan, edge, 4, "`edge`");
    relative(
        "The same with ten times the rows",
        study("-Xmx512m", "plan", write("alarm-20000", rows.apply(20_000)), graph, "--to-cpdag"),
        plan,
        10,
        "as long");

    Map<String, List<String>> chains = new LinkedHashMap<>();
    IntStream.range(0, 1000)
        .forEach(i -> chains.put("v" + i, i % 5 == 0 ? List.of() : List.of("v" + (i - 1))));
    relative(
        "`plan` on 1,000 discrete variables, 10,000 rows, 512 MB",
        time("chains", chains, 10_000, 0.5),
        edge,
        15,
        "`edge`");

    Map<String, List<String>> family = new LinkedHashMap<>();
    List<String> parents = IntStream.range(0, 12).mapToObj(i -> "p" + i).toList();
    parents.forEach(parent -> family.put(parent, List.of()));
    family.put("u", parents);
    family.put("v", Stream.concat(parents.stream(), Stream.of("u")).toList());
    row(
        "`plan` on an edge with 12 parents of three levels, 10,000 rows",
        format("%.2f s", time("family", family, 10_000, 0.8)),
        "fits in 512 MB",
        true);

    RatePrior prior =
        new RatePrior(
            new Rate(300_000, 700_000),
            List.of(new RatePrior.Term(1, new Rate(153_250, 346_750), new Rate(146_750, 353_250))));
    long start = System.nanoTime();
    int n =
        new RateCurve(0.5, new Thresholds(6, 6), new Layout(2, 0, 0), prior, prior.widened(1.0 / 3))
            .sampleSize(Criterion.OVERALL, 0.8, 1_000_000)
            .orElseThrow();
    absolute(
        format("Sizing a discrete edge that needs %,d samples, cold", n),
        (System.nanoTime() - start) / 1e9,
        1);
  }

  /** Plans variables of three levels, each of which copies one of its parents with some chance. */
  private static double time(
      String name, Map<String, List<String>> parents, int rows, double chance) throws IOException {
    Random random = new Random(1);
    Map<String, String[]> columns = new HashMap<>();
    DataTable.Builder table = DataTable.builder();
    CausalGraph.Builder dag = CausalGraph.builder();
    parents.forEach(
        (child, own) -> {
          own.forEach(parent -> dag.edge(parent, "-->", child));
          columns.put(
              child,
              IntStream.range(0, rows)
                  .mapToObj(
                      row ->
                          !own.isEmpty() && random.nextDouble() < chance
                              ? columns
                                  .get(
                                      own.get(
                                          random.nextBoolean()
                                              ? own.size() - 1
                                              : random.nextInt(own.size())))[row]
                              : List.of("low", "mid", "high").get(random.nextInt(3)))
                  .toArray(String[]::new));
          table.discrete(child, columns.get(child));
        });
    return study(
        "-Xmx512m",
        "plan",
        write(name, table.build()),
        Files.writeString(WORK.resolve(name + "-graph.txt"), GraphText.write(dag.build())),
        "--to-cpdag");
  }

  private static Path write(String name, DataTable table) throws IOException {
    List<Column> columns = table.variables().stream().map(table::column).toList();
    return Files.write(
        WORK.resolve(name + ".txt"),
        Stream.concat(
                Stream.of(String.join("\t", table.variables())),
                IntStream.range(0, table.rows())
                    .mapToObj(
                        row ->
                            columns.stream()
                                .map(column -> column.text(row))
                                .collect(Collectors.joining("\t"))))
            .toList());
  }
}
