package io.github.tetradssd.graph.pag;

import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every MAG on a few variables, sorted into its equivalence class by trying every m-separation.
 * Graphs that differ only in their names share one skeleton here. A MAG is a set of bits: bit
 * {@code size * u + v} says that its edge between u and v has an arrowhead at u.
 */
public final class Mags {
  /**
   * How the rules did: the marks that they implied, the false ones among them, and the marks that
   * all the agreeing MAGs share.
   */
  public record Score(long cases, long implied, long wrong, long common) {
    /** Adds another score. */
    public Score plus(Score other) {
      return new Score(
          cases + other.cases, implied + other.implied, wrong + other.wrong, common + other.common);
    }
  }

  private final int size;
  private final int skeleton;
  private final List<Integer> members;
  private final int circles;

  private Mags(int size, int skeleton, List<Integer> members) {
    this.size = size;
    this.skeleton = skeleton;
    this.members = members;
    circles =
        members.stream().reduce(0, (a, b) -> a | b) & ~members.stream().reduce(-1, (a, b) -> a & b);
  }

  /** Returns every class that has a circle. */
  public static List<Mags> classes(int size) {
    List<Mags> classes = new ArrayList<>();
    for (int skeleton : skeletons(size)) {
      Map<BitSet, List<Integer>> bySeparations = new LinkedHashMap<>();
      for (int mag : orientations(size, skeleton)) {
        separations(size, skeleton, mag)
            .ifPresent(
                key -> bySeparations.computeIfAbsent(key, none -> new ArrayList<>()).add(mag));
      }
      bySeparations.values().stream()
          .filter(all -> all.size() > 1)
          .forEach(all -> classes.add(new Mags(size, skeleton, all)));
    }
    return classes;
  }

  /** Returns the PAG: the marks that all the members share, and circles elsewhere. */
  public CausalGraph pag() {
    CausalGraph.Builder pag = CausalGraph.builder();
    bits(skeleton)
        .filter(end -> end / size < end % size)
        .forEach(
            end ->
                pag.edge(
                    circle(end).target(),
                    new Marks(shared(end), shared(end % size * size + end / size)),
                    circle(end).neighbor()));
    return pag.build();
  }

  /** Returns each member's marks at the circles. */
  public List<Map<Circle, Mark>> members() {
    return members.stream().map(mag -> marks(mag, circles)).toList();
  }

  /**
   * Tries the rules on the circles at each set of variables, and on as many random sets of circles.
   * Each has at most so many of its possible answers tried.
   */
  public Score score(int mostAnswers, Random random) {
    List<CircleSet> sets = CircleSet.of(pag());
    return IntStream.range(1, 1 << size)
        .flatMap(
            targets ->
                IntStream.of(
                    bits(targets).map(u -> ((1 << size) - 1) << (size * u)).sum() & circles,
                    random.nextInt() & circles))
        .distinct()
        .mapToObj(tested -> score(sets, tested, mostAnswers, random))
        .reduce(new Score(0, 0, 0, 0), Score::plus);
  }

  private Score score(List<CircleSet> sets, int tested, int mostAnswers, Random random) {
    List<List<Integer>> byAnswer =
        new ArrayList<>(
            members.stream()
                .collect(
                    Collectors.groupingBy(mag -> mag & tested, TreeMap::new, Collectors.toList()))
                .values());
    Collections.shuffle(byAnswer, random);
    Score score = new Score(0, 0, 0, 0);
    for (List<Integer> agreeing : byAnswer.subList(0, Math.min(mostAnswers, byAnswer.size()))) {
      Map<Circle, Mark> answers = marks(agreeing.get(0), tested);
      Map<Circle, Mark> common =
          marks(agreeing.get(0), circles & ~tested & ~new Mags(size, skeleton, agreeing).circles);
      Map<Circle, Mark> implied = new HashMap<>();
      long clashes = 0;
      for (CircleSet set : sets) {
        CircleSet.Inferred inferred = set.infer(answers, true);
        implied.putAll(inferred.marks());
        clashes += inferred.clashing().size() + inferred.bothTails().size() + set.faults().size();
      }
      implied.keySet().removeAll(answers.keySet());
      long wrong =
          implied.keySet().stream()
              .filter(circle -> implied.get(circle) != common.get(circle))
              .count();
      score = score.plus(new Score(1, implied.size(), wrong + clashes, common.size()));
    }
    return score;
  }

