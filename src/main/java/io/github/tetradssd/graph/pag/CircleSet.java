package io.github.tetradssd.graph.pag;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * The circles of a PAG that are connected through edges with circles. Settling one of them can
 * settle others of the same set. Immutable.
 */
@Internal
public final class CircleSet {
  /** How often a MAG is drawn again when its random marks do not fit together. */
  private static final int MOST_DRAWS = 30;

  /**
   * What is known about the circles once some are settled.
   *
   * @param marks the settled circles, with those that follow from them
   * @param bothTails the edges with a tail at both ends, which are left as they were
   * @param clashing the settled circles that do not fit the PAG together. If there are any, a tail
   *     only puts an arrowhead at its other end, and nothing else follows.
   */
  public record Inferred(
      SortedMap<Circle, Mark> marks, List<Link> bothTails, List<Circle> clashing) {}

  private final Ends ends;
  private final int[] variables;
  private final int[] circles;
  private final List<String> faults;

  private CircleSet(Ends ends, int[] variables, MarkRules asGiven) {
    this.ends = ends;
    this.variables = variables;
    circles = allEnds().filter(end -> ends.given(end) == Mark.CIRCLE).toArray();
    faults =
        allEnds()
            .filter(end -> isSelected(end) || (!facesTail(end) && asGiven.isContradicted(end)))
            .map(ends::at)
            .distinct()
            .mapToObj(ends::name)
            .toList();
  }

  /** Divides a PAG's circles into sets, in the order of their first names. */
  public static List<CircleSet> of(CausalGraph pag) {
    Ends ends = new Ends(pag);
    UnionFind<Integer> joined =
        new UnionFind<>(IntStream.range(0, ends.variables()).boxed().collect(Collectors.toSet()));
    IntStream.range(0, ends.count())
        .filter(end -> ends.given(end) == Mark.CIRCLE)
        .forEach(end -> joined.union(ends.at(end), ends.across(end)));
    MarkRules asGiven = new MarkRules(ends);
    return IntStream.range(0, ends.variables())
        .boxed()
        .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(members -> members.size() > 1)
        .map(members -> new CircleSet(ends, members.stream().mapToInt(v -> v).toArray(), asGiven))
        .toList();
  }

  /** Returns the variables, sorted. */
  public List<String> variables() {
    return Arrays.stream(variables).mapToObj(ends::name).toList();
  }

  /** Returns the circles, sorted. */
  public List<Circle> circles() {
    return Arrays.stream(circles).mapToObj(ends::circle).toList();
  }

  /**
   * Returns the variables at which the PAG's own marks break a rule, or show selection bias. The
   * rules are used only if there are none.
   */
  public List<String> faults() {
    return faults;
  }

  /**
   * Returns what follows from some settled circles. No settled mark is overruled.
   *
   * @param settled a tail or an arrowhead for some circles; those of other sets are ignored
   * @param trusted false if something else has shown that the PAG is wrong here
   */
  public Inferred infer(Map<Circle, Mark> settled, boolean trusted) {
    Map<Integer, Mark> own = new TreeMap<>();
    for (int end : circles) {
      Optional.ofNullable(settled.get(ends.circle(end))).ifPresent(mark -> own.put(end, mark));
    }
    List<Integer> bothTails =
        own.keySet().stream()
            .filter(
                end ->
                    own.get(end) == Mark.TAIL
                        && (own.get(ends.opposite(end)) == Mark.TAIL || facesTail(end)))
            .toList();
    bothTails.forEach(own::remove);
    List<Circle> clashing = List.of();
    if (trusted && faults.isEmpty() && bothTails.isEmpty()) {
      MarkRules rules = with(own);
      rules.close(circles);
      int[] contradicted = allEnds().filter(rules::isContradicted).toArray();
      if (contradicted.length == 0) {
        return new Inferred(marks(rules), List.of(), List.of());
      }
      clashing = blamed(own);
    }
    MarkRules plain = with(own);
    for (int end : circles) {
      if (plain.mark(end) == Mark.CIRCLE
          && plain.mark(ends.opposite(end)) == Mark.TAIL
          && !bothTails.contains(end)) {
        plain.set(end, Mark.ARROW);
      }
    }
    return new Inferred(
        marks(plain),
        bothTails.stream().map(end -> ends.circle(end).link()).distinct().toList(),
        clashing);
  }

  /**
   * Draws a mark for every circle, so that they form a MAG that fits the PAG. The circles are taken
   * in a random order, and each that the rules leave open is a tail or an arrowhead at even odds.
   * If the PAG has faults, no MAG fits it, and the marks fit only near each other.
   */
  public SortedMap<Circle, Mark> draw(RandomGenerator random) {
    for (int draws = 1; ; draws++) {
      MarkRules rules = new MarkRules(ends);
      List<Integer> order = Arrays.stream(circles).boxed().collect(Collectors.toList());
      Collections.shuffle(order, new Random(random.nextLong()));
      for (int end : order) {
        if (rules.mark(end) == Mark.CIRCLE) {
          rules.set(
              end,
              rules.mark(ends.opposite(end)) == Mark.TAIL || random.nextBoolean()
                  ? Mark.ARROW
                  : Mark.TAIL);
          rules.spread();
        }
      }
      if (!faults.isEmpty() || draws == MOST_DRAWS || allEnds().noneMatch(rules::isContradicted)) {
        return marks(rules);
      }
    }
  }

  /**
   * Names the settled circles that clash directly, or all of them if the clash shows only through
   * implied marks.
   */
  private List<Circle> blamed(Map<Integer, Mark> settled) {
    MarkRules rules = with(settled);
    List<Integer> direct = settled.keySet().stream().filter(rules::isContradicted).toList();
    return (direct.isEmpty() ? settled.keySet() : direct).stream().map(ends::circle).toList();
  }

  private MarkRules with(Map<Integer, Mark> settled) {
    MarkRules rules = new MarkRules(ends);
    settled.forEach(rules::set);
    return rules;
  }

  private SortedMap<Circle, Mark> marks(MarkRules rules) {
    SortedMap<Circle, Mark> marks = new TreeMap<>();
    Arrays.stream(circles)
        .filter(end -> rules.mark(end) != Mark.CIRCLE)
        .forEach(end -> marks.put(ends.circle(end), rules.mark(end)));
    return marks;
  }

  private IntStream allEnds() {
    return Arrays.stream(variables)
        .flatMap(variable -> IntStream.range(ends.first(variable), ends.first(variable + 1)));
  }

  /** Returns whether an end is the circle of an edge {@code --o}. */
  private boolean facesTail(int end) {
    return ends.given(end) == Mark.CIRCLE && ends.given(ends.opposite(end)) == Mark.TAIL;
  }

  private boolean isSelected(int end) {
    return ends.given(end) == Mark.TAIL && ends.given(ends.opposite(end)) == Mark.TAIL;
  }
}
