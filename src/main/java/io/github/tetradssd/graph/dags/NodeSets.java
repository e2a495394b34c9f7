package io.github.tetradssd.graph.dags;

import io.github.tetradssd.Internal;
import java.util.Arrays;

/** Small sets of nodes, as arrays in increasing order that are never changed. */
@Internal
public final class NodeSets {
  private NodeSets() {}

  /** Returns whether a set has a node. */
  public static boolean has(int[] set, int node) {
    for (int member : set) {
      if (member >= node) {
        return member == node;
      }
    }
    return false;
  }

  /** Returns a set with a node that it lacks. */
  public static int[] with(int[] set, int node) {
    int[] larger = Arrays.copyOf(set, set.length + 1);
    int place = set.length;
    for (; place > 0 && set[place - 1] > node; place--) {
      larger[place] = set[place - 1];
    }
    larger[place] = node;
    return larger;
  }

  /** Returns a set without a node that it has. */
  public static int[] without(int[] set, int node) {
    int[] smaller = new int[set.length - 1];
    int size = 0;
    for (int member : set) {
      if (member != node) {
        smaller[size++] = member;
      }
    }
    return smaller;
  }

  /** Returns the nodes that are in either set. */
  public static int[] union(int[] first, int[] second) {
    int[] all = first;
    for (int node : second) {
      all = has(all, node) ? all : with(all, node);
    }
    return all;
  }
}
