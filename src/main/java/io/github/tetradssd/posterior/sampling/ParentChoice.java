package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.SampledModel;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * Chooses the parents of a drawn DAG anew, with curves. With noise that is not normal, a curve
 * often fits better backward. So curves get no say in the causal order, which is a random one that
 * agrees with the drawn DAG.
 */
final class ParentChoice {
  /**
   * A U-shaped relation leaves no trace in a straight DAG, so one random order would miss it half
   * the time. Each further order agrees with the arrows so far, and so turns none.
   */
  private static final int ORDERS = 3;

  private final SampledModel model;
  private final ShortLists lists;
  private final FamilyCache straight;
  private final FamilyCache curved;
  private final RandomGenerator random;

  private ParentChoice(SampledModel model, Chain chain, RandomGenerator random) {
    straight = chain.terms();
    this.model = model;
    lists =
        chain
            .lists()
            .with(
                variable ->
                    Arrays.stream(model.curvedParents().getOrDefault(variable, new int[0])));
    this.random = random;
    curved = new FamilyCache(model.families());
  }

  /**
   * Returns what gives a chain's DAGs their curves. The chain must stand on the model's straight
   * terms.
   */
  static UnaryOperator<Dag> of(SampledModel model, Chain chain, RandomGenerator random) {
    return model.curvedParents().isEmpty()
        ? UnaryOperator.identity()
        : new ParentChoice(model, chain, random)::withCurves;
  }

  private Dag withCurves(Dag drawn) {
    Dag dag = drawn;
    for (int order = 0; order < ORDERS; order++) {
      dag = underOneOrder(dag);
    }
    return dag;
  }

  /** A variable keeps its parents unless the best ones have a curve among them. */
  private Dag underOneOrder(Dag drawn) {
    OrderedDag ordered = new OrderedDag(drawn, drawn.order(random));
    OrderSearch search = new OrderSearch(curved, model.families().rules(), lists, ordered, random);
    int[][] parents = drawn.parents().clone();
    model
        .curvedParents()
        .forEach(
            (variable, offered) -> {
              int[] best = search.bestParents(variable, offered);
              if (curved.of(variable, best) > straight.of(variable, best) + OrderSearch.TOLERANCE) {
                parents[variable] = best;
              }
            });
    return new Dag(parents);
  }
}
