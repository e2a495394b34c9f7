package edu.cmu.tetrad.algcomparison.algorithm.tetradssd;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.utils.HasKnowledge;
import edu.cmu.tetrad.annotation.AlgType;
import edu.cmu.tetrad.data.DataType;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.tetrad.algorithm.AlgorithmEntry;

/**
 * Proposes the experiments that settle a learned graph. The report is printed to the parameter
 * {@code printStream}, and the edges carry their probabilities.
 */
@edu.cmu.tetrad.annotation.Algorithm(
    name = "Propose Experiments",
    command = AlgorithmEntry.PROPOSE,
    algoType = AlgType.forbid_latent_common_causes,
    dataType = {DataType.Continuous, DataType.Discrete, DataType.Mixed, DataType.Covariance})
public final class ProposeExperiments extends AllRowsAlgorithm implements Algorithm, HasKnowledge {
  private static final long serialVersionUID = 1L;

  /** Creates the algorithm. */
  public ProposeExperiments() {}

  @Override
  Task task() {
    return Task.PROPOSE;
  }
}
