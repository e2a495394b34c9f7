package io.github.tetradssd.benchmark;

import static io.github.tetradssd.benchmark.Timing.WORK;
import static io.github.tetradssd.benchmark.Timing.row;
import static io.github.tetradssd.benchmark.Timing.study;

import io.github.tetradssd.BayesNet;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Planning on discrete data. */
final class DiscreteCases {
  private static final Path ALARM = Fixtures.outside("data/networks/alarm.bif");

  private DiscreteCases() {}

  static void run() throws IOException {
    BayesNet alarm = new BayesNet(ALARM);
    Path graph = Files.writeString(WORK.resolve("alarm-graph.txt"), GraphText.write(alarm.dag()));
    study(
        "`plan` on alarm, 2,000 rows",
        "512m",
        "plan",
        write("alarm", alarm.sample(alarm.dag().variables(), 2000, "", List.of(), new Random(1))),
        graph,
        "--to-cpdag");

    Map<String, List<String>> chains = new LinkedHashMap<>();
    IntStream.range(0, 1000)
        .forEach(i -> chains.put("v" + i, i % 5 == 0 ? List.of() : List.of("v" + (i - 1))));
    time("`plan` on 1,000 discrete variables, 10,000 rows", "chains", chains, 10_000, 0.5);

    Map<String, List<String>> family = new LinkedHashMap<>();
    List<String> parents = IntStream.range(0, 12).mapToObj(i -> "p" + i).toList();
    parents.forEach(parent -> family.put(parent, List.of()));
    family.put("u", parents);
    family.put("v", Stream.concat(parents.stream(), Stream.of("u")).toList());
    time("`plan` on an edge with 12 discrete parents, 10,000 rows", "family", family, 10_000, 0.8);
  }

  /** Plans variables of three levels, each of which copies one of its parents with some chance. */
  private static void time(
      String work, String name, Map<String, List<String>> parents, int rows, double chance)
      throws IOException {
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
    study(
        work,
        "512m",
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
