package edu.cmu.tetrad.algcomparison.algorithm.tetradssd;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.utils.AcceptsKnowledge;
import edu.cmu.tetrad.annotation.AlgType;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.Internal;
import io.github.tetradssd.tetrad.algorithm.AlgorithmEntry;
import io.github.tetradssd.tetrad.algorithm.AlgorithmRun;
import org.jspecify.annotations.Nullable;

/**
 * The same algorithm for Tetrads that have renamed {@code HasKnowledge} to {@code
 * AcceptsKnowledge}. Each Tetrad can load only one of the two classes, and its scan skips the
 * other.
 */
@Internal
@edu.cmu.tetrad.annotation.Algorithm(
    name = "Intervention Sample Size",
    command = AlgorithmEntry.COMMAND,
    algoType = AlgType.orient_pairwise,
    dataType = {DataType.Continuous, DataType.Discrete, DataType.Mixed, DataType.Covariance})
public final class InterventionSampleSizeForNewerTetrad extends PlanningAlgorithm
    implements AcceptsKnowledge {
  private static final long serialVersionUID = 1L;

  private @Nullable Algorithm graphSource;
  private Knowledge knowledge = new Knowledge();

  /** Creates the algorithm without a graph. */
  public InterventionSampleSizeForNewerTetrad() {}

  @Override
  public Graph search(DataModel data, Parameters parameters) {
    return AlgorithmRun.of(data, parameters, graphSource, knowledge);
  }

  /** Tetrad's Search box looks this method up on the class itself, so it cannot be inherited. */
  @Override
  public void setExternalGraph(Algorithm algorithm) {
    graphSource = algorithm;
  }

  /** Returns the knowledge. */
  public Knowledge getKnowledge() {
    return knowledge;
  }

  /** Sets the knowledge. */
  public void setKnowledge(Knowledge knowledge) {
    this.knowledge = knowledge;
  }
}
