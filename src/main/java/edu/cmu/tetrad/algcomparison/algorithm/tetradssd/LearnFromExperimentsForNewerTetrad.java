package edu.cmu.tetrad.algcomparison.algorithm.tetradssd;

import edu.cmu.tetrad.algcomparison.utils.AcceptsKnowledge;
import edu.cmu.tetrad.annotation.AlgType;
import edu.cmu.tetrad.data.DataType;
import io.github.tetradssd.Internal;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.tetrad.algorithm.AlgorithmEntry;

/**
 * The same algorithm for Tetrads that have renamed {@code HasKnowledge} to {@code
 * AcceptsKnowledge}.
 */
@Internal
@edu.cmu.tetrad.annotation.Algorithm(
    name = "Learn from Experiments",
    command = AlgorithmEntry.LEARN,
    algoType = AlgType.forbid_latent_common_causes,
    dataType = {DataType.Continuous, DataType.Discrete, DataType.Mixed, DataType.Covariance})
public final class LearnFromExperimentsForNewerTetrad extends AllRowsAlgorithm
    implements AcceptsKnowledge {
  private static final long serialVersionUID = 1L;

  /** Creates the algorithm. */
  public LearnFromExperimentsForNewerTetrad() {}

  @Override
  Task task() {
    return Task.LEARN;
  }
}
