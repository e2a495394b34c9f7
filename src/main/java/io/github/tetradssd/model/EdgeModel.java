package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import java.util.List;

/** What the observations predict for each edge among some numbered variables. */
@Internal
public interface EdgeModel {
  /** Returns the number of complete rows that the model rests on. */
  int rows();

  /** Returns where a variable lies and how far it varies. */
  Scale scale(int vertex);

  /**
   * Predicts how each of a target's neighbours, in order, responds if it is the target's effect.
   *
   * @throws UnusableData if the data cannot tell
   */
  List<Prediction> predict(int target);
}
