package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;

/**
 * An end of an edge that a PAG leaves open. It asks whether moving the target moves the neighbour.
 *
 * @param target the variable at the circle
 * @param neighbor the variable at the other end of the edge
 */
public record Circle(String target, String neighbor) implements Comparable<Circle> {
  /** Returns the edge. */
  public Link link() {
    return new Link(target, neighbor);
  }

  /** Returns the other end of the edge, which need not be a circle. */
  @Internal
  public Circle opposite() {
    return new Circle(neighbor, target);
  }

  @Override
  public int compareTo(Circle other) {
    return target.equals(other.target)
        ? neighbor.compareTo(other.neighbor)
        : target.compareTo(other.target);
  }
}
