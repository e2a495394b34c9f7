package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.graph.CausalGraph;

/** A real experiment's data, as its kind of intervention reads and checks them. */
@Internal
public interface Results {
  /** Returns whether the data can test anything; if not, a warning has said why. */
  boolean isUsable();

  /**
   * Returns what was measured about the edge to a neighbour.
   *
   * @throws UnusableData if that cannot be told
   */
  Readings readings(String neighbor);

  /** Warns if the data do not fit the kind of experiment, given the graph as it was oriented. */
  void check(CausalGraph oriented);
}
