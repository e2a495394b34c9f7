package io.github.tetradssd;

import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.CausalGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A known causal model, in which tests and benchmarks run whole studies. */
public final class Truth {
  /**
   * Draws a variable from the values before it. A continuous one adds {@code drift} residual SDs.
   */
  @FunctionalInterface
  public interface Mechanism {
    /** Returns a value, or the number of a level. */
    double draw(Map<String, Double> row, double drift, Random random);
  }

  /**
   * One variable.
   *
   * @param name its name
   * @param levels its levels, if it is discrete
   * @param parents its causes
   * @param mechanism how they bring it about
   */
  public record Part(String name, List<String> levels, List<String> parents, Mechanism mechanism) {}

  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<String, Summary> spreads = new HashMap<>();
  private final CausalGraph dag;
  private List<Map<String, Double>> factors = List.of();
  private boolean passedOn;
  private double noise;

  /** Takes the variables in any order. */
  public Truth(List<Part> given) {
    CausalGraph.Builder graph = CausalGraph.builder();
    given.stream().map(Part::name).sorted().forEach(graph::variable);
    given.forEach(part -> part.parents().forEach(parent -> graph.edge(parent, "-->", part.name())));
    dag = graph.build();
    while (parts.size() < given.size()) {
      given.stream()
          .filter(part -> parts.keySet().containsAll(part.parents()))
          .forEach(part -> parts.putIfAbsent(part.name(), part));
    }
    Random random = new Random(0);
    for (int i = 0; i < 1000; i++) {
      row(Map.of(), Map.of(), Map.of(), random)
          .forEach((name, value) -> spreads.merge(name, new Summary(1, value, 0), Summary::plus));
    }
  }

  /**
   * Returns a random model whose slopes are from 0.4 to 1 in size, with noise of SD 1.
   *
   * @param discrete the chance that a variable has two or three levels, which cut its linear value
   * @param shape what each parent's value goes through first
   */
  public static Truth random(
      int size, int edges, double discrete, DoubleUnaryOperator shape, Random random) {
    List<String> names =
        IntStream.range(0, size).mapToObj(i -> "v" + i).collect(Collectors.toList());
    Collections.shuffle(names, random);
    List<Map<String, Double>> slopes =
        Stream.<Map<String, Double>>generate(TreeMap::new).limit(size).toList();
    for (int count = 0; count < edges; ) {
      int a = random.nextInt(size);
      int b = random.nextInt(size);
      double slope = random.nextDouble(0.4, 1) * (random.nextBoolean() ? 1 : -1);
      count += a < b && slopes.get(b).putIfAbsent(names.get(a), slope) == null ? 1 : 0;
    }
    List<Part> parts = new ArrayList<>();
    Map<String, Integer> levels = new HashMap<>();
    for (Map<String, Double> own : slopes) {
      String name = names.get(parts.size());
      int count = random.nextDouble() < discrete ? random.nextInt(2, 4) : 0;
      levels.put(name, count);
      parts.add(
          new Part(
              name,
              List.of("a", "b", "c").subList(0, count),
              List.copyOf(own.keySet()),
              (row, drift, source) -> {
                double value = drift + source.nextGaussian();
                for (Map.Entry<String, Double> slope : own.entrySet()) {
                  int cuts = levels.get(slope.getKey()) - 1;
                  value +=
                      slope.getValue()
                          * (cuts < 0
                              ? shape.applyAsDouble(row.get(slope.getKey()))
                              : 2 * row.get(slope.getKey()) / cuts - 1);
                }
                return count == 0
                    ? value
                    : count == 2 ? (value > 0 ? 1 : 0) : value < -0.6 ? 0 : value < 0.6 ? 1 : 2;
              }));
    }
    return new Truth(parts);
  }

  /**
   * Returns a random discrete model whose tables are drawn row by row, as Tetrad's simulation draws
   * them.
   */
  public static Truth tables(int size, int edges, Random random) {
    CausalGraph dag = random(size, edges, 0, x -> x, random).dag();
    return new Truth(
        dag.variables().stream()
            .map(
                name -> {
                  Map<List<Double>, double[]> table = new HashMap<>();
                  return new Part(
                      name,
                      List.of("a", "b", "c"),
                      dag.parents(name),
                      (row, drift, source) -> {
                        double[] weights =
                            table.computeIfAbsent(
                                dag.parents(name).stream().map(row::get).toList(),
                                key -> random.doubles(3).map(x -> -Math.log(x)).toArray());
                        double point = source.nextDouble(weights[0] + weights[1] + weights[2]);
                        return point < weights[0] ? 0 : point < weights[0] + weights[1] ? 1 : 2;
                      });
                })
            .toList());
  }

