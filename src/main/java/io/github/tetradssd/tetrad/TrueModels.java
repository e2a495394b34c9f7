package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.bayes.BayesIm;
import edu.cmu.tetrad.graph.Endpoint;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.sem.SemIm;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.world.Mechanism;
import io.github.tetradssd.world.TrueModel;
import io.github.tetradssd.world.World;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Tetrad's instantiated models as worlds to rehearse in. They are only read, and all that is random
 * comes from our own seed.
 */
@Internal
public final class TrueModels {
  private TrueModels() {}

  /** Converts a linear model with independent normal errors and no cycle. */
  public static TrueModel of(SemIm model) {
    List<Node> nodes = model.getVariableNodes();
    Graph graph = model.getSemPm().getGraph();
    if (graph.getEdges().stream()
        .anyMatch(
            edge ->
                edge.getEndpoint1() == Endpoint.ARROW && edge.getEndpoint2() == Endpoint.ARROW)) {
      throw TrueModel.unusable("correlated errors");
    }
    int size = nodes.size();
    Dag dag =
        new Dag(
            nodes.stream()
                .map(
                    node ->
                        graph.getParents(node).stream()
                            .mapToInt(nodes::indexOf)
                            .filter(i -> i >= 0)
                            .sorted()
                            .toArray())
                .toArray(int[][]::new));
    int[] order = order(dag);
    double[] noise = nodes.stream().mapToDouble(node -> Math.sqrt(model.getErrVar(node))).toArray();
    double[][] slopes = new double[size][];
    double[][] loadings = new double[size][size];
    for (int variable : order) {
      int[] parents = dag.parents(variable);
      slopes[variable] =
          Arrays.stream(parents)
              .mapToDouble(parent -> model.getEdgeCoef(nodes.get(parent), nodes.get(variable)))
              .toArray();
      loadings[variable][variable] = noise[variable];
      for (int i = 0; i < parents.length; i++) {
        loadings[variable] =
            MathArrays.ebeAdd(
                loadings[variable], MathArrays.scale(slopes[variable][i], loadings[parents[i]]));
      }
    }
    List<Scale> scales =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new Scale(
                        OptionalDouble.of(model.getMean(nodes.get(i))),
                        MathArrays.safeNorm(loadings[i]),
                        0))
            .toList();
    return model(
        nodes,
        dag,
        scales,
        variable ->
            (unit, random) -> {
              double value = noise[variable] * random.nextGaussian();
              int[] parents = dag.parents(variable);
              for (int i = 0; i < parents.length; i++) {
                value += slopes[variable][i] * unit[parents[i]] * scales.get(parents[i]).sd();
              }
              return value / scales.get(variable).sd();
            });
  }

  /** Converts a Bayes net. */
  public static TrueModel of(BayesIm model) {
    List<Node> nodes = IntStream.range(0, model.getNumNodes()).mapToObj(model::getNode).toList();
    Dag dag =
        new Dag(
            IntStream.range(0, nodes.size())
                .mapToObj(i -> Arrays.stream(model.getParents(i)).sorted().toArray())
                .toArray(int[][]::new));
    List<List<String>> categories =
        nodes.stream()
            .map(
                node ->
                    IntStream.range(0, model.getBayesPm().getNumCategories(node))
                        .mapToObj(i -> model.getBayesPm().getCategory(node, i))
                        .toList())
            .toList();
    List<List<String>> sorted =
        categories.stream().map(own -> own.stream().sorted().toList()).toList();
    return model(
        nodes,
        dag,
        categories.stream().map(own -> Scale.of(new Column.Categories(own))).toList(),
        variable ->
            (unit, random) -> {
              int row =
                  model.getRowIndex(
                      variable,
                      Arrays.stream(model.getParents(variable))
                          .map(
                              parent ->
                                  categories
                                      .get(parent)
                                      .indexOf(sorted.get(parent).get((int) unit[parent])))
                          .toArray());
              double left = random.nextDouble();
              int category = 0;
              for (; category + 1 < categories.get(variable).size(); category++) {
                left -= model.getProbability(variable, row, category);
                if (Double.isNaN(left)) {
                  throw TrueModel.unusable("probabilities that are not filled in");
                } else if (left < 0) {
                  break;
                }
              }
              return sorted.get(variable).indexOf(categories.get(variable).get(category));
            });
  }

  private static TrueModel model(
      List<Node> nodes, Dag dag, List<Scale> scales, IntFunction<Mechanism> mechanisms) {
    return new TrueModel(
        nodes.stream().map(Node::getName).toList(),
        scales,
        new World(dag, order(dag), IntStream.range(0, dag.size()).mapToObj(mechanisms).toList()));
  }

  private static int[] order(Dag dag) {
    int[] order = dag.order();
    if (order.length < dag.size()) {
      throw TrueModel.unusable("a cycle");
    }
    return order;
  }
}
