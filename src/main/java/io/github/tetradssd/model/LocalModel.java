package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** What the observations say about the mechanisms of one component's numbered variables. */
@Internal
public interface LocalModel {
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

  /**
   * Returns a way to draw whole worlds from their posterior. Some DAG must fit.
   *
   * @throws UnusableData if the data cannot tell, which a draw may also find
   */
  Function<RandomGenerator, World> worlds();

  /** Returns whether a simulated experiment takes as long with many units as with few. */
  default boolean simulatesAnySizeAlike() {
    return true;
  }
}
