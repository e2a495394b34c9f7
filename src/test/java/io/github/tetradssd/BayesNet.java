package io.github.tetradssd;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.CausalGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A discrete network from a BIF file, in which experiments can be run. */
public final class BayesNet {
  private final Map<String, List<String>> levels = new LinkedHashMap<>();
  private final Map<String, List<String>> parents = new HashMap<>();
  private final Map<String, Map<List<String>, double[]>> tables = new HashMap<>();

  /** Reads one of the shared networks. */
  public BayesNet(Path file) throws IOException {
    String text = Files.readString(file);
    Pattern.compile("variable (\\S+) \\{[^{]*\\{([^}]*)}")
        .matcher(text)
        .results()
        .forEach(found -> levels.put(found.group(1), items(found.group(2))));
    Pattern.compile("probability \\( (\\S+) (?:\\| ([^)]*))?\\) \\{([^}]*)}")
        .matcher(text)
        .results()
        .forEach(
            found -> {
              parents.put(found.group(1), items(found.group(2)));
              tables.put(
                  found.group(1),
                  Pattern.compile("(?:table|\\(([^)]*)\\))([^;]*);")
                      .matcher(found.group(3))
                      .results()
                      .collect(
                          Collectors.toMap(
                              row -> items(row.group(1)),
                              row ->
                                  items(row.group(2)).stream()
                                      .mapToDouble(Double::parseDouble)
                                      .toArray())));
            });
  }

  /** Returns the true graph. */
  public CausalGraph dag() {
    CausalGraph.Builder graph = CausalGraph.builder();
    levels.keySet().forEach(graph::variable);
    parents.forEach((child, own) -> own.forEach(parent -> graph.edge(parent, "-->", child)));
    return graph.build();
  }

  /** Returns the network as a model for whole studies. */
  public Truth truth() {
    return new Truth(
        levels.keySet().stream()
            .map(
                name ->
                    new Truth.Part(
                        name,
                        levels.get(name),
                        parents.get(name),
                        (row, drift, random) ->
                            level(
                                name,
                                parents.get(name).stream()
                                    .map(
                                        parent ->
                                            levels.get(parent).get(row.get(parent).intValue()))
                                    .toList(),
                                random)))
            .toList());
  }

  /** Draws some variables in n units; a target, unless it is empty, is set to a level for each. */
  public DataTable sample(
      Collection<String> recorded, int n, String target, List<String> setTo, Random random) {
    Map<String, String[]> columns = new HashMap<>(Map.of(target, setTo.toArray(String[]::new)));
    DataTable.Builder table = DataTable.builder();
    recorded.forEach(name -> table.discrete(name, column(name, n, columns, random)));
    return table.build();
  }

  private String[] column(String name, int n, Map<String, String[]> columns, Random random) {
    if (!columns.containsKey(name)) {
      List<String[]> causes =
          parents.get(name).stream().map(parent -> column(parent, n, columns, random)).toList();
      columns.put(
          name,
          IntStream.range(0, n)
              .mapToObj(
                  row ->
                      levels
                          .get(name)
                          .get(
                              level(
                                  name, causes.stream().map(cause -> cause[row]).toList(), random)))
              .toArray(String[]::new));
    }
    return columns.get(name);
  }

  private static List<String> items(String list) {
    return list == null ? List.of() : Stream.of(list.split(",")).map(String::strip).toList();
  }

  private int level(String name, List<String> causes, Random random) {
    double[] chances = tables.get(name).get(causes);
    int level = 0;
    for (double rest = random.nextDouble() - chances[0];
        rest > 0 && level + 1 < chances.length;
        rest -= chances[level]) {
      level++;
    }
    return level;
  }
}
