package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.graph.dags.Dag;

/**
 * A DAG that is changed in place. It keeps its variables in causal order, so most changes need no
 * search for a cycle.
 */
final class OrderedDag {
  private static final int[] NONE = {};

  private final int[][] parents;
  private final int[] order;
  private final int[] places;
  private final int[] found;
  private final boolean[] marked;

  /** Takes an order in which every variable comes after its parents. */
  OrderedDag(Dag start, int[] order) {
    parents = start.parents().clone();
    this.order = order.clone();
    places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    found = new int[order.length];
    marked = new boolean[order.length];
  }

  int size() {
    return order.length;
  }

  int[] parents(int variable) {
    return parents[variable];
  }

  /**
   * Returns a node's place in the order. One that can only be a parent comes before every variable.
   */
  int place(int node) {
    return node < places.length ? places[node] : -1;
  }

  /** Returns the variable at a place in the order. */
  int at(int place) {
    return order[place];
  }

  Dag snapshot() {
    return new Dag(parents.clone());
  }

  /** Gives a variable other parents, unless that makes a cycle. */
  boolean trySet(int variable, int[] wanted) {
    for (int parent : wanted) {
      if (place(parent) > places[variable] && !moveAhead(parent, variable)) {
        return false;
      }
    }
    parents[variable] = wanted;
    return true;
  }

  /** Gives several variables other parents at once, unless that makes a cycle. */
  boolean trySet(int[] variables, int[][] wanted) {
    int[][] before = new int[variables.length][];
    for (int i = 0; i < variables.length; i++) {
      before[i] = parents[variables[i]];
    }
    if (setFromNone(variables, wanted)) {
      return true;
    }
    setFromNone(variables, before);
    return false;
  }

  /**
   * Moves a variable to another place. Before the next change, the caller must give every family
   * parents that fit.
   */
  void move(int variable, int place) {
    int step = place > places[variable] ? 1 : -1;
    for (int at = places[variable]; at != place; at += step) {
      put(order[at + step], at);
    }
    put(variable, place);
  }

  /** Sets parents that all come earlier in the order. */
  void set(int variable, int[] earlier) {
    parents[variable] = earlier;
  }

  private boolean setFromNone(int[] variables, int[][] wanted) {
    for (int variable : variables) {
      parents[variable] = NONE;
    }
    for (int i = 0; i < variables.length; i++) {
      if (!trySet(variables[i], wanted[i])) {
        return false;
      }
    }
    return true;
  }

  /** Moves a variable and its ancestors ahead of an earlier one, unless that one is among them. */
  private boolean moveAhead(int later, int earlier) {
    int first = places[earlier];
    int count = 0;
    found[count++] = later;
    marked[later] = true;
    for (int next = 0; next < count && !marked[earlier]; next++) {
      for (int parent : parents[found[next]]) {
        if (place(parent) >= first && !marked[parent]) {
          marked[parent] = true;
          found[count++] = parent;
        }
      }
    }
    boolean possible = !marked[earlier];
    if (possible) {
      int free = places[later];
      int taken = count;
      for (int place = free; place >= first; place--) {
        if (marked[order[place]]) {
          found[--taken] = order[place];
        } else {
          put(order[place], free--);
        }
      }
      for (int i = 0; i < count; i++) {
        put(found[i], first + i);
      }
    }
    for (int i = 0; i < count; i++) {
      marked[found[i]] = false;
    }
    return possible;
  }

  private void put(int variable, int place) {
    order[place] = variable;
    places[variable] = place;
  }
}
