package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.chain.ChainComponent;
import java.util.List;

/** The chance of each direction of some edges, before any experiment. */
@Internal
public interface EdgePriors {
  /** Returns the edges. */
  ChainComponent component();

  /** Returns the chance that an undirected edge points from one end to the other. */
  double share(int from, int to);

  /** Returns false if the chances are estimates from a seeded sample. */
  boolean isExact();

  /** Returns what the user should know about these chances. */
  List<Warning> warnings();
}
