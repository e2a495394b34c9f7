package edu.cmu.tetrad.algcomparison.algorithm.tetradssd;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.utils.TakesExternalGraph;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.graph.EdgeListGraph;
import edu.cmu.tetrad.graph.Graph;
import io.github.tetradssd.Internal;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.tetrad.algorithm.AlgorithmParameters;
import java.util.List;

/** What the algorithm says of itself, which is the same in every Tetrad. */
@Internal
public abstract class PlanningAlgorithm implements Algorithm, TakesExternalGraph {
  private static final long serialVersionUID = 1L;

  PlanningAlgorithm() {}

  @Override
  public Graph getComparisonGraph(Graph graph) {
    return new EdgeListGraph(graph);
  }

  @Override
  public String getDescription() {
    return "Intervention targets and sample sizes (Castelletti and Consonni)";
  }

  @Override
  public DataType getDataType() {
    return DataType.Mixed;
  }

  @Override
  public List<String> getParameters() {
    return AlgorithmParameters.names(Task.PLAN);
  }
}
