package io.github.tetradssd.proposal.design;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.Verdicts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Some open edges that touch each other, and the ways in which the drawn DAGs have them. A way says
 * of each edge whether it is there and where it points.
 *
 * @param edges the edges
 * @param variables their ends, in increasing order
 * @param ways the commonest ways, and those of the worlds
 * @param wayOfWorld the place of each world's own way
 */
record OpenPart(
    List<Verdicts.Pair> edges, List<Integer> variables, List<Way> ways, int[] wayOfWorld) {
  static final int ABSENT = 0;

  private static final int MOST_EDGES = 24;
  private static final int MOST_WAYS = 48;

  /**
   * One way.
   *
   * @param states for each edge, {@link #ABSENT}, or 1 or 2 for a direction
   * @param draws how many drawn DAGs have it
   * @param example one of them
   */
  record Way(List<Integer> states, int draws, Dag example) {}

  /** Splits some open edges into parts. One that is too large is cut into pieces. */
  static List<OpenPart> of(List<Verdicts.Pair> open, List<Dag> draws, List<Dag> worlds) {
    List<Verdicts.Pair> left = new ArrayList<>(open);
    List<OpenPart> parts = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Verdicts.Pair> edges = new ArrayList<>(List.of(left.remove(0)));
      for (int next = 0; next < edges.size(); next++) {
        Set<Integer> ends = Set.of(edges.get(next).tail(), edges.get(next).head());
        List<Verdicts.Pair> touching =
            left.stream()
                .filter(edge -> ends.contains(edge.tail()) || ends.contains(edge.head()))
                .limit((long) MOST_EDGES - edges.size())
                .toList();
        edges.addAll(touching);
        left.removeAll(touching);
      }
      parts.add(part(edges, draws, worlds));
    }
    return parts;
  }

  /** Returns whether one of these edges joins two variables. */
  boolean joins(int a, int b) {
    return edges.stream()
        .anyMatch(
            edge ->
                (edge.tail() == a && edge.head() == b) || (edge.tail() == b && edge.head() == a));
  }

  private static OpenPart part(List<Verdicts.Pair> edges, List<Dag> draws, List<Dag> worlds) {
    Map<List<Integer>, Way> all = new LinkedHashMap<>();
    for (Dag dag : draws) {
      List<Integer> states = states(edges, dag);
      all.merge(
          states,
          new Way(states, 1, dag),
          (first, more) -> new Way(states, first.draws() + 1, first.example()));
    }
    List<Way> own =
        worlds.stream().map(dag -> requireNonNull(all.get(states(edges, dag)))).toList();
    List<Way> ways =
        Stream.concat(
                all.values().stream()
                    .sorted(Comparator.comparingInt(way -> -way.draws()))
                    .limit(MOST_WAYS),
                own.stream())
            .distinct()
            .toList();
    return new OpenPart(
        edges,
        edges.stream()
            .flatMap(edge -> Stream.of(edge.tail(), edge.head()))
            .distinct()
            .sorted()
            .toList(),
        ways,
        own.stream().mapToInt(ways::indexOf).toArray());
  }

  private static List<Integer> states(List<Verdicts.Pair> edges, Dag dag) {
    return edges.stream()
        .map(
            edge ->
                dag.has(edge.tail(), edge.head())
                    ? 1
                    : dag.has(edge.head(), edge.tail()) ? 2 : ABSENT)
        .toList();
  }
}
