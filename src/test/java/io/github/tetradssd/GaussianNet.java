package io.github.tetradssd;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A linear Gaussian network from a JSON file, in which experiments can be run. */
public final class GaussianNet {
  private final JsonObject mechanisms;
  private final CausalGraph dag;

  /** Reads one of the shared networks. */
  public GaussianNet(Path file) throws IOException {
    mechanisms =
        JsonParser.parseString(Files.readString(file)).getAsJsonObject().getAsJsonObject("cpds");
    CausalGraph.Builder graph = CausalGraph.builder();
    mechanisms.keySet().forEach(graph::variable);
    mechanisms
        .keySet()
        .forEach(
            child ->
                mechanisms
                    .getAsJsonObject(child)
                    .getAsJsonArray("parents")
                    .forEach(parent -> graph.edge(parent.getAsString(), "-->", child)));
    dag = graph.build();
  }

  /** Returns the true graph. */
  public CausalGraph dag() {
    return dag;
  }

  /** Returns the network as a model for whole studies. */
  public Truth truth() {
    return new Truth(
        dag.variables().stream()
            .map(
                name -> {
                  JsonObject own = mechanisms.getAsJsonObject(name);
                  Map<String, Double> slopes = new TreeMap<>();
                  own.getAsJsonObject("coefficients")
                      .asMap()
                      .forEach((term, value) -> slopes.put(term, value.getAsDouble()));
                  double sd = Math.sqrt(own.get("variance").getAsDouble());
                  return new Truth.Part(
                      name,
                      List.of(),
                      dag.parents(name),
                      (row, drift, random) ->
                          sd * (drift + random.nextGaussian())
                              + slopes.entrySet().stream()
                                  .mapToDouble(
                                      slope ->
                                          slope.getValue() * row.getOrDefault(slope.getKey(), 1.0))
                                  .sum());
                })
            .toList());
  }

  /** Draws observational rows. */
  public DataTable observe(int n, Random random) {
    return sample(n, Map.of(), random);
  }

  /** Runs each of a plan's experiments with the doses of its run sheet. */
  public Experiments run(Plan plan, Random random) {
    Experiments all = Experiments.none();
    for (ComponentPlan group : plan.groups()) {
      for (Experiment experiment : group.experiments()) {
        double[] doses =
            group
                .target(experiment.variable())
                .intervention()
                .assign(experiment.n(), random)
                .stream()
                .mapToDouble(dose -> Double.parseDouble(dose.value()))
                .toArray();
        all =
            all.with(
                experiment.variable(),
                sample(experiment.n(), Map.of(experiment.variable(), doses), random));
      }
    }
    return all;
  }

  /** Counts a graph's arrows that point with, or else against, a true one. */
  public long arrows(CausalGraph graph, boolean right) {
    return graph.arrows().stream()
        .filter(
            arrow ->
                dag.arrowOn(arrow.link()).filter(truth -> truth.equals(arrow) == right).isPresent())
        .count();
  }

  private DataTable sample(int n, Map<String, double[]> set, Random random) {
    Map<String, double[]> columns = new TreeMap<>(set);
    dag.variables().forEach(name -> column(name, n, columns, random));
    return Models.table(columns);
  }

  private double[] column(String name, int n, Map<String, double[]> columns, Random random) {
    if (!columns.containsKey(name)) {
      JsonObject coefficients = mechanisms.getAsJsonObject(name).getAsJsonObject("coefficients");
      double intercept = coefficients.get("(Intercept)").getAsDouble();
      double sd = Math.sqrt(mechanisms.getAsJsonObject(name).get("variance").getAsDouble());
      double[] values =
          DoubleStream.generate(() -> intercept + sd * random.nextGaussian()).limit(n).toArray();
      for (String parent : dag.parents(name)) {
        double[] cause = column(parent, n, columns, random);
        double slope = coefficients.get(parent).getAsDouble();
        Arrays.setAll(values, row -> values[row] + slope * cause[row]);
      }
      columns.put(name, values);
    }
    return columns.get(name);
  }
}
