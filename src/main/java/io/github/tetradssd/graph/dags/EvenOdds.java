package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/**
 * Even odds for each edge, where the graph says nothing better.
 *
 * @param component the edges
 * @param isExact false if even the count that found no DAG was an estimate
 * @param warnings why the odds are even
 */
@Internal
public record EvenOdds(ChainComponent component, boolean isExact, List<Warning> warnings)
    implements ComponentPriors {
  static EvenOdds sinceNoDagFits(ChainComponent component, boolean exact, String obstacle) {
    return new EvenOdds(
        component,
        exact,
        List.of(
            WarningCode.NO_CONSISTENT_DAG.about(
                component.variables(),
                "No DAG fits the component of "
                    + Words.list(component.variables())
                    + ": "
                    + obstacle
                    + ". Each of its edges is given even odds. The search probably made a mistake"
                    + " here.")));
  }

  @Override
  public double share(int from, int to) {
    return 0.5;
  }

  @Override
  public List<ParentSets> parentSets(int target) {
    return Collections.nCopies(component.neighbors(target).length, ParentSets.NO_PARENTS);
  }

  @Override
  public BigInteger count() {
    return BigInteger.ZERO;
  }
}
