package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.ParentRules;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/**
 * Climbs to a good DAG by moving each variable in turn to its best place in the causal order, as
 * BOSS does (Andrews and others, 2023). A place matters only among the variables on the short list.
 */
final class OrderSearch {
  /** Smaller gains are rounding errors, as between Markov equivalent DAGs. */
  static final double TOLERANCE = 1e-6;

  private static final int MOST_PASSES = 12;

  private final FamilyCache terms;
  private final ParentRules rules;
  private final ShortLists lists;
  private final OrderedDag dag;
  private final RandomGenerator random;

  /**
   * The parents that a variable and one that it has just passed would then have, and the gain of
   * the move so far.
   */
  private record Pass(int other, int[] own, int[] others, double gain) {}

  OrderSearch(
      FamilyCache terms,
      ParentRules rules,
      ShortLists lists,
      OrderedDag dag,
      RandomGenerator random) {
    this.terms = terms;
    this.rules = rules;
    this.lists = lists;
    this.dag = dag;
    this.random = random;
  }

  /** Moves some variables until no move gains anything. */
  void climb(IntPredicate focus, Progress progress) {
    for (int variable = 0; variable < dag.size(); variable++) {
      dag.set(variable, bestParents(variable));
    }
    boolean gained = true;
    for (int pass = 0; pass < MOST_PASSES && gained; pass++) {
      gained = false;
      for (int variable : Seeds.shuffled(dag.size(), random)) {
        progress.checkCancelled();
        gained |= focus.test(variable) && relocate(variable);
      }
    }
  }

  /**
   * Of equally good places one is taken at random, since a later gain may need it. Returns whether
   * the move gained.
   */
  private boolean relocate(int variable) {
    int[] list = lists.of(variable);
    long[] byPlace = new long[list.length];
    Arrays.setAll(byPlace, i -> (long) dag.place(list[i]) << 32 | list[i]);
    Arrays.sort(byPlace);
    int split = -Arrays.binarySearch(byPlace, (long) dag.place(variable) << 32) - 1;
    List<Pass> best = List.of();
    double most = 0;
    int ties = 1;
    for (int step = -1; step <= 1; step += 2) {
      List<Pass> passes = walk(variable, byPlace, step < 0 ? split - 1 : split, step);
      for (int i = 0; i < passes.size(); i++) {
        double gain = passes.get(i).gain();
        ties = gain > most + TOLERANCE ? 0 : ties;
        if (gain > most - TOLERANCE && random.nextInt(++ties) == 0) {
          most = Math.max(most, gain);
          best = passes.subList(0, i + 1);
        }
      }
    }
    if (!best.isEmpty()) {
      Pass last = best.get(best.size() - 1);
      dag.move(variable, dag.place(last.other()));
      dag.set(variable, last.own());
      best.forEach(pass -> dag.set(pass.other(), pass.others()));
    }
    return most > TOLERANCE;
  }

  /**
   * Lets a variable pass the others on its list one by one, toward the start (step -1) or the end
   * (step 1).
   */
  private List<Pass> walk(int variable, long[] byPlace, int first, int step) {
    List<Pass> passes = new ArrayList<>();
    int[] own = dag.parents(variable);
    double gain = 0;
    for (int i = first; i >= 0 && i < byPlace.length; i += step) {
      int other = (int) byPlace[i];
      if (other >= dag.size()
          || (step < 0
              ? rules.required().has(other, variable)
              : rules.required().has(variable, other))) {
        break;
      }
      int place = dag.place(other);
      int[] others = dag.parents(other);
      gain -= terms.of(variable, own) + terms.of(other, others);
      if (step < 0) {
        own = losing(variable, own, other, place);
        others = gaining(other, others, variable, place);
      } else {
        own = gaining(variable, own, other, place + 1);
        others = losing(other, others, variable, place);
      }
      gain += terms.of(variable, own) + terms.of(other, others);
      passes.add(new Pass(other, own, others, gain));
    }
    return passes;
  }

  /** Returns a variable's parents once a node no longer comes before it. */
  private int[] losing(int variable, int[] parents, int node, int limit) {
    return NodeSets.has(parents, node)
        ? bestParents(variable, NodeSets.without(parents, node), limit, node)
        : parents;
  }

  /** Returns a variable's parents once a further node comes before it. */
  private int[] gaining(int variable, int[] parents, int node, int limit) {
    double best = terms.of(variable, parents) + TOLERANCE;
    int[] chosen = parents;
    for (int i = -1; i < parents.length; i++) {
      int out = i < 0 ? -1 : parents[i];
      double term = terms.changed(variable, parents, out, node);
      if (term > best) {
        best = term;
        chosen = FamilyCache.change(parents, out, node);
      }
    }
    return chosen == parents ? parents : bestParents(variable, chosen, limit, -1);
  }

  /** Returns a variable's best parents among those that now come before it. */
  private int[] bestParents(int variable) {
    return bestParents(variable, dag.parents(variable), dag.place(variable), -1);
  }

  /** Does the same, but also tries each of some earlier nodes in place of a parent. */
  int[] bestParents(int variable, int[] offered) {
    int[] parents = bestParents(variable);
    for (int node : offered) {
      if (dag.place(node) < dag.place(variable) && !NodeSets.has(parents, node)) {
        parents = gaining(variable, parents, node, dag.place(variable));
      }
    }
    return parents;
  }

  /**
   * Adds and drops single parents while that gains. New ones come from before a place, except for
   * one node.
   */
  private int[] bestParents(int variable, int[] start, int limit, int except) {
    int[] parents = start;
    while (true) {
      double best = terms.of(variable, parents) + TOLERANCE;
      int out = -1;
      int in = -1;
      for (int parent : parents) {
        double term = terms.changed(variable, parents, parent, -1);
        if (term > best) {
          best = term;
          out = parent;
        }
      }
      for (int node : lists.of(variable)) {
        if (out < 0 && dag.place(node) < limit && node != except && !NodeSets.has(parents, node)) {
          double term = terms.changed(variable, parents, -1, node);
          if (term > best) {
            best = term;
            in = node;
          }
        }
      }
      if (out < 0 && in < 0) {
        return parents;
      }
      parents = FamilyCache.change(parents, out, in);
    }
  }
}
