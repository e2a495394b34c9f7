package io.github.tetradssd.posterior;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Each family's term in the log posterior of a DAG: its score, less ln p for each parent, where p
 * is the number of variables. A family is a variable with its parents.
 */
@Internal
public final class Families {
  private final FamilyScore score;
  private final ParentRules rules;
  private final double penalty;

  /** How much less than that an edge out of each node costs. */
  private final double[] discounts;

  /** The variables that have too few rows even for their required parents. They keep just those. */
  private final BitSet unscored;

  /** Takes the score and the rules. */
  public Families(FamilyScore score, ParentRules rules) {
    this(score, rules, rules.variables(), new double[0]);
  }

  /**
   * Takes also the number of variables that are not hidden, and the prior log odds against an edge
   * out of each of the first nodes.
   */
  public Families(FamilyScore score, ParentRules rules, int known, double[] penalties) {
    this.score = score;
    this.rules = rules;
    penalty = Math.log(known);
    discounts = new double[rules.nodes()];
    for (int node = 0; node < penalties.length; node++) {
      discounts[node] = penalty - penalties[node];
    }
    unscored = new BitSet();
    for (int variable = 0; variable < rules.variables(); variable++) {
      unscored.set(
          variable, !Double.isFinite(score.of(variable, rules.required().parents(variable))));
    }
  }

  /** Returns which parents are allowed. */
  public ParentRules rules() {
    return rules;
  }

  /** Returns the number of variables. */
  public int variables() {
    return rules.variables();
  }

  /**
   * Returns one family's term, which is minus infinity if the rules or the rows do not allow it.
   */
  public double of(int variable, int[] parents) {
    return term(variable, parents, () -> score.of(variable, parents));
  }

  /**
   * Returns the term with any one further node added to some parents. The function is for one
   * thread.
   */
  public IntToDoubleFunction withOneMore(int variable, int[] parents) {
    IntToDoubleFunction scores = score.withOneMore(variable, parents);
    return node -> term(variable, NodeSets.with(parents, node), () -> scores.applyAsDouble(node));
  }

  private double term(int variable, int[] parents, DoubleSupplier scored) {
    if (unscored.get(variable)) {
      return Arrays.equals(parents, rules.required().parents(variable))
          ? 0
          : Double.NEGATIVE_INFINITY;
    }
    if (!rules.allows(parents, variable)) {
      return Double.NEGATIVE_INFINITY;
    }
    double term = scored.getAsDouble() - penalty * parents.length;
    for (int parent : parents) {
      term += discounts[parent];
    }
    return term;
  }

  /** Returns the log posterior of a DAG, up to a constant. */
  public double of(Dag dag) {
    return IntStream.range(0, dag.size()).mapToDouble(v -> of(v, dag.parents(v))).sum();
  }

  /**
   * Returns the nodes that could join a variable's parents, each with the change that it would make
   * to the term.
   */
  public Gains gains(int variable, int[] parents) {
    int[] candidates =
        IntStream.range(0, unscored.get(variable) ? 0 : rules.nodes())
            .filter(node -> rules.allows(node, variable) && !NodeSets.has(parents, node))
            .toArray();
    double[] gains =
        Arrays.stream(candidates).mapToDouble(score.withOneMore(variable, parents)).toArray();
    double before = score.of(variable, parents) + penalty;
    Arrays.setAll(gains, i -> gains[i] - before + discounts[candidates[i]]);
    return new Gains(candidates, gains);
  }

  /**
   * What further parents would add to a family's term.
   *
   * @param nodes the candidates
   * @param gains the change for each
   */
  public record Gains(int[] nodes, double[] gains) {
    /** Returns at most so many candidates, the best first. */
    public int[] best(int most) {
      double[] left = gains.clone();
      int[] best = new int[Math.min(most, nodes.length)];
      for (int rank = 0; rank < best.length; rank++) {
        int top = 0;
        for (int i = 1; i < left.length; i++) {
          top = left[i] > left[top] ? i : top;
        }
        if (left[top] == Double.NEGATIVE_INFINITY) {
          return Arrays.copyOf(best, rank);
        }
        best[rank] = nodes[top];
        left[top] = Double.NEGATIVE_INFINITY;
      }
      return best;
    }
  }
}
