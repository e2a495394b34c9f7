package io.github.tetradssd.posterior.score;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.NodeSets;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The relations that may be curved. Whether one is, in any one family, is for the score to say.
 *
 * @param splines the spline of each variable that may have a curved effect
 * @param parents for each variable that has any, the parents whose effect on it may be curved
 */
@Internal
public record Curves(SortedMap<Integer, Spline> splines, SortedMap<Integer, int[]> parents) {
  /** Every relation is straight. */
  public static final Curves NONE =
      new Curves(Collections.emptySortedMap(), Collections.emptySortedMap());

  /** The prior log odds against a curve. */
  public static final double COST = 1;

  private static final int[] NO_PARENTS = {};

  /** One relation, with the spline of its parent. */
  public record Relation(int parent, int variable, Spline spline) {}

  /** Returns these with some more. */
  public Curves and(List<Relation> more) {
    Curves all = new Curves(new TreeMap<>(splines), new TreeMap<>(parents));
    for (Relation relation : more) {
      all.splines.putIfAbsent(relation.parent, relation.spline);
      all.parents.merge(relation.variable, new int[] {relation.parent}, NodeSets::union);
    }
    return all;
  }

  /** Returns the nodes whose effect on a variable may be curved. */
  public int[] into(int variable) {
    return parents.isEmpty() ? NO_PARENTS : parents.getOrDefault(variable, NO_PARENTS);
  }

  /** Returns the spline of a parent that may have a curved effect. */
  public Spline spline(int parent) {
    return requireNonNull(splines.get(parent));
  }
}
