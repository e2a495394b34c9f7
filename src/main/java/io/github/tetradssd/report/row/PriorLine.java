package io.github.tetradssd.report.row;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.ComponentPriors;
import java.util.ArrayList;
import java.util.List;

/**
 * The prior of an edge, seen from one end.
 *
 * @param dags the DAGs of its component
 * @param target that end
 * @param neighbor the other end
 * @param priorH0 the share of the DAGs in which it points into the target
 */
@Internal
public record PriorLine(ComponentPriors dags, String target, String neighbor, double priorH0) {
  /** Returns every edge of some components from both ends. */
  public static List<PriorLine> of(List<ComponentPriors> classes) {
    List<PriorLine> priors = new ArrayList<>();
    for (ComponentPriors dags : classes) {
      ChainComponent component = dags.component();
      for (int u = 0; u < component.size(); u++) {
        for (int v : component.neighbors(u)) {
          priors.add(new PriorLine(dags, component.name(u), component.name(v), dags.share(v, u)));
        }
      }
    }
    return priors;
  }
}
