package io.github.tetradssd.graph.pag;

import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Mark;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The ends of a graph's edges, numbered so that the rules can work on arrays. The ends at one
 * variable have consecutive numbers.
 */
final class Ends {
  private final List<String> names;
  private final int[] first;
  private final int[] at;
  private final int[] across;
  private final int[] opposite;
  private final Mark[] given;

  Ends(CausalGraph graph) {
    names = graph.variables().stream().sorted().toList();
    List<List<String>> adjacent = names.stream().map(graph::adjacent).toList();
    first = new int[names.size() + 1];
    for (int u = 0; u < names.size(); u++) {
      first[u + 1] = first[u] + adjacent.get(u).size();
    }
    at = new int[first[names.size()]];
    across = new int[at.length];
    given = new Mark[at.length];
    for (int u = 0; u < names.size(); u++) {
      int end = first[u];
      for (String other : adjacent.get(u)) {
        at[end] = u;
        across[end] = variable(other);
        given[end++] = graph.markAt(names.get(u), other).orElseThrow();
      }
    }
    opposite = new int[at.length];
    Arrays.setAll(opposite, end -> between(across[end], at[end]));
  }

  int count() {
    return at.length;
  }

  int variables() {
    return names.size();
  }

  String name(int variable) {
    return names.get(variable);
  }

  /** Returns the first end at a variable. Its last is the one before the next variable's first. */
  int first(int variable) {
    return first[variable];
  }

  /** Returns the variable at an end. */
  int at(int end) {
    return at[end];
  }

  /** Returns the variable at the other end of the same edge. */
  int across(int end) {
    return across[end];
  }

  /** Returns the other end of the same edge. */
  int opposite(int end) {
    return opposite[end];
  }

  /** Returns the end at u of the edge to v, which is negative if they have no edge. */
  int between(int u, int v) {
    return Arrays.binarySearch(across, first[u], first[u + 1], v);
  }

  /** Returns whether two different variables have no edge. */
  boolean areApart(int u, int v) {
    return u != v && between(u, v) < 0;
  }

  /** Returns the mark that the graph has at an end. */
  Mark given(int end) {
    return given[end];
  }

  /** Returns a copy of all the graph's marks. */
  Mark[] marks() {
    return given.clone();
  }

  int of(Circle circle) {
    return between(variable(circle.target()), variable(circle.neighbor()));
  }

  Circle circle(int end) {
    return new Circle(names.get(at[end]), names.get(across[end]));
  }

  private int variable(String name) {
    return Collections.binarySearch(names, name);
  }
}
