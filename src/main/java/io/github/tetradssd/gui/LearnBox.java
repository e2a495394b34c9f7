package io.github.tetradssd.gui;

import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.settings.Task;

/** The box's model for learning one graph from all the rows of its parents. */
@Internal
public final class LearnBox extends AllRowsBox {
  private static final long serialVersionUID = 1L;

  /**
   * Follows any Data, Simulation, Search and Knowledge boxes, which have only this type in common
   * in every Tetrad.
   */
  public LearnBox(TetradSerializable[] parents, Parameters parameters) {
    super(parents, parameters);
  }

  @Override
  public Task task() {
    return Task.LEARN;
  }

  @Override
  LearnedGraph learnAfresh(Progress progress) {
    return learner().learn(task().toLearn(settings()), progress);
  }
}
