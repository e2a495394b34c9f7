package edu.cmu.tetrad.algcomparison.algorithm.tetradssd;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.utils.HasKnowledge;
import edu.cmu.tetrad.algcomparison.utils.TakesExternalGraph;
import edu.cmu.tetrad.annotation.AlgType;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.tetrad.algorithm.AlgorithmEntry;
import io.github.tetradssd.tetrad.algorithm.AlgorithmRun;
import org.jspecify.annotations.Nullable;

/**
 * Plans an external graph. The plan is printed to the parameter {@code printStream}, and the graph
 * comes back with each target's sample size as a node attribute.
 */
@edu.cmu.tetrad.annotation.Algorithm(
    name = "Intervention Sample Size",
    command = AlgorithmEntry.COMMAND,
    algoType = AlgType.orient_pairwise,
    dataType = {DataType.Continuous, DataType.Discrete, DataType.Mixed, DataType.Covariance})
public final class InterventionSampleSize extends PlanningAlgorithm
    implements Algorithm, TakesExternalGraph, HasKnowledge {
  private static final long serialVersionUID = 1L;

  // Saved .tet files hold these two fields under this class's name.
  private @Nullable Algorithm graphSource;
  private Knowledge knowledge = new Knowledge();

  /** Creates the algorithm without a graph. */
  public InterventionSampleSize() {}

  @Override
  public Graph search(DataModel data, Parameters parameters) {
    return AlgorithmRun.of(data, parameters, graphSource, knowledge);
  }

  @Override
  public void setExternalGraph(Algorithm algorithm) {
    graphSource = algorithm;
  }

  @Override
  public Knowledge getKnowledge() {
    return knowledge;
  }

  @Override
  public void setKnowledge(Knowledge knowledge) {
    this.knowledge = knowledge;
  }
}
