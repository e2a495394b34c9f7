package edu.cmu.tetrad.algcomparison.algorithm.tetradssd;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.EdgeListGraph;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.Internal;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.tetrad.algorithm.AlgorithmParameters;
import io.github.tetradssd.tetrad.algorithm.AlgorithmRun;
import java.util.List;

/**
 * What the algorithms that work on all of a study's rows share, which is the same in every Tetrad.
 * Saved .tet files hold its field.
 */
@Internal
public abstract class AllRowsAlgorithm implements Algorithm {
  private static final long serialVersionUID = 1L;

  private Knowledge knowledge = new Knowledge();

  AllRowsAlgorithm() {}

  abstract Task task();

  @Override
  public Graph search(DataModel data, Parameters parameters) {
    return AlgorithmRun.onAllRows(task(), data, parameters, knowledge);
  }

  @Override
  public Graph getComparisonGraph(Graph graph) {
    return new EdgeListGraph(graph);
  }

  @Override
  public String getDescription() {
    return "One graph from observations and experiments, with a probability for every arrow";
  }

  @Override
  public DataType getDataType() {
    return DataType.Mixed;
  }

  @Override
  public List<String> getParameters() {
    return AlgorithmParameters.names(task());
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
