package io.github.tetradssd.experiment.inference;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.DirectedCycles;
import io.github.tetradssd.graph.chain.PartialDag;
import io.github.tetradssd.graph.dags.ComponentPriors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * From a component's decisive tests to its arrows. Simulations and real experiments share it.
 *
 * <p>Edges are numbered as in {@link ChainComponent#links}. A set of arrows is a {@link BitSet} in
 * which bit 2e directs edge e from its first end to its second, and bit 2e + 1 the other way.
 */
@Internal
public final class ArrowInference {
  /**
   * What the tests come to.
   *
   * @param arrows the tested and the implied arrows
   * @param conflicts groups of edges whose tests cannot all be right; they stay open
   */
  public record Outcome(BitSet arrows, List<List<Integer>> conflicts) {}

  private final ChainComponent component;
  private final boolean fits;
  private final List<Link> links;

  /** The edges that Meek's rules must leave alone. */
  private final BitSet exempt;

  /** The tail of each arrow; its head is the tail of its reverse. */
  private final int[] tail;

  /**
   * For each vertex and each of its neighbours in order, the arrow that points to the neighbour.
   */
  private final int[][] outward;

  /** Numbers a component's edges. */
  public ArrowInference(ComponentPriors dags) {
    this(dags, new BitSet());
  }

  ArrowInference(ComponentPriors dags, BitSet exempt) {
    this.exempt = exempt;
    component = dags.component();
    fits = dags.fits();
    links = component.links();
    tail =
        links.stream().flatMap(l -> Stream.of(l.a(), l.b())).mapToInt(component::indexOf).toArray();
    outward = new int[component.size()][];
    Arrays.setAll(
        outward,
        u ->
            Arrays.stream(component.neighbors(u))
                .map(
                    v ->
                        2
                                * Collections.binarySearch(
                                    links, new Link(component.name(u), component.name(v)))
                            + (u < v ? 0 : 1))
                .toArray());
  }

  /** Returns the edges in the order of their numbers. */
  public List<Link> links() {
    return links;
  }

  /** Returns the arrows from a vertex to each of its neighbours, in order. */
  public int[] outward(int vertex) {
    return outward[vertex];
  }

  /** Returns a numbered arrow. */
  public Arrow arrow(int arrow) {
    return new Arrow(component.name(tail[arrow]), component.name(tail[arrow ^ 1]));
  }

  /** Returns the arrows of the DAG in which each vertex has the given place. */
  public BitSet arrowsOf(int[] position) {
    BitSet arrows = new BitSet(tail.length);
    for (int arrow = 0; arrow < tail.length; arrow++) {
      arrows.set(arrow, position[tail[arrow]] < position[tail[arrow ^ 1]]);
    }
    return arrows;
  }

  /** Sets aside the tests that conflict, and closes the rest under Meek's rules. */
  public Outcome infer(BitSet decisive) {
    List<List<Integer>> conflicts = new ArrayList<>();
    decisive.stream()
        .filter(a -> a % 2 == 0 && decisive.get(a + 1))
        .forEach(a -> conflicts.add(List.of(a / 2)));
    conflicts.addAll(plainConflicts(trusted(decisive, conflicts)));
    BitSet arrows = new BitSet();
    if (!fits) { // Meek's rules presuppose a DAG
      trusted(decisive, conflicts).forEach(arrows::set);
      return new Outcome(arrows, conflicts);
    }
    Optional<PartialDag> consistent = close(trusted(decisive, conflicts), List.of());
    while (consistent.isEmpty()) {
      conflicts.add(impliedConflict(trusted(decisive, conflicts)));
      consistent = close(trusted(decisive, conflicts), List.of());
    }
    PartialDag closed =
        (conflicts.isEmpty() ? consistent : close(trusted(decisive, conflicts), conflicts))
            .orElseThrow();
    for (int arrow = 0; arrow < tail.length; arrow++) {
      if (holds(closed, arrow)) {
        arrows.set(arrow);
      }
    }
    return new Outcome(arrows, conflicts);
  }

  private static List<Integer> trusted(BitSet decisive, List<List<Integer>> conflicts) {
    BitSet doubted = new BitSet();
    conflicts.forEach(group -> group.forEach(doubted::set));
    return decisive.stream().filter(arrow -> !doubted.get(arrow / 2)).boxed().toList();
  }

  /** Finds the tested arrows that themselves form a new v-structure or a cycle. */
  private List<List<Integer>> plainConflicts(List<Integer> tested) {
    if (tested.size() < 2) {
      return List.of();
    }
    List<List<Integer>> conflicts = new ArrayList<>();
    if (fits) {
      for (List<Integer> meeting :
          tested.stream()
              .collect(Collectors.groupingBy(a -> tail[a ^ 1], TreeMap::new, Collectors.toList()))
              .values()) {
        conflicts.add(
            meeting.stream()
                .filter(a -> meeting.stream().anyMatch(b -> areApart(tail[a], tail[b])))
                .map(a -> a / 2)
                .toList());
      }
    }
    if (!fits || links.size() >= component.size()) {
      DirectedCycles cycles =
          new DirectedCycles(component.toGraph().with(tested.stream().map(this::arrow).toList()));
      conflicts.add(
          tested.stream().filter(a -> cycles.contains(arrow(a))).map(a -> a / 2).toList());
    }
    conflicts.removeIf(List::isEmpty);
    return conflicts;
  }

  /** Finds arrows that clash through what they imply: all clashing pairs, or else a minimal set. */
  private List<Integer> impliedConflict(List<Integer> trusted) {
    SortedSet<Integer> clashing = new TreeSet<>();
    for (int arrow : trusted) {
      PartialDag alone = close(List.of(arrow), List.of()).orElseThrow();
      trusted.stream()
          .filter(other -> holds(alone, other ^ 1))
          .forEach(other -> clashing.addAll(List.of(arrow, other)));
    }
    if (clashing.isEmpty()) {
      clashing.addAll(trusted);
      for (int arrow : trusted) {
        clashing.remove(arrow);
        if (isConsistent(List.copyOf(clashing))) {
          clashing.add(arrow);
        }
      }
    }
    return clashing.stream().map(arrow -> arrow / 2).toList();
  }

  /**
   * Adds arrows one by one. The rules are complete, so one clashes only if its reverse is there.
   */
  private Optional<PartialDag> close(List<Integer> arrows, List<List<Integer>> conflicts) {
    PartialDag graph = component.toPartialDag();
    for (int edge = exempt.nextSetBit(0); edge >= 0; edge = exempt.nextSetBit(edge + 1)) {
      graph.freeze(tail[2 * edge], tail[2 * edge + 1]);
    }
    conflicts.forEach(
        group -> group.forEach(edge -> graph.freeze(tail[2 * edge], tail[2 * edge + 1])));
    for (int arrow : arrows) {
      if (holds(graph, arrow ^ 1)) {
        return Optional.empty();
      }
      graph.orient(tail[arrow], tail[arrow ^ 1]);
      graph.close();
    }
    return Optional.of(graph);
  }

  private boolean isConsistent(List<Integer> arrows) {
    return close(arrows, List.of()).isPresent();
  }

  private boolean holds(PartialDag graph, int arrow) {
    return graph.hasArrow(tail[arrow], tail[arrow ^ 1]);
  }

  private boolean areApart(int a, int b) {
    return a != b && Arrays.binarySearch(component.adjacent(a), b) < 0;
  }
}
