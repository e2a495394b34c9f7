package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.Families;
import io.github.tetradssd.support.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For each variable, the nodes that are worth trying as its parents or children. Two variables are
 * on each other's lists or on neither. Immutable.
 */
final class ShortLists {
  /** With no more nodes than this, every list holds them all. */
  private static final int FEW_NODES = 24;

  /** How many of a variable's strongest single parents start its list. */
  private static final int FIRST = 10;

  /** How many of its best further parents each widening adds. */
  private static final int FURTHER = 4;

  private final Families families;
  private final int[][] lists;

  private ShortLists(Families families, int[][] lists) {
    this.families = families;
    this.lists = lists;
  }

  /** Returns lists of each variable's required parents and its strongest single ones. */
  static ShortLists of(Families families, Progress progress) {
    int nodes = families.rules().nodes();
    return new ShortLists(families, new int[families.variables()][0])
        .with(
            variable -> {
              progress.checkCancelled();
              int[] required = families.rules().required().parents(variable);
              return IntStream.concat(
                  Arrays.stream(required),
                  Arrays.stream(
                      families.gains(variable, required).best(nodes <= FEW_NODES ? nodes : FIRST)));
            });
  }

  int[] of(int variable) {
    return lists[variable];
  }

  /** Returns the length of all the lists together. */
  int length() {
    return Arrays.stream(lists).mapToInt(list -> list.length).sum();
  }

  /**
   * Returns these lists with what a DAG suggests: each variable's parents, their other children's
   * parents, and the nodes that would add most to its parents. Correlation alone misses a parent
   * that shows only given the others.
   */
  ShortLists widened(Dag dag, Progress progress) {
    List<IntStream.Builder> spouses =
        Stream.generate(IntStream::builder).limit(dag.size()).toList();
    for (int[] parents : dag.parents()) {
      Arrays.stream(parents)
          .filter(node -> node < dag.size())
          .forEach(parent -> Arrays.stream(parents).forEach(spouses.get(parent)));
    }
    return with(
        variable -> {
          progress.checkCancelled();
          int[] parents = dag.parents(variable);
          return Stream.of(
                  Arrays.stream(parents),
                  spouses.get(variable).build(),
                  Arrays.stream(families.gains(variable, parents).best(FURTHER)))
              .flatMapToInt(each -> each);
        });
  }

  /** Returns these lists with another's entries. */
  ShortLists and(ShortLists other) {
    return with(variable -> Arrays.stream(other.of(variable)));
  }

  /** Returns these lists with more nodes for each variable. */
  ShortLists with(IntFunction<IntStream> more) {
    List<int[]> added =
        Parallel.map(
            IntStream.range(0, lists.length).boxed().toList(),
            variable -> more.apply(variable).toArray());
    List<BitSet> sets = Stream.generate(BitSet::new).limit(lists.length).toList();
    for (int variable = 0; variable < lists.length; variable++) {
      for (int[] nodes : List.of(lists[variable], added.get(variable))) {
        for (int node : nodes) {
          sets.get(variable).set(node);
          if (node < lists.length) {
            sets.get(node).set(variable);
          }
        }
      }
      sets.get(variable).clear(variable);
    }
    return new ShortLists(
        families, sets.stream().map(set -> set.stream().toArray()).toArray(int[][]::new));
  }
}