  private Map<Circle, Mark> marks(int mag, int ends) {
    return bits(ends)
        .boxed()
        .collect(Collectors.toMap(this::circle, end -> has(mag, end) ? Mark.ARROW : Mark.TAIL));
  }

  private Mark shared(int end) {
    return has(circles, end) ? Mark.CIRCLE : has(members.get(0), end) ? Mark.ARROW : Mark.TAIL;
  }

  private Circle circle(int end) {
    return new Circle("v" + end / size, "v" + end % size);
  }

  /** Returns one skeleton of each shape, with a bit for both ends of each edge. */
  private static Set<Integer> skeletons(int size) {
    int[] pairs = IntStream.range(0, size * size).filter(end -> end / size < end % size).toArray();
    List<int[]> orders =
        IntStream.range(0, (int) Math.pow(size, size))
            .mapToObj(
                code ->
                    IntStream.range(0, size)
                        .map(i -> code / (int) Math.pow(size, i) % size)
                        .toArray())
            .filter(order -> Arrays.stream(order).distinct().count() == size)
            .toList();
    return IntStream.range(0, 1 << pairs.length)
        .map(
            chosen ->
                orders.stream()
                    .mapToInt(
                        order ->
                            bits(chosen)
                                .map(
                                    i -> {
                                      int u = order[pairs[i] / size];
                                      int v = order[pairs[i] % size];
                                      return 1 << (size * u + v) | 1 << (size * v + u);
                                    })
                                .sum())
                    .min()
                    .orElseThrow())
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<Integer> orientations(int size, int skeleton) {
    List<Integer> graphs = List.of(0);
    for (int end : bits(skeleton).filter(each -> each / size < each % size).toArray()) {
      int one = 1 << end;
      int other = 1 << (end % size * size + end / size);
      graphs =
          graphs.stream()
              .flatMap(graph -> Stream.of(graph | one, graph | other, graph | one | other))
              .toList();
    }
    return graphs;
  }

  /**
   * Returns which sets separate which pairs, or nothing if the graph is not ancestral or not
   * maximal.
   */
  private static Optional<BitSet> separations(int size, int skeleton, int graph) {
    int[] ancestors = IntStream.range(0, size).map(v -> 1 << v).toArray();
    int[] tails = bits(skeleton & ~graph).toArray();
    for (int round = 0; round < size; round++) {
      for (int end : tails) {
        ancestors[end % size] |= ancestors[end / size];
      }
    }
    if (bits(graph).anyMatch(end -> has(ancestors[end % size], end / size))) {
      return Optional.empty();
    }
    BitSet separated = new BitSet();
    for (int pair :
        bits(~skeleton).filter(end -> end < size * size && end / size < end % size).toArray()) {
      int before = separated.cardinality();
      for (int given = 0; given < 1 << size; given++) {
        if (!has(given, pair / size)
            && !has(given, pair % size)
            && !connects(size, skeleton, graph, pair, given)) {
          separated.set(pair << size | given);
        }
      }
      if (separated.cardinality() == before) {
        return Optional.empty();
      }
    }
    return Optional.of(separated);
  }

  /** Looks for a walk between a pair on which exactly the colliders are given. */
  private static boolean connects(int size, int skeleton, int graph, int pair, int given) {
    int steps = skeleton & ((1 << size) - 1) << (size * (pair / size));
    for (int done = 0; steps != done; ) {
      int step = Integer.numberOfTrailingZeros(steps & ~done);
      done |= 1 << step;
      int reached = step % size;
      if (reached == pair % size) {
        return true;
      }
      for (int next = size * reached; next < size * (reached + 1); next++) {
        boolean collider = has(graph, size * reached + step / size) && has(graph, next);
        steps |= has(skeleton, next) && collider == has(given, reached) ? 1 << next : 0;
      }
    }
    return false;
  }

  private static boolean has(int set, int bit) {
    return (set >> bit & 1) == 1;
  }

  private static IntStream bits(int set) {
    return IntStream.range(0, 31).filter(bit -> has(set, bit));
  }
}
