package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.graph.dags.NodeSets;
import java.util.random.RandomGenerator;

/**
 * The move that turns an edge and deals some other parents of its two ends anew between them. Each
 * such parent goes to one end or to both. The deal is drawn in proportion to its posterior, so the
 * Metropolis-Hastings ratio is that of the sums over all deals in the two directions.
 */
final class EdgeTurn {
  private static final int MOST_DEALT = 3;

  private final FamilyCache terms;
  private final OrderedDag dag;
  private final RandomGenerator random;
  private final double[] tailWeights = new double[1 << MOST_DEALT];
  private final double[] headWeights = new double[1 << MOST_DEALT];

  EdgeTurn(FamilyCache terms, OrderedDag dag, RandomGenerator random) {
    this.terms = terms;
    this.dag = dag;
    this.random = random;
  }

  /**
   * Proposes to turn the arrow from one variable to another, on the posterior raised to a power.
   */
  void attempt(int tail, int head, double power) {
    int[] ofTail = dag.parents(tail);
    int[] ofHead = NodeSets.without(dag.parents(head), tail);
    int[] dealt = NodeSets.union(ofTail, ofHead);
    while (dealt.length > MOST_DEALT) {
      dealt = NodeSets.without(dealt, dealt[random.nextInt(dealt.length)]);
    }
    for (int node : dealt) {
      ofTail = NodeSets.has(ofTail, node) ? NodeSets.without(ofTail, node) : ofTail;
      ofHead = NodeSets.has(ofHead, node) ? NodeSets.without(ofHead, node) : ofHead;
    }
    int all = (1 << dealt.length) - 1;
    double before =
        weigh(tail, ofTail, dealt, tailWeights, power)
            + weigh(head, NodeSets.with(ofHead, tail), dealt, headWeights, power)
            + Math.log(sum(all));
    ofTail = NodeSets.with(ofTail, head);
    double after =
        weigh(tail, ofTail, dealt, tailWeights, power)
            + weigh(head, ofHead, dealt, headWeights, power);
    double total = sum(all);
    // An impossible direction gives NaN, and is refused here too.
    if (!(after + Math.log(total) - before > -random.nextExponential())) {
      return;
    }
    double left = total * random.nextDouble();
    for (int toTail = 0; toTail <= all; toTail++) {
      for (int toHead = 0; toHead <= all; toHead++) {
        left -= (toTail | toHead) == all ? tailWeights[toTail] * headWeights[toHead] : 0;
        if (left < 0) {
          dag.trySet(
              new int[] {tail, head},
              new int[][] {plus(ofTail, dealt, toTail), plus(ofHead, dealt, toHead)});
          return;
        }
      }
    }
  }

  /**
   * Fills in the weight of each subset of the dealt nodes, relative to the best, and returns the
   * log of that best.
   */
  private double weigh(int variable, int[] kept, int[] dealt, double[] weights, double power) {
    long keptKey = terms.key(kept);
    double best = Double.NEGATIVE_INFINITY;
    for (int subset = 0; subset < 1 << dealt.length; subset++) {
      long key = keptKey;
      for (int i = 0; i < dealt.length; i++) {
        key ^= (subset >> i & 1) == 0 ? 0 : terms.key(dealt[i]);
      }
      double term = terms.find(variable, key);
      weights[subset] =
          power * (Double.isNaN(term) ? terms.of(variable, plus(kept, dealt, subset)) : term);
      best = Math.max(best, weights[subset]);
    }
    for (int subset = 0; subset < 1 << dealt.length; subset++) {
      weights[subset] = Math.exp(weights[subset] - best);
    }
    return best;
  }

  private double sum(int all) {
    double sum = 0;
    for (int toTail = 0; toTail <= all; toTail++) {
      for (int toHead = 0; toHead <= all; toHead++) {
        sum += (toTail | toHead) == all ? tailWeights[toTail] * headWeights[toHead] : 0;
      }
    }
    return sum;
  }

  private static int[] plus(int[] kept, int[] dealt, int subset) {
    int[] parents = kept;
    for (int i = 0; i < dealt.length; i++) {
      parents = (subset >> i & 1) == 0 ? parents : NodeSets.with(parents, dealt[i]);
    }
    return parents;
  }
}
