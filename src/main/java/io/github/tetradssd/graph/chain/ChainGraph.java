package io.github.tetradssd.graph.chain;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A graph made ready for planning: knowledge applied, closed under Meek's rules, and split into
 * chain components. A PAG has its own rules, and no components.
 *
 * @param graph the graph with every arrow that needs no experiment
 * @param known the edges that the knowledge directed
 * @param implied the edges that Meek's rules directed
 * @param components the components of two or more variables, in the order of their first names
 * @param warnings how the input differs from a CPDAG, or from the knowledge
 * @param pag the PAG as it was first given, if the graph is one or comes from one
 */
@Internal
public record ChainGraph(
    CausalGraph graph,
    List<Arrow> known,
    List<Arrow> implied,
    List<ChainComponent> components,
    List<Warning> warnings,
    Optional<CausalGraph> pag) {

  /**
   * Prepares a graph. This takes linear time, apart from the rules in components whose parents
   * differ. Nothing is refused but a component past the size limits.
   */
  public static ChainGraph of(CausalGraph input, BackgroundKnowledge knowledge) {
    return of(input, knowledge, Set.of(), Set.of());
  }

  /**
   * Prepares a graph whose arrows are in doubt.
   *
   * @param verified the edges that experiments are to check
   * @param shaken the ends of arrows that experiments overturned. Meek's rules rest on the search's
   *     v-structures, so they direct no edge that is connected to these.
   */
  public static ChainGraph of(
      CausalGraph input, BackgroundKnowledge knowledge, Set<Link> verified, Set<String> shaken) {
    List<Warning> warnings = new ArrayList<>();
    warnOfHiddenCauses(input, warnings);
    if (input.hasCircles()) {
      CausalGraph settled = new PagPreparation(input, warnings).settle(knowledge);
      warnOfCycles(settled, "circles", warnings);
      return new ChainGraph(
          settled, List.of(), List.of(), List.of(), List.copyOf(warnings), Optional.of(input));
    }
    List<Arrow> known = new KnowledgeCheck(input, knowledge, warnings).settle();
    warnOfCycles(input.with(known), "undirected edges", warnings);
    warnOfBidirected(input, verified, warnings);
    CausalGraph informed = withoutLoops(input).with(known);

    Map<List<String>, List<Arrow>> consequences = new LinkedHashMap<>();
    for (List<String> variables : connectedSets(informed)) {
      if (Collections.disjoint(shaken, variables)) {
        consequences.put(variables, consequences(informed, variables));
      }
    }
    List<Arrow> all = consequences.values().stream().flatMap(List::stream).toList();
    List<Arrow> implied = new ArrayList<>();
    Map<String, String> obstacles = new HashMap<>();
    if (!all.isEmpty()) {
      CausalGraph closed = informed.with(all);
      DirectedCycles cycles = new DirectedCycles(closed);
      consequences.forEach(
          (variables, arrows) ->
              contradiction(closed, cycles, arrows)
                  .ifPresentOrElse(
                      cause -> obstacles.put(variables.get(0), cause),
                      () -> implied.addAll(arrows)));
    }
    if (known.isEmpty() && !implied.isEmpty()) {
      warnings.add(
          WarningCode.IMPLIED_ARROWS.about(
              implied.stream().flatMap(a -> Stream.of(a.from(), a.to())).distinct().toList(),
              "The graph's own arrows already imply "
                  + Words.list(implied)
                  + ", so no experiment is planned there."));
    }
    CausalGraph graph = informed.with(implied);
    List<ChainComponent> components =
        connectedSets(graph).stream()
            .map(names -> new ChainComponent(graph, names, obstacles.get(names.get(0))))
            .toList();
    return new ChainGraph(
        input.loops().isEmpty() ? graph : input.with(known).with(implied),
        List.copyOf(known),
        List.copyOf(implied),
        components,
        List.copyOf(warnings),
        Optional.empty());
  }

  /** Returns a PAG that experiments have refined, which needs no further preparing. */
  public static ChainGraph refined(CausalGraph given, CausalGraph refined) {
    return new ChainGraph(refined, List.of(), List.of(), List.of(), List.of(), Optional.of(given));
  }

  /**
   * Returns the circles that knowledge settles: a required arrow has a tail, and one that is ruled
   * out an arrowhead.
   */
  public static Map<Circle, Mark> knownMarks(CausalGraph pag, BackgroundKnowledge knowledge) {
    Map<Circle, Mark> known = new TreeMap<>();
    for (Circle circle : pag.circles()) {
      if (knowledge.required().contains(new Arrow(circle.target(), circle.neighbor()))) {
        known.put(circle, Mark.TAIL);
      } else if (knowledge.rulesOut(circle.target(), circle.neighbor())) {
        known.put(circle, Mark.ARROW);
      }
    }
    return known;
  }

  /** Meek's rules hold only without cycles, so they see a loop as an edge that implies nothing. */
  private static CausalGraph withoutLoops(CausalGraph graph) {
    Map<Circle, Mark> arrowheads = new HashMap<>();
    for (Link loop : graph.loops()) {
      arrowheads.put(new Circle(loop.a(), loop.b()), Mark.ARROW);
      arrowheads.put(new Circle(loop.b(), loop.a()), Mark.ARROW);
    }
    return arrowheads.isEmpty() ? graph : graph.marked(arrowheads);
  }

  private static void warnOfHiddenCauses(CausalGraph graph, List<Warning> warnings) {
    graph
        .hiddenCauses()
        .forEach(
            (cause, moved) ->
                warnings.add(
                    WarningCode.HIDDEN_CAUSE.about(
                        moved,
                        "The graph has the unmeasured cause "
                            + cause
                            + (moved.isEmpty() ? "" : " of " + Words.list(moved))
                            + ". The plan cannot use it. The tests stay valid, but an edge between"
                            + " two of its effects may need more samples than planned.")));
  }

  private static void warnOfCycles(CausalGraph graph, String planned, List<Warning> warnings) {
    for (List<String> cycle : new DirectedCycles(graph).examples()) {
      warnings.add(
          WarningCode.DIRECTED_CYCLE.about(
              cycle,
              "The graph has the directed cycle "
                  + String.join(" --> ", cycle)
                  + " --> "
                  + cycle.get(0)
                  + ", so one of those arrows is wrong or the system has feedback. The "
                  + planned
                  + " are planned anyway."));
    }
  }

  private static void warnOfBidirected(
      CausalGraph graph, Set<Link> verified, List<Warning> warnings) {
    for (Link link : graph.bidirected()) {
      warnings.add(
          WarningCode.BIDIRECTED_EDGE.about(
              List.of(link.a(), link.b()),
              "The edge "
                  + graph.spell(link)
                  + " hints at a hidden common cause, which the method assumes away."
                  + (verified.contains(link)
                      ? " Only tests from both its ends can show one."
                      : " That edge is not tested; the undirected edges are planned anyway.")));
    }
  }

  private static List<List<String>> connectedSets(CausalGraph graph) {
    List<List<String>> sets = ChainComponent.connectedSets(graph);
    for (List<String> members : sets) {
      long ends = 0;
      for (String member : members) {
        ends += graph.neighbors(member).size();
      }
      checkSize(members.get(0), members.size(), ends / 2);
    }
    return sets;
  }

  private static void checkSize(String member, int variables, long edges) {
    if (variables > Limits.COMPONENT_VARIABLES || edges > Limits.COMPONENT_EDGES) {
      throw new InputException(
          "The graph: the chain component of "
              + Words.quote(member)
              + " has "
              + Words.count(variables, "variable")
              + " and "
              + Words.count(edges, "undirected edge")
              + "; the limits are "
              + Words.whole(Limits.COMPONENT_VARIABLES)
              + " and "
              + Words.whole(Limits.COMPONENT_EDGES)
              + ". Check that the graph is a CPDAG and not a skeleton, or plan a part of it.");
    }
  }

  /** Returns what Meek's rules direct in a component: nothing, if all share their parents. */
  private static List<Arrow> consequences(CausalGraph graph, List<String> variables) {
    List<String> firstParents = graph.parents(variables.get(0));
    if (variables.stream().allMatch(v -> graph.parents(v).equals(firstParents))) {
      return List.of();
    }
    Set<String> near = new LinkedHashSet<>(variables);
    variables.forEach(v -> near.addAll(graph.parents(v)));
    PartialDag local = new PartialDag(graph, List.copyOf(near));
    int[][] before = new int[variables.size()][];
    Arrays.setAll(before, v -> VertexSets.members(local.neighbors(v)));
    local.close();
    List<Arrow> arrows = new ArrayList<>();
    for (int u = 0; u < before.length; u++) {
      for (int v : before[u]) {
        if (local.hasArrow(u, v)) {
          arrows.add(new Arrow(variables.get(u), variables.get(v)));
        }
      }
    }
    return arrows;
  }

  private static Optional<String> contradiction(
      CausalGraph closed, DirectedCycles cycles, List<Arrow> arrows) {
    for (Arrow arrow : arrows) {
      String cause = "the arrows around it force " + arrow + ", which would ";
      if (cycles.contains(arrow)) {
        return Optional.of(cause + "close a directed cycle");
      }
      Optional<String> other = closed.collidesWith(arrow);
      if (other.isPresent()) {
        return Optional.of(cause + "form a new v-structure with " + other.get());
      }
    }
    return Optional.empty();
  }
}
