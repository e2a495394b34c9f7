package io.github.tetradssd.graph;

import org.jspecify.annotations.Nullable;

/**
 * A directed edge.
 *
 * @param from the cause
 * @param to the effect
 */
public record Arrow(String from, String to) implements Comparable<Arrow> {
  /** Returns the edge without its direction. */
  public Link link() {
    return new Link(from, to);
  }

  @Override
  public int compareTo(Arrow other) {
    return from.equals(other.from) ? to.compareTo(other.to) : from.compareTo(other.from);
  }

  @Override
  public String toString() {
    return Marks.FORWARD.between(from, to);
  }

  // Written out, since the generated methods are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arrow that && from.equals(that.from) && to.equals(that.to);
  }

  @Override
  public int hashCode() {
    return 31 * from.hashCode() + to.hashCode();
  }
}
