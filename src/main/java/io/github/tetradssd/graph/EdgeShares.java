package io.github.tetradssd.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * The shares of a bootstrap's graphs that join each pair in each way. An absent edge is one such
 * way.
 */
final class EdgeShares {
  /** The marks are in the order of the link's names. */
  private final Map<Link, Map<Optional<Marks>, Double>> byPair = new HashMap<>();

  /**
   * Records all that one edge lists, in place of what was known of those marks. Tetrad may list a
   * mark several times, and those shares add up.
   */
  void put(List<Share> listed) {
    listed.forEach(share -> at(share).remove(key(share.a(), share.mark(), share.b())));
    listed.forEach(
        share ->
            at(share).merge(key(share.a(), share.mark(), share.b()), share.value(), Double::sum));
  }

  /** Returns one share, or nothing if the pair has none at all. */
  OptionalDouble of(String a, String mark, String b) {
    Map<Optional<Marks>, Double> own = byPair.get(new Link(a, b));
    return own == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(own.getOrDefault(key(a, mark, b), 0.0));
  }

  boolean isEmpty() {
    return byPair.isEmpty();
  }

  /** Returns a copy with other names for the variables. */
  EdgeShares renamed(UnaryOperator<String> name) {
    EdgeShares copy = new EdgeShares();
    byPair.forEach(
        (link, own) ->
            own.forEach(
                (marks, value) ->
                    copy.put(
                        List.of(
                            new Share(
                                name.apply(link.a()),
                                marks.map(Marks::toString).orElse(Marks.NO_EDGE),
                                name.apply(link.b()),
                                value)))));
    return copy;
  }

  private Map<Optional<Marks>, Double> at(Share share) {
    return byPair.computeIfAbsent(new Link(share.a(), share.b()), link -> new HashMap<>());
  }

  private static Optional<Marks> key(String a, String mark, String b) {
    return mark.equals(Marks.NO_EDGE)
        ? Optional.empty()
        : Optional.of(Marks.read(a, mark, b).inOrder(a, b));
  }
}
