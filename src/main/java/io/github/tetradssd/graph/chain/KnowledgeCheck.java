package io.github.tetradssd.graph.chain;

import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.support.WarningCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the arrows that knowledge settles in a graph, and names where the two disagree. */
final class KnowledgeCheck {
  /** A wildcard can require millions of edges that the graph lacks; so many are named. */
  private static final int MOST_LISTED = 10_000;

  private final CausalGraph graph;
  private final BackgroundKnowledge knowledge;
  private final List<Warning> warnings;

  KnowledgeCheck(CausalGraph graph, BackgroundKnowledge knowledge, List<Warning> warnings) {
    this.graph = graph;
    this.knowledge = knowledge;
    this.warnings = warnings;
  }

  /**
   * Warns of the arrows that the knowledge rules out, and of the required ones that have no edge.
   */
  void nameConflicts() {
    for (Arrow arrow : graph.arrows()) {
      if (knowledge.rulesOut(arrow.from(), arrow.to())) {
        warn(
            "The graph has "
                + arrow
                + ", which the knowledge rules out. The graph's arrow is kept.",
            arrow.from(),
            arrow.to());
      }
    }
    int missing = 0;
    for (Arrow arrow : knowledge.required()) {
      if (!graph.isAdjacent(arrow.from(), arrow.to())) {
        if (++missing > MOST_LISTED) {
          break;
        }
        warn(
            "The knowledge requires " + arrow + ", but the graph has no such edge. None is added.",
            arrow.from(),
            arrow.to());
      }
    }
  }

  /** Returns the undirected edges that the knowledge allows in just one direction. */
  List<Arrow> settle() {
    nameConflicts();
    List<Arrow> settled = new ArrayList<>();
    for (Link link : graph.undirected()) {
      boolean notForward = knowledge.rulesOut(link.a(), link.b());
      boolean notBackward = knowledge.rulesOut(link.b(), link.a());
      if (notForward != notBackward) {
        settled.add(notForward ? new Arrow(link.b(), link.a()) : new Arrow(link.a(), link.b()));
      } else if (notForward) {
        warn(
            "The graph has "
                + link
                + ", which the knowledge forbids in both directions. The edge is kept.",
            link.a(),
            link.b());
      } else if (knowledge.required().contains(new Arrow(link.a(), link.b()))) {
        warn(
            "The knowledge requires " + link + " in both directions. The edge is left undirected.",
            link.a(),
            link.b());
      }
    }
    nameNewColliders(settled);
    return settled;
  }

  private void nameNewColliders(List<Arrow> settled) {
    CausalGraph after = graph.with(settled);
    Set<String> named = new HashSet<>();
    for (Arrow arrow : settled) {
      String other = after.collidesWith(arrow).orElse(null);
      if (other != null && named.add(arrow.to())) {
        warn(
            "The knowledge makes "
                + arrow
                + " <-- "
                + other
                + " a v-structure that the search did not find. Its arrows are used.",
            arrow.from(),
            arrow.to(),
            other);
      }
    }
  }

  private void warn(String message, String... variables) {
    warnings.add(
        WarningCode.KNOWLEDGE_CONFLICT.about(
            List.of(variables), message + " Check the knowledge, or search again with it."));
  }
}
