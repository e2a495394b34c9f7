package io.github.tetradssd.model.mixed;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.CausalGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Experiments in a model that only Tetrad can draw from, and only without interventions. A unit
 * takes its causes from a random row of a large sample, and each effect from the row that best
 * matches those causes and the target's set value.
 */
final class MatchedPool {
  private static final int CANDIDATES = 1500;

  private final DataTable pool;
  private final CausalGraph dag;
  private final Random random;
  private final Map<String, Map<List<String>, List<Integer>>> known = new HashMap<>();

  MatchedPool(DataTable pool, CausalGraph dag, Random random) {
    this.pool = pool;
    this.dag = dag;
    this.random = random;
  }

  DataTable run(String target, List<String> setTo) {
    List<String> family = Stream.concat(Stream.of(target), dag.parents(target).stream()).toList();
    List<String> discrete =
        family.stream().filter(name -> pool.column(name) instanceof Column.Categories).toList();
    List<double[]> continuous =
        family.stream()
            .filter(name -> !discrete.contains(name))
            .map(name -> ((Column.Numbers) pool.column(name)).values())
            .toList();
    double[] variances =
        continuous.stream().mapToDouble(values -> Summary.of(values).squares()).toArray();
    Map<List<String>, List<Integer>> strata =
        known.computeIfAbsent(
            target,
            key ->
                IntStream.range(0, pool.rows())
                    .boxed()
                    .collect(
                        Collectors.groupingBy(
                            row ->
                                discrete.stream()
                                    .map(name -> pool.column(name).text(row))
                                    .toList())));
    int[] before = random.ints(setTo.size(), 0, pool.rows()).toArray();
    int[] after =
        IntStream.range(0, before.length)
            .map(
                unit -> {
                  List<Integer> alike =
                      strata.getOrDefault(
                          discrete.stream()
                              .map(
                                  name ->
                                      name.equals(target)
                                          ? setTo.get(unit)
                                          : pool.column(name).text(before[unit]))
                              .toList(),
                          List.of(before[unit]));
                  double[] wanted =
                      IntStream.range(0, variances.length)
                          .mapToDouble(
                              i ->
                                  i == 0 && !discrete.contains(target)
                                      ? Double.parseDouble(setTo.get(unit))
                                      : continuous.get(i)[before[unit]])
                          .toArray();
                  return nearest(alike, continuous, variances, wanted);
                })
            .toArray();
    Map<String, Supplier<Column>> changed =
        new HashMap<>(
            Map.of(
                target,
                () ->
                    discrete.contains(target)
                        ? new Column.Categories(setTo)
                        : new Column.Numbers(
                            setTo.stream().mapToDouble(Double::parseDouble).toArray())));
    dag.children(target)
        .forEach(child -> changed.put(child, () -> pool.column(child).select(after)));
    return pool.select(before).with(changed);
  }

  private int nearest(
      List<Integer> rows, List<double[]> columns, double[] variances, double[] wanted) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int tries = 0; tries < (wanted.length == 0 ? 1 : CANDIDATES); tries++) {
      int row = rows.get(random.nextInt(rows.size()));
      double distance = 0;
      for (int i = 0; i < wanted.length; i++) {
        distance +=
            (columns.get(i)[row] - wanted[i]) * (columns.get(i)[row] - wanted[i]) / variances[i];
      }
      best = distance < least ? row : best;
      least = Math.min(least, distance);
    }
    return best;
  }
}
