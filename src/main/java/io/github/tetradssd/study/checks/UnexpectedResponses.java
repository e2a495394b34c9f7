package io.github.tetradssd.study.checks;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * Looks for variables that differ between the arms though the graph gives the target no path to
 * them.
 */
@Internal
public final class UnexpectedResponses {
  /** The chance of a false alarm, over all the variables of one experiment. */
  private static final double FALSE_ALARM = 0.003;

  private UnexpectedResponses() {}

  /** Warns of such variables; {@code compare} gives the arms of one, at any counted levels. */
  public static void check(
      ExperimentData data,
      CausalGraph graph,
      BiFunction<String, List<String>, Readings> compare,
      double drift) {
    Set<String> reached = reachable(graph, data.target());
    Map<String, Readings> others = new TreeMap<>();
    for (String variable : graph.variables()) {
      if (!reached.contains(variable) && data.rows().has(variable)) {
        comparable(data.observed(), variable, compare)
            .ifPresent(readings -> others.put(variable, readings));
      }
    }
    double level = FALSE_ALARM / others.size();
    others.values().removeIf(arms -> Student.twoSided(t(arms), arms.degrees() - 1) >= level);
    if (!others.isEmpty()) {
      double needed =
          others.values().stream()
              .mapToDouble(arms -> explainingDrift(arms, drift))
              .max()
              .orElseThrow();
      data.warn(
          WarningCode.UNEXPECTED_RESPONSE,
          List.copyOf(others.keySet()),
          "also moved "
              + Words.list(others.keySet())
              + ", which the graph says it cannot reach. That means side effects, drift between the"
              + " arms, or a wrong arrow, and its own arrows may be wrong too. "
              + (needed <= 1
                  ? "A --drift of " + Words.fixed(needed, 2) + " SDs would explain it."
                  : "Only a drift of "
                      + Words.measure(Math.min(needed, 1e6))
                      + " SDs would explain it, which is too much to allow for."));
    }
  }

  /**
   * A discrete variable is compared at its commonest level, if each arm expects five hits and five
   * misses. A column that no test needs may hold anything.
   */
  private static Optional<Readings> comparable(
      MatchedData observed, String variable, BiFunction<String, List<String>, Readings> compare) {
    try {
      if (!observed.isDiscrete(variable)) {
        return Optional.of(compare.apply(variable, List.of()))
            .filter(arms -> arms.scatter().vv() > 0);
      }
      Readings arms =
          compare.apply(
              variable,
              Scale.of(observed, variable).levels().entrySet().stream()
                  .max(Map.Entry.comparingByValue())
                  .map(Map.Entry::getKey)
                  .stream()
                  .toList());
      double rate =
          arms.batches().stream()
                  .mapToInt(batch -> batch.treated().hits() + batch.control().hits())
                  .sum()
              / (double) arms.rows();
      int treated = arms.batches().stream().mapToInt(batch -> batch.treated().n()).sum();
      return Optional.of(arms)
          .filter(own -> Math.min(rate, 1 - rate) * Math.min(treated, arms.rows() - treated) >= 5);
    } catch (UnusableData | InputException e) {
      return Optional.empty();
    }
  }

  private static double t(Readings arms) {
    return Math.sqrt(arms.odds() * (arms.degrees() - 1));
  }

  /**
   * Returns the drift under which a difference would be an ordinary one, of two standard errors.
   */
  private static double explainingDrift(Readings arms, double allowed) {
    return Math.sqrt(
        allowed * allowed
            + 4 / arms.scatter().uu() * (t(arms) * t(arms) / 4 - 1) * arms.batches().size());
  }

  /** Any edge without an arrowhead at a variable may be a way out of it. */
  private static Set<String> reachable(CausalGraph graph, String target) {
    Set<String> reached = new HashSet<>(Set.of(target));
    for (Deque<String> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      String next = open.remove();
      graph.adjacent(next).stream()
          .filter(other -> !graph.has(Mark.ARROW, next, other))
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached;
  }
}
