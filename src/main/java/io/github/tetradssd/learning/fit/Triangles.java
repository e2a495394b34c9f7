package io.github.tetradssd.learning.fit;

import io.github.tetradssd.graph.dags.Dag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a DAG is dense, as it is among the effects of a hidden cause. */
final class Triangles {
  private Triangles() {}

  /**
   * Returns the neighbourhoods among some variables that have the most triangles and edges, each in
   * increasing order. No two are nearly the same.
   */
  static List<int[]> richest(Dag dag, int[] among, int most) {
    List<BitSet> adjacent = Stream.generate(BitSet::new).limit(dag.size()).toList();
    for (int variable : among) {
      for (int parent : dag.parents(variable)) {
        if (Arrays.binarySearch(among, parent) >= 0) {
          adjacent.get(variable).set(parent);
          adjacent.get(parent).set(variable);
        }
      }
    }
    long[] richness =
        IntStream.range(0, dag.size())
            .mapToLong(
                variable ->
                    adjacent.get(variable).stream()
                            .mapToLong(other -> shared(adjacent.get(variable), adjacent.get(other)))
                            .sum()
                        + adjacent.get(variable).cardinality())
            .toArray();
    List<BitSet> found = new ArrayList<>();
    for (int variable :
        Arrays.stream(among)
            .filter(each -> richness[each] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(each -> -richness[each]))
            .toList()) {
      BitSet members = (BitSet) adjacent.get(variable).clone();
      members.set(variable);
      if (found.size() < most
          && members.cardinality() > 3
          && found.stream()
              .allMatch(
                  earlier ->
                      shared(earlier, members)
                          < 0.75 * Math.max(earlier.cardinality(), members.cardinality()))) {
        found.add(members);
      }
    }
    return found.stream().map(members -> members.stream().toArray()).toList();
  }

  private static long shared(BitSet first, BitSet second) {
    return first.stream().filter(second::get).count();
  }
}
