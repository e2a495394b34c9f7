package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.CausalGraph;
import java.util.OptionalDouble;

/** A real experiment's data, as its kind of intervention reads and checks them. */
@Internal
public interface Results {
  /** Returns whether the data can test anything; if not, a warning has said why. */
  boolean isUsable();

  /**
   * Returns the test of the edge to a neighbour.
   *
   * @throws UnusableData if that cannot be told
   */
  Trial trial(String neighbor, EdgeQuestion edge);

  /**
   * Returns how far a treatment clearly moved the target, in its observational SDs, if it was one.
   */
  default OptionalDouble shift() {
    return OptionalDouble.empty();
  }

  /** Explains that an inward arrow was withheld, since the readings were not delivered. */
  default void withheld() {}

  /** Warns if the data do not fit the kind of experiment, given the graph as it was oriented. */
  void check(CausalGraph oriented);
}
