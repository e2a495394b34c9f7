package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An edge without a direction. Its ends are kept in the order of their names.
 *
 * @param a the end whose name sorts first
 * @param b the other end
 */
public record Link(String a, String b) implements Comparable<Link> {
  /** Takes the ends in either order. */
  public Link {
    if (a.compareTo(b) > 0) {
      String first = b;
      b = a;
      a = first;
    }
  }

  /** Returns the variables at the ends of some edges, each once, in order of appearance. */
  @Internal
  public static List<String> ends(Collection<Link> links) {
    return links.stream().flatMap(link -> Stream.of(link.a, link.b)).distinct().toList();
  }

  @Override
  public int compareTo(Link other) {
    return a.equals(other.a) ? b.compareTo(other.b) : a.compareTo(other.a);
  }

  @Override
  public String toString() {
    return Marks.UNDIRECTED.between(a, b);
  }

  // Written out, since the generated methods are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link that && a.equals(that.a) && b.equals(that.b);
  }

  @Override
  public int hashCode() {
    return 31 * a.hashCode() + b.hashCode();
  }
}
