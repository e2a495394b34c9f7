package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A DAG over numbered nodes.
 *
 * @param parents each variable's parents in increasing order, which may include nodes past the
 *     variables
 */
@Internal
public record Dag(int[][] parents) {
  /** Returns the number of variables. */
  public int size() {
    return parents.length;
  }

  /** Returns a variable's parents. */
  public int[] parents(int variable) {
    return parents[variable];
  }

  /** Returns whether one node is a parent of a variable. */
  public boolean has(int from, int to) {
    return NodeSets.has(parents[to], from);
  }

  /**
   * Returns the variables, each after its parents. Any that are on or below a cycle are left out.
   */
  public int[] order() {
    return order((first, end) -> first);
  }

  /**
   * Returns such an order, in which each next variable is drawn from all those whose parents are
   * placed.
   */
  public int[] order(RandomGenerator random) {
    return order((IntBinaryOperator) random::nextInt);
  }

  /** Takes a rule that picks the next place from a range of those that are ready. */
  private int[] order(IntBinaryOperator pick) {
    int[] waiting = new int[size()];
    List<List<Integer>> children =
        Stream.<List<Integer>>generate(ArrayList::new).limit(size()).toList();
    int[] order = new int[size()];
    int placed = 0;
    for (int variable = 0; variable < size(); variable++) {
      for (int parent : parents[variable]) {
        if (parent < size()) {
          waiting[variable]++;
          children.get(parent).add(variable);
        }
      }
      if (waiting[variable] == 0) {
        order[placed++] = variable;
      }
    }
    for (int next = 0; next < placed; next++) {
      int place = pick.applyAsInt(next, placed);
      int picked = order[place];
      order[place] = order[next];
      order[next] = picked;
      for (int child : children.get(picked)) {
        if (--waiting[child] == 0) {
          order[placed++] = child;
        }
      }
    }
    return Arrays.copyOf(order, placed);
  }

  /** Returns the nodes that have a directed path to a variable. */
  public BitSet ancestors(int variable) {
    BitSet found = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(variable));
    while (!waiting.isEmpty()) {
      for (int parent : parents[waiting.pop()]) {
        if (!found.get(parent) && parent < size()) {
          waiting.push(parent);
        }
        found.set(parent);
      }
    }
    return found;
  }

  /** Returns this DAG without any edge between the two nodes of each of some pairs. */
  public Dag without(List<int[]> pairs) {
    int[][] fewer = parents.clone();
    for (int[] pair : pairs) {
      for (int end = 0; end < 2; end++) {
        if (has(pair[1 - end], pair[end])) {
          fewer[pair[end]] = NodeSets.without(fewer[pair[end]], pair[1 - end]);
        }
      }
    }
    return new Dag(fewer);
  }
}