  /** Returns a random linear model with one and a half edges for each variable. */
  public static Truth linear(int size, Random random) {
    return random(size, 3 * size / 2, 0, x -> x, random);
  }

  /** Returns a model from parts such as "B 1 A": B is 1 times A, plus noise. */
  public static Truth of(String... parts) {
    return new Truth(
        Stream.of(parts)
            .map(part -> part.split(" "))
            .map(
                words ->
                    new Truth.Part(
                        words[0],
                        List.of(),
                        IntStream.range(1, (words.length + 1) / 2)
                            .mapToObj(i -> words[2 * i])
                            .toList(),
                        (row, drift, source) ->
                            drift
                                + source.nextGaussian()
                                + IntStream.range(1, (words.length + 1) / 2)
                                    .mapToDouble(
                                        i ->
                                            Double.parseDouble(words[2 * i - 1])
                                                * row.get(words[2 * i]))
                                    .sum()))
            .toList());
  }

  /** Returns the true graph. */
  public CausalGraph dag() {
    return dag;
  }

  /** Returns a variable's levels. */
  public List<String> levels(String variable) {
    return parts.get(variable).levels();
  }

  /** Returns the variables, each after its causes. */
  public List<String> order() {
    return List.copyOf(parts.keySet());
  }

  /** Returns a variable's observational mean. */
  public double mean(String variable) {
    return spreads.get(variable).mean();
  }

  /** Returns a variable's observational standard deviation. */
  public double sd(String variable) {
    return Math.sqrt(spreads.get(variable).squares() / spreads.get(variable).n());
  }

  /** Returns a dose of 1 SD about the mean, or any level. */
  public double dose(String variable, Random random) {
    return levels(variable).isEmpty()
        ? spreads.get(variable).mean() + sd(variable) * random.nextGaussian()
        : random.nextInt(levels(variable).size());
  }

  /** Returns some of the variables, chosen at random. */
  public List<String> some(int count, Random random) {
    return random
        .ints(0, parts.size())
        .distinct()
        .limit(count)
        .mapToObj(dag.variables()::get)
        .toList();
  }

  /**
   * Draws one unit in which some variables are set, some are shifted by so many SDs, and some
   * drift.
   */
  public Map<String, Double> row(
      Map<String, Double> set,
      Map<String, Double> shifts,
      Map<String, Double> drifts,
      Random random) {
    Map<String, Double> row = new HashMap<>(set);
    Map<String, Double> added = new HashMap<>();
    for (Map<String, Double> factor : factors) {
      double value = random.nextGaussian();
      factor.forEach((name, loading) -> added.merge(name, value * loading * sd(name), Double::sum));
    }
    for (Part part : parts.values()) {
      String name = part.name();
      if (!set.containsKey(name)) {
        row.put(
            name,
            part.mechanism().draw(row, drifts.getOrDefault(name, 0.0), random)
                + (shifts.containsKey(name) ? shifts.get(name) * sd(name) : 0)
                + (passedOn ? added.getOrDefault(name, 0.0) : 0));
      }
    }
    if (noise > 0 || (!passedOn && !added.isEmpty())) {
      parts
          .keySet()
          .forEach(
              name ->
                  row.merge(
                      name,
                      added.getOrDefault(name, 0.0) + noise * sd(name) * random.nextGaussian(),
                      Double::sum));
    }
    return row;
  }

  /**
   * Returns the change of a variable's mean for one unit of another, between one SD below and above
   * that one's mean.
   */
  public double effect(String cause, String outcome) {
    ToDoubleFunction<Double> at =
        value -> {
          Random same = new Random(0);
          return DoubleStream.generate(
                  () -> row(Map.of(cause, value), Map.of(), Map.of(), same).get(outcome))
              .limit(1000)
              .average()
              .orElseThrow();
        };
    return (at.applyAsDouble(mean(cause) + sd(cause)) - at.applyAsDouble(mean(cause) - sd(cause)))
        / (2 * sd(cause));
  }

  /** Returns whether a graph has a directed path from one variable to another. */
  public static boolean causes(CausalGraph graph, String from, String to) {
    return graph.children(from).stream()
        .anyMatch(child -> child.equals(to) || causes(graph, child, to));
  }

  /**
   * Returns this model with unmeasured factors, each with its loadings in SDs, and with noise in
   * every reading. Unless they are passed on, the factors only add to the readings.
   */
  public Truth disturbed(List<Map<String, Double>> loadings, boolean passOn, double readingSd) {
    Truth other = new Truth(List.copyOf(parts.values()));
    other.factors = loadings;
    other.passedOn = passOn;
    other.noise = readingSd;
    return other;
  }

  /** Returns the variables that each unmeasured factor moves. */
  public List<Set<String>> factors() {
    return factors.stream().map(Map::keySet).toList();
  }
}
