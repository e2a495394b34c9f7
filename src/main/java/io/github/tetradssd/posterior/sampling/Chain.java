package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.Progress;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.Families;
import io.github.tetradssd.support.Seeds;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * One Markov chain over DAGs. While its short lists stay as they are, {@link #sweep} leaves the
 * posterior unchanged. Its other methods only look for better DAGs, and belong to the burn-in.
 */
final class Chain {
  /**
   * A part of another chain's DAG is taken over if it is better by this much, which chance seldom
   * explains.
   */
  private static final double CLEARLY_BETTER = 8;

  /**
   * A proposal whose log ratio is below minus this is refused without a draw, as it would be in all
   * but 1e-17 of them.
   */
  private static final double HOPELESS = 40;

  /** A variable outside the focus is visited in one sweep of this many. */
  private static final int NOW_AND_THEN = 8;

  private final OrderedDag dag;
  private final RandomGenerator random;
  private Families families;
  private FamilyCache terms;
  private EdgeTurn turn;
  private ShortLists lists;
  private int sweeps;

  /**
   * Starts from a random order, with as much of some parents as the rules allow without a cycle.
   */
  Chain(Families families, ShortLists lists, Optional<Dag> start, RandomGenerator random) {
    this.families = families;
    this.lists = lists;
    this.random = random;
    terms = new FamilyCache(families);
    int size = families.variables();
    dag = new OrderedDag(new Dag(new int[size][0]), Seeds.shuffled(size, random));
    turn = new EdgeTurn(terms, dag, random);
    dag.trySet(IntStream.range(0, size).toArray(), families.rules().required().parents());
    start.ifPresent(
        given -> {
          for (int variable = 0; variable < size; variable++) {
            for (int parent : given.parents(variable)) {
              int[] more = NodeSets.union(dag.parents(variable), new int[] {parent});
              if (parent < families.rules().nodes() && Double.isFinite(terms.of(variable, more))) {
                dag.trySet(variable, more);
              }
            }
          }
        });
  }

  Dag state() {
    return dag.snapshot();
  }

  FamilyCache terms() {
    return terms;
  }

  ShortLists lists() {
    return lists;
  }

  /** Takes lists that hold at least what its own do. */
  void use(ShortLists wider) {
    lists = wider;
  }

  /** Goes on under other terms, such as those of rows whose empty cells were drawn anew. */
  void use(Families other) {
    families = other;
    terms = new FamilyCache(other);
    turn = new EdgeTurn(terms, dag, random);
  }

  /** Adds what the present DAG suggests to the short lists, which then hold all its edges. */
  void widen(Progress progress) {
    lists = lists.widened(state(), progress);
  }

  /** Searches over orders. The lists must hold every present edge. */
  void climb(IntPredicate focus, Progress progress) {
    new OrderSearch(terms, families.rules(), lists, dag, random).climb(focus, progress);
  }

  /**
   * Takes over each part of another DAG that is clearly better. A part is the families that turned
   * edges join.
   */
  void borrow(Dag other) {
    UnionFind<Integer> parts =
        new UnionFind<>(IntStream.range(0, dag.size()).boxed().collect(Collectors.toSet()));
    for (int variable = 0; variable < dag.size(); variable++) {
      for (int parent : dag.parents(variable)) {
        if (parent < dag.size() && other.has(variable, parent)) {
          parts.union(variable, parent);
        }
      }
    }
    for (int[] part : Grouping.of(dag.size(), parts::find).members()) {
      double gain = 0;
      for (int variable : part) {
        gain +=
            terms.of(variable, other.parents(variable)) - terms.of(variable, dag.parents(variable));
      }
      if (gain > CLEARLY_BETTER) {
        dag.trySet(part, Arrays.stream(part).mapToObj(other::parents).toArray(int[][]::new));
      }
    }
  }

  /**
   * Makes about one proposal for each entry of the short lists, on the posterior raised to a power.
   * Each variable also tries one parent from off its list, so that every DAG can be reached.
   */
  void sweep(double power, IntPredicate focus) {
    sweeps++;
    for (int variable = 0; variable < dag.size(); variable++) {
      if (!focus.test(variable) && (sweeps + variable) % NOW_AND_THEN != 0) {
        continue;
      }
      int[] list = lists.of(variable);
      addOrDropAny(variable, power);
      for (int step = 0; step < list.length; step++) {
        int node = list[random.nextInt(list.length)];
        switch (random.nextInt(4)) {
          case 0 -> turn(variable, node, power);
          case 1 -> swap(variable, node, power);
          default -> toggle(variable, node, power);
        }
      }
    }
  }

  /** Draws a new root for every tree, which leaves the posterior unchanged. */
  void reroot(RandomGenerator roots) {
    TreeTurn.redraw(terms, dag, roots);
  }

  /** A node is one of many and a parent one of few, which the Hastings ratio allows for. */
  private void addOrDropAny(int variable, double power) {
    int[] parents = dag.parents(variable);
    double nodes = families.rules().nodes();
    if (random.nextBoolean()) {
      int node = random.nextInt(families.rules().nodes());
      if (!NodeSets.has(parents, node)) {
        propose(variable, -1, node, power, Math.log(nodes / (parents.length + 1)));
      }
    } else if (parents.length > 0) {
      propose(
          variable,
          parents[random.nextInt(parents.length)],
          -1,
          power,
          Math.log(parents.length / nodes));
    }
  }

  private void toggle(int variable, int node, double power) {
    boolean present = NodeSets.has(dag.parents(variable), node);
    propose(variable, present ? node : -1, present ? -1 : node, power, 0);
  }

  /** The parent that leaves must be on the list, or the move could not be undone. */
  private void swap(int variable, int node, double power) {
    int[] parents = dag.parents(variable);
    if (parents.length > 0 && !NodeSets.has(parents, node)) {
      int out = parents[random.nextInt(parents.length)];
      if (Arrays.binarySearch(lists.of(variable), out) >= 0) {
        propose(variable, out, node, power, 0);
      }
    }
  }

  private void turn(int variable, int node, double power) {
    if (node < dag.size() && NodeSets.has(dag.parents(variable), node)) {
      turn.attempt(node, variable, power);
    } else if (node < dag.size() && NodeSets.has(dag.parents(node), variable)) {
      turn.attempt(variable, node, power);
    }
  }

  private void propose(int variable, int out, int in, double power, double logHastings) {
    int[] parents = dag.parents(variable);
    double gain = terms.gain(variable, parents, out, in);
    double logRatio = power * gain + logHastings;
    if (logRatio > -HOPELESS && logRatio > -random.nextExponential()) {
      dag.trySet(variable, FamilyCache.change(parents, out, in));
    }
  }
}
