package io.github.tetradssd;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Data from known linear Gaussian models, generated row by row. */
public final class Models {
  private final List<String> order = new ArrayList<>();
  private final Map<Arrow, Double> slopes = new TreeMap<>();

  /** Gives random slopes to some DAG that fits a chordal or partly directed graph. */
  public Models(CausalGraph graph, Random random) {
    Map<String, Integer> placed = new TreeMap<>();
    graph.variables().forEach(name -> placed.put(name, 0));
    SortedSet<String> queue =
        new TreeSet<>(Comparator.<String>comparingInt(v -> -placed.get(v)).thenComparing(v -> v));
    queue.addAll(placed.keySet());
    while (!queue.isEmpty()) { // maximum cardinality search
      Iterator<String> rest = queue.iterator();
      String next =
          Stream.generate(rest::next)
              .filter(v -> graph.parents(v).stream().noneMatch(placed::containsKey))
              .findFirst()
              .orElseThrow();
      queue.remove(next);
      placed.remove(next);
      List<String> parents =
          Stream.concat(
                  graph.parents(next).stream(),
                  graph.neighbors(next).stream().filter(v -> !placed.containsKey(v)))
              .toList();
      parents.forEach(
          parent ->
              slopes.put(
                  new Arrow(parent, next),
                  (random.nextBoolean() ? 1 : -1)
                      * random.nextDouble(0.4, 0.9)
                      / Math.sqrt(parents.size())));
      for (String other : graph.neighbors(next)) {
        if (placed.containsKey(other)) {
          queue.remove(other);
          placed.merge(other, 1, Integer::sum);
          queue.add(other);
        }
      }
      order.add(next);
    }
  }

  /** Returns the true arrows. */
  public Set<Arrow> arrows() {
    return slopes.keySet();
  }

  /** Returns rows by variable, with a target randomised unless it is empty. */
  public Map<String, double[]> columns(int rows, String target, Random random) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    Map<String, List<Arrow>> into =
        slopes.keySet().stream().collect(Collectors.groupingBy(Arrow::to));
    for (String name : order) {
      double[] column = DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
      for (Arrow arrow :
          name.equals(target) ? List.<Arrow>of() : into.getOrDefault(name, List.of())) {
        double slope = slopes.get(arrow);
        double[] cause = columns.get(arrow.from());
        Arrays.setAll(column, row -> column[row] + slope * cause[row]);
      }
      columns.put(name, column);
    }
    return columns;
  }

  /** Returns rows as a table. */
  public DataTable sample(int rows, String target, Random random) {
    return table(columns(rows, target, random));
  }

  /** Returns a study of a graph with 200 observational rows. */
  public static Study study(CausalGraph graph, Random random) {
    return Study.of(graph, new Models(graph, random).sample(200, "", random));
  }

  /** Returns columns as a table. */
  public static DataTable table(Map<String, double[]> columns) {
    DataTable.Builder builder = DataTable.builder();
    columns.forEach(builder::continuous);
    return builder.build();
  }

  /** Writes columns as tab-separated text. */
  public static Path write(Map<String, double[]> columns, Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(String.join("\t", columns.keySet())));
    IntStream.range(0, columns.values().iterator().next().length)
        .forEach(
            row ->
                lines.add(
                    columns.values().stream()
                        .map(column -> String.valueOf(column[row]))
                        .collect(Collectors.joining("\t"))));
    return Files.write(file, lines);
  }
}
